import fc from 'fast-check';
import { rowReader } from 'formwork/checklist/journal';
import { expand, scanner, toRuns } from 'formwork/checklist/runs';
import { Sight } from 'formwork/checklist/sight';
import { NO_TICKS, type RowData, Rows, type TreeMode } from 'formwork/checklist/state';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

fc.configureGlobal({ seed: 20261220, numRuns: 500 });

const ascending = (keys: number[]) => [...keys].sort((a, b) => a - b);
const keys = fc.uniqueArray(fc.nat(40), { maxLength: 30 });

/** "Sales+2" is a branch with two rows inside it. */
function rowsOf(lines: string[], mode?: TreeMode) {
  const data = lines.map((line, key): RowData => {
    const [label = '', size] = line.split('+');
    return { key, label, value: label, ...(size && { size: Number(size), kind: mode ? undefined : 'SECTION' }) };
  });
  return new Rows(data, mode);
}

function sightOf(rows: Rows, text: string) {
  const sight = new Sight();
  sight.update(rows, rows.ticked([]), text);
  return sight;
}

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
    fc.property(keys, keys, keys, policy, fc.constantFrom('', '1', '2'), (rowKeys, off, anyTicked, chosen, filter) => {
      const rows = new Rows(rowKeys.map((key) => ({ key, label: `${key}`, value: '', disabled: off.includes(key) })));
      rows.journalled = Uint8Array.from(rowKeys, (key) => Number(anyTicked.includes(key)));
      const usable = rowKeys.filter((key) => !off.includes(key) && String(key).includes(filter));
      const ticked = ascending(anyTicked.filter((key) => rowKeys.includes(key)));
      const others = ticked.filter((key) => !usable.includes(key));
      let ticks = NO_TICKS;
      const reached = [1, 2, 3].map(() => {
        const edit = rows.parentEdit(ticks, rows.all, sightOf(rows, filter).shown, chosen);
        if (!filter) assert.ok(edit.keys.length <= 2, 'one short message');
        ticks = rows.reduce(ticks, edit);
        const flags = rows.ticked(ticks.flipped);
        return ascending(rowKeys.filter((_, row) => flags[row])).join();
      });
      assert.ok(reached.includes(others.join()) && reached.includes(ascending([...others, ...usable]).join()));
      if (chosen === 'CYCLE' && ticked.length > others.length && ticked.length < others.length + usable.length)
        assert.equal(reached[2], ticked.join());
    }),
  );
});

test('with no rows select-all is neither checked nor usable', () => {
  const rows = rowsOf([]);
  assert.deepEqual(rows.parentStates(rows.ticked([]), rows.listed)(rows.all), ['UNCHECKED', false]);
});

test('the filter takes letters as people type them', () => {
  for (const line of readFileSync('src/test/resources/checklist-filter.tsv', 'utf8').trim().split('\n')) {
    const [label = '', typed = '', matches] = line.split('\t');
    assert.equal(String(!!sightOf(rowsOf([label]), typed).shown[0]), matches, line);
  }
});

test('words match across a row and its sections, but not across two rows', () => {
  const rows = rowsOf(['Sales+2', 'Read', 'Write', 'Admin+1', 'Read']);
  const shown = ['read sales', 'read', 'sales', 'read write'].map((text) => sightOf(rows, text).shown.join(''));
  assert.deepEqual(shown, ['11000', '11011', '11100', '00000']);
});

test('a filter opens branches for as long as it lasts', () => {
  const rows = rowsOf(['Sales+2', 'Read', 'Write'], 'LEAVES');
  const sight = Object.assign(new Sight(), { collapsible: true });
  const visible = ['', 'write', ''].map((text) => {
    sight.update(rows, rows.ticked([]), text);
    return sight.visible.join('');
  });
  assert.deepEqual(visible, ['100', '101', '100']);
});

test('a tree submits what its mode puts in the value', () => {
  const values = (['LEAVES', 'LEAVES_AND_PARENTS', 'INDEPENDENT'] as const).map((mode) => {
    const rows = rowsOf(['a+3', 'b+1', 'c', 'd'], mode);
    const edit = rows.edit({ start: 1, end: 3 }, true, rows.listed, false);
    return rows.values(rows.ticked(rows.reduce(NO_TICKS, edit).flipped)).join('');
  });
  assert.deepEqual(values, ['c', 'bc', 'bc']);
});

test('a journal is read on from where it was, and anew when it starts over', () => {
  const patch = (start: number, removed: number, key: number, label: string) =>
    JSON.stringify({ start, removed, inserted: [key, 1], keys: [key, 1], labels: [label], values: null, details: {} });
  const host: Record<string, string> = { rows: '0:1', 'rows:0': patch(0, 0, 0, 'a') };
  const read = rowReader(host);
  const screen = () => read().data.map(({ label }, row) => label + String(read().journalled[row]));
  assert.deepEqual(screen(), ['a0']);
  Object.assign(host, { rows: '0:2', 'rows:1': patch(0, 0, 1, 'b'), ticks: '0:2' });
  Object.assign(host, { 'ticks:0': '[0,2]', 'ticks:1': '[1,1]' });
  assert.deepEqual(screen(), ['b0', 'a1']);
  Object.assign(host, { rows: '2:3', 'rows:2': patch(0, 0, 0, 'c'), ticks: '2:3', 'ticks:2': '[]' });
  assert.deepEqual(screen(), ['c0']);
});
