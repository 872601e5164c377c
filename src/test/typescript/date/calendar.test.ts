import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Availability } from 'formwork/date/calendar/availability';
import { columnOf, dateOf, dayOf, firstDayOf, isoOf, lastDayOf, monthOf, weekOf } from 'formwork/date/calendar/days';
import { namesIn } from 'formwork/date/calendar/names';
import { place } from 'formwork/date/calendar/placement';
import { CalendarState } from 'formwork/date/calendar/state';
import type { Config } from 'formwork/date/calendar/wire';

const LAST = dayOf('9999-12-31');
const anyDay = fc.integer({ min: 0, max: LAST });
const check = (property: Parameters<typeof fc.assert>[0]) => fc.assert(property, { seed: 16, numRuns: 2000 });
const utc = (day: number) => new Date(Date.parse('0001-01-01T00:00:00Z') + day * 86_400_000);
const config = (more: Partial<Config> = {}) =>
  ({ mode: 'DAY', language: 'en', firstDay: 7, spans: true, ...more }) as Config;

function at(iso: string, more: Partial<Config> = {}, monthCount = 1) {
  const state = new CalendarState(config(more));
  state.monthCount = monthCount;
  state.start(dayOf(iso), 0);
  return state;
}

test('every month from the year 1 to 9999 starts and ends where the platform says', () => {
  for (let month = 12; month < 120_000; month++) {
    for (const day of [firstDayOf(month), lastDayOf(month)]) {
      assert.equal(isoOf(day), utc(day).toISOString().slice(0, 10));
      assert.equal(monthOf(day), month);
    }
  }
});

test('any day has the ISO text and the weekday of the platform, and is named by its own date', () => {
  check(
    fc.property(anyDay, fc.integer({ min: 1, max: 7 }), (day, firstDay) => {
      assert.equal(dayOf(utc(day).toISOString()), day);
      assert.equal(columnOf(day, firstDay), (utc(day).getUTCDay() + 7 - firstDay) % 7);
      assert.ok(
        namesIn('en')
          .day(day)
          .endsWith(` ${dateOf(day)}, ${utc(day).getUTCFullYear()}`),
      );
    }),
  );
});

test('a row has the ISO week of its Thursday', () => {
  const weeks = ['2020-12-28', '2021-01-04', '2024-12-30', '2026-12-27', '2027-01-03'].map((iso) => weekOf(dayOf(iso)));
  assert.deepEqual(weeks, [53, 1, 1, 53, 1]);
});

for (const [from, keys, to, more] of [
  ['2026-03-01', 'ArrowLeft', '2026-02-28'],
  ['2026-03-01', 'ArrowLeft', '2026-03-02', { rtl: true }],
  ['2026-03-05', 'ArrowDown End', '2026-03-14'],
  ['2026-03-05', 'Home', '2026-03-02', { firstDay: 1 }],
  ['2024-01-31', 'PageDown', '2024-02-29'],
  ['2024-02-29', 'Shift+PageUp', '2023-02-28'],
  ['0001-01-03', 'ArrowUp PageUp', '0001-01-01'],
  ['9999-12-30', 'ArrowDown Shift+PageDown', '9999-12-31'],
  ['2026-03-15', 'PageUp Home', '2026-03-15', { min: '2026-03-10' }],
  ['2026-03-01', 'ArrowDown ArrowRight PageUp', '2025-07-01', { mode: 'MONTH' }],
] as [string, string, string, Partial<Config>?][]) {
  test(`${keys} goes from ${from} to ${to}`, () => {
    const state = at(from, more);
    for (const key of keys.split(' ')) assert.ok(state.press(key.replace('Shift+', ''), key.startsWith('Shift')));
    assert.equal(isoOf(state.focus), to);
  });
}

test('whatever is pressed, the focus is on show and only an allowed day is picked', () => {
  const keys = [
    'ArrowLeft',
    'ArrowRight',
    'ArrowUp',
    'ArrowDown',
    'Home',
    'End',
    'PageUp',
    'PageDown',
    'pick',
    'months',
    'years',
  ];
  const edgy = fc.oneof(anyDay, fc.constantFrom(0, LAST));
  check(
    fc.property(
      edgy,
      fc.nat(900),
      fc.boolean(),
      fc.array(fc.tuple(fc.constantFrom(...keys), fc.boolean()), { size: 'medium' }),
      (min, length, range, presses) => {
        const max = Math.min(min + length, LAST);
        const state = at(
          '2026-03-05',
          { min: isoOf(min), max: isoOf(max), mode: range ? 'RANGE' : 'DAY' },
          range ? 2 : 1,
        );
        for (const [key, shift] of presses) {
          if (key === 'months' || key === 'years') state.page = key;
          const picked = key === 'pick' ? state.pick(state.focus) : void state.press(key, shift);
          if (picked) assert.ok(min <= picked[0] && picked[0] <= picked[1] && picked[1] <= max);
          const [first, last] = state.shown;
          assert.ok(monthOf(state.focus) >= first && monthOf(state.focus) <= last);
          assert.ok(state.focus >= 0 && state.focus <= LAST);
        }
      },
    ),
  );
});

test('a range is picked in either order, and may be kept from spanning an unavailable day', () => {
  const state = at('2026-03-10', { mode: 'RANGE', spans: false, revision: 1 });
  state.days.receive({
    revision: 1,
    from: '2026-03',
    months: 1,
    days: { '2026-03-12': { unavailable: true } },
    presets: [],
  });
  assert.equal(state.pick(dayOf('2026-03-10')), undefined);
  assert.equal(state.pick(dayOf('2026-03-13')), undefined);
  assert.deepEqual(state.pick(dayOf('2026-03-02'))?.map(isoOf), ['2026-03-02', '2026-03-10']);
});

test('an answer marks only its own months and revision, and an unanswered month is asked for with the next', () => {
  const days = new Availability();
  const march = monthOf(dayOf('2026-03'));
  const answer = { from: '2026-03', months: 1, days: { '2026-03-05': { unavailable: true } }, presets: [] };
  days.configure(config({ revision: 2 }));
  assert.deepEqual(days.question(march, march), { from: '2026-03', months: 1 });
  assert.equal(days.question(march, march), undefined);
  assert.deepEqual(days.question(march, march + 1), { from: '2026-03', months: 2 });
  days.receive({ ...answer, revision: 1 });
  assert.ok(days.allows(dayOf('2026-03-05')));
  days.receive({ ...answer, revision: 2 });
  assert.deepEqual(
    ['2026-03-05', '2026-04-05'].map((iso) => days.allows(dayOf(iso))),
    [false, true],
  );
});

test('a pop-up flips where there is no room below, and stays inside the viewport', () => {
  const field = (left: number, top: number) => ({ left, right: left + 200, top, bottom: top + 30 });
  assert.deepEqual(place(field(20, 20), [300, 300], [800, 600], false), { left: 20, top: 54 });
  assert.deepEqual(place(field(600, 500), [300, 300], [800, 600], false), { left: 492, top: 196 });
  assert.deepEqual(place(field(20, 200), [300, 400], [800, 500], true), { left: 8, top: 92 });
});
