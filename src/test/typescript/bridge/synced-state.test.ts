import { doNotSerialize, serializedForm, SyncedState } from 'formwork/bridge/index';
import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import { FakeServer } from './fake-server';

beforeEach((context) => context.mock.timers.enable({ apis: ['setTimeout'] }));

function setOf(server: FakeServer, more = {}) {
  const calls: string[] = [];
  const state = new SyncedState(server.host, 'value', {
    initial: [],
    deserialize: (data) => (calls.push(`deserialize ${data}`), new Set(data)),
    serialize: (live) => [...live],
    update: (live, data) => {
      calls.push(`update ${data}`);
      live.clear();
      data.forEach((item) => live.add(item));
    },
    ...more,
  });
  return { state, calls };
}

test('deserialize runs once, on the first read, and update on every later change', async () => {
  const server = new FakeServer([1]);
  const { state, calls } = setOf(server);
  server.set([2]);
  await server.settle();
  assert.deepEqual(calls, []);
  const live = state.value;
  for (const data of [[3], [4]]) {
    server.set(data);
    await server.settle();
  }
  assert.equal(state.value, live);
  assert.deepEqual(calls, ['deserialize 2', 'update 3', 'update 4']);
});

test('an accepted edit causes no update, and a refused one is taken back', async () => {
  const server = new FakeServer([1]);
  const submitted: string[] = [];
  const { state, calls } = setOf(server, { form: { setFormValue: (text) => submitted.push(text) } });
  state.value.add(2);
  await state.changed();
  await server.settle();
  state.value.add(3);
  await state.changed();
  server.receive(true);
  await server.settle();
  assert.deepEqual([[...state.value], server.value, submitted.at(-1)], [[1, 2], [1, 2], '[1,2]']);
  assert.deepEqual(calls, ['deserialize 1', 'update 1,2']);
});

test('results that resolve out of order never send older state last', async () => {
  const server = new FakeServer([]);
  const resolvers: (() => void)[] = [];
  const { state } = setOf(server, {
    serialize: (live) => ((data) => new Promise((resolve) => resolvers.push(() => resolve(data))))([...live]),
  });
  const sends = [1, 2].map((item) => (state.value.add(item), state.changed()));
  server.set([9]);
  await server.settle();
  resolvers[1]();
  await sends[1];
  resolvers[0]();
  await sends[0];
  await server.settle();
  assert.deepEqual(
    [server.value, [...state.value]],
    [
      [1, 2],
      [1, 2],
    ],
  );
});

test('objects bring their own form or opt out, and big integers keep their digits', async () => {
  const server = new FakeServer(null);
  const state = new SyncedState(server.host, 'value', { initial: null });
  const skipped = { [doNotSerialize]: true };
  state.value = {
    own: { [serializedForm]: () => 'short' },
    skipped,
    list: [1, skipped],
    big: 2n ** 64n,
    ['__proto__']: 1,
  };
  assert.deepEqual(server.toServer, ['1:{"own":"short","list":[1],"big":"18446744073709551616","__proto__":1}']);
});

test('a value that cannot be serialized fails with its path, and the last good one returns', async () => {
  const server = new FakeServer({ list: [] });
  const state = new SyncedState(server.host, 'value', { initial: null });
  for (const bad of [new Map(), NaN, () => 1]) {
    state.value.list.push({ bad });
    await assert.rejects(state.changed(), /value\.list\[0\]\.bad/);
  }
  assert.throws(() => (state.value = { bad: new Set() }), /value\.bad/);
  assert.deepEqual([state.value, server.toServer], [{ list: [] }, []]);
});

test('a reducer sends only the edit', async () => {
  const add = (sum, amount) => sum + amount;
  const server = new FakeServer(10, add);
  const state = new SyncedState(server.host, 'value', { initial: 0, reduce: add });
  state.edit(1);
  server.set(20);
  assert.equal(state.value, 11);
  await server.settle();
  assert.deepEqual([state.value, server.value], [21, 21]);
});
