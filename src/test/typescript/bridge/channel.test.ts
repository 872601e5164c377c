import fc from 'fast-check';
import { Channel } from 'formwork/bridge/channel';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FakeServer } from './fake-server';

const append = (list: number[], item: number) => [...list, item];

test('however edits, refusals and server changes cross, both sides end up agreeing', async (context) => {
  context.mock.timers.enable({ apis: ['setTimeout'] });
  const step = fc.constantFrom('edit', 'edit', 'set', 'receive', 'refuse', 'deliver', 'drop');
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
      const server = new FakeServer([], append);
      Object.assign(server.host, { isConnected: true, closest: () => null });
      const channel = new Channel(server.host, 'value', [], append);
      for (const [index, name] of steps.entries()) {
        if (name === 'edit') channel.send(index);
        else if (name === 'set') server.set(append(server.value as number[], -index - 1));
        else if (name === 'deliver') await server.deliver();
        else if (name === 'drop') server.toServer.shift();
        else if (server.toServer.length) server.receive(name === 'refuse');
        const inFlight = server.toServer.map((message) => Number(message.split(':')[1]));
        assert.ok(
          inFlight.every((edit) => channel.state.includes(edit)),
          'an edit on its way stays on screen',
        );
      }
      await server.settle();
      channel.settle();
      context.mock.timers.tick(2000);
      await server.settle();
      assert.deepEqual(channel.state, server.value);
    }),
    { seed: 20261220, numRuns: 500 },
  );
});
