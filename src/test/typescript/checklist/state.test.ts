import fc from 'fast-check';
import { expand, scanner, toRuns } from 'formwork/checklist/runs';
import { NO_ROWS, NO_TICKS, Rows } from 'formwork/checklist/state';
import assert from 'node:assert/strict';
import { test } from 'node:test';

fc.configureGlobal({ seed: 20261220, numRuns: 500 });

const ascending = (keys: number[]) => [...keys].sort((a, b) => a - b);
const keys = fc.uniqueArray(fc.nat(40), { maxLength: 30 });
const rowsOf = (rowKeys: number[], more = {}) =>
  new Rows({ ...NO_ROWS, keys: toRuns(rowKeys), labels: rowKeys.map(String), ...more });

test('runs hold any keys in their order', () => {
  fc.assert(
    fc.property(keys, (some) => {
      assert.deepEqual(expand(toRuns(some)), some);
      const all = Array.from({ length: 42 }, (_, key) => key);
      assert.deepEqual(all.filter(scanner(toRuns(ascending(some)))), ascending(some));
    }),
  );
});

test('select-all reaches all and none of the usable rows under every policy, and leaves the others', () => {
  const policy = fc.constantFrom('MIXED_CLEARS', 'MIXED_SELECTS', 'CYCLE');
  fc.assert(
    fc.property(
      keys,
      keys,
      keys,
      policy,
      fc.constantFrom('', '1', '2'),
      (rowKeys, disabled, anyTicked, chosen, filter) => {
        const rows = rowsOf(rowKeys, { disabled: toRuns(ascending(disabled)) });
        const usable = rowKeys.filter((key) => !disabled.includes(key) && String(key).includes(filter));
        const ticked = ascending(anyTicked.filter((key) => rowKeys.includes(key)));
        const others = ticked.filter((key) => !usable.includes(key));
        let ticks = { ...NO_TICKS, ticked: toRuns(ticked) };
        const reached = [1, 2, 3].map(() => {
          const edit = rows.parentEdit(ticks, rows.all, filter, chosen);
          assert.ok(edit.keys.length <= 2, 'one short message');
          ticks = rows.reduce(ticks, edit);
          return expand(ticks.ticked).join();
        });
        assert.ok(reached.includes(others.join()) && reached.includes(ascending([...others, ...usable]).join()));
        if (chosen === 'CYCLE' && ticked.length > others.length && ticked.length < others.length + usable.length)
          assert.equal(reached[2], ticked.join());
      },
    ),
  );
});

test('with no rows select-all is neither checked nor usable', () => {
  const rows = rowsOf([]);
  assert.deepEqual(rows.parentStates(rows.flags([]), '')(rows.all), ['UNCHECKED', false]);
});

test('the filter ignores case and accents, and matches sections', () => {
  const labels = ['Crème brûlée', 'Tromsø', 'Łódź', 'Straße', 'İzmir', 'ΟΔΟΣ'];
  const rows = rowsOf([0, 1, 2, 3, 4, 5], { labels, sections: [{ start: 1, end: 3, label: 'North' }] });
  const matches = ['CREME BRU', 'tromso', 'lodz', 'strasse', 'izmir', 'οδοσ', 'nor', '.*'].map((typed) =>
    rows.matching(typed).join(''),
  );
  assert.deepEqual(matches, ['100000', '010000', '001000', '000100', '000010', '000001', '011000', '000000']);
});
