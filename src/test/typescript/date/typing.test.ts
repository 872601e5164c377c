import assert from 'node:assert/strict';
import { test } from 'node:test';
import { layoutOf, Typist } from './typist';

const cases: [string, string, string, string, object?][] = [
  ['a day from 4 advances', 'd/M/yyyy', '452024', '2024-05-04'],
  ['letters are ignored', 'dd/MM/yyyy', 'x0a5b03c2024', '2024-03-05'],
  ['a full last segment ignores more digits', 'dd/MM/yyyy', '0503202499', '2024-03-05'],
  ['a separator in an untouched segment does nothing', 'dd/MM/yyyy', '//05//03//2024', '2024-03-05'],
  ["the format's own letters separate", 'yyyy年M月d日', '24年1月1日', '2024-01-01'],
  ['Arabic-Indic, Devanagari and mathematical digits count', 'dd/MM/yyyy', '٠٥०३𝟚𝟘𝟚𝟜', '2024-03-05'],
  [
    'without auto-advance, digits stay in their segment',
    'dd/MM/yyyy',
    '059/3/2024',
    '2024-03-05',
    { autoAdvance: false },
  ],
  ['Backspace in an empty segment moves back', 'dd/MM/yyyy', '05{Backspace}06032024', '2024-03-06'],
  ['Left moves the caret, and leaves from the edge', 'dd/MM/yyyy', '051{ArrowLeft}{ArrowLeft}07032024', '2024-03-07'],
  ['typing over a whole selection starts again', 'dd/MM/yyyy', '05032024{Control+a}01022003', '2003-02-01'],
  ['49 years ahead', 'dd/MM/yyyy', '010175', '2075-01-01'],
  ['50 years back', 'dd/MM/yyyy', '010176', '1976-01-01'],
  ['one year digit', 'dd/MM/yyyy', '01015', '2005-01-01'],
  ['a birthday is never ahead', 'dd/MM/yyyy', '160626', '1926-06-16', { birthday: true }],
  ['a birthday can be today', 'dd/MM/yyyy', '150626', '2026-06-15', { birthday: true }],
  ['year zero is no year', 'dd/MM/yyyy', '01010000', 'error'],
  ["an empty segment steps to today's part", 'dd/MM/yyyy', '{ArrowUp}{Tab}{ArrowDown}{Tab}{ArrowUp}', '2026-01-31'],
  ["today's day is fitted to the month", 'MM/dd/yyyy', '04{ArrowUp}{Tab}2024', '2024-04-30'],
  ['stepping the year fits a leap day', 'dd/MM/yyyy', '29022024{ArrowUp}', '2025-02-28'],
  ['Home and End give the limits', 'MM/dd/yyyy', '02{End}{ArrowLeft}{Home}{Tab}{Tab}2023', '2023-01-29'],
  ['pages step a week and wrap', 'dd/MM/yyyy', '28042024{Tab}{PageUp}{Tab}{PageDown}{Tab}{PageDown}', '2014-01-05'],
  ['an impossible day is fitted only on request', 'dd/MM/yyyy', '31022024', '2024-02-29', { fitDayToMonth: true }],
  ['a day that no month has is never fitted', 'dd/MM/yyyy', '39022024', 'error', { fitDayToMonth: true }],
  ['twelve at night', 'h:mm a', '1205a', '00:05:00'],
  ['twelve at noon', 'h:mm a', '1205P', '12:05:00'],
  ['a missing period is not guessed', 'h:mm a', '230', 'error'],
  ['hour 24 does not wrap', 'HH:mm', '2400', 'error'],
  ['a birthday with its year first is never ahead', 'yyyy-MM-dd', '26-12-01', '1926-12-01', { birthday: true }],
  ['a day typed into the month is not split', 'M/d/yyyy', '25/12/2023', 'error'],
  ['nor one typed into a month in the middle', 'dd/MM/yyyy HH:mm', '12/25/2023 14:30', 'error'],
  ['ISO typed into another order is no date', 'M/d/yyyy', '2024-03-05', 'error'],
  ['nor when its year looks like a day and a month', 'dd.MM.yyyy', '2012-03-05', 'error'],
  ['a separator after a short year is harmless', 'd.M.yyyy', '5.3.24.', '2024-03-05'],
  ['a short paste stays in its segment', 'M/d/yyyy', '3/17/2024{Tab}{paste:25}', 'error'],
  ['Backspace ends the message about a paste', 'M/d/yyyy', '{paste:hello}{Backspace}', 'empty'],
  ['a pasted date leaves the time', 'dd.MM.yyyy HH:mm', '010120201430{paste:5.3.2024}', '2024-03-05T14:30:00'],
  ['an expiry', 'MM/yyyy', '328', '2028-03'],
  ['a date and a time', 'dd.MM.yyyy HH:mm:ss', '5.3.24 7:8:9', '2024-03-05T07:08:09'],
];

for (const [rule, format, keys, expected, options] of cases) {
  test(rule, () => assert.equal(new Typist(layoutOf(format), options).type(keys).leave(), expected));
}

test('a number that auto-advance had split is shown whole', () => {
  assert.deepEqual(new Typist(layoutOf('M/d/yyyy')).type('25/12/2023').segments, ['25', '12', '2023']);
});

test("a phone's clipboard brings a whole date to any segment", () => {
  const typist = new Typist(layoutOf('M/d/yyyy')).type('{Tab}');
  typist.editor.insert('12252023');
  assert.equal(typist.leave(), '2023-12-25');
});

for (const periods of [
  ['PG', 'PTG'],
  ['ap.', 'ip.'],
  ['dop.', 'odp.'],
  ['π.μ.', 'μ.μ.'],
  ['午前', '午後'],
]) {
  test(`${periods} are typed as they are written`, () => {
    const typed = periods.map((period) => new Typist({ ...layoutOf('h:mm a'), periods }).type(`230${period}`).leave());
    assert.deepEqual(typed, ['02:30:00', '14:30:00']);
  });
}

test('ISO dates typed into a range of another order are no dates', () => {
  assert.equal(new Typist(layoutOf('M/d/yyyy', 'en', 2)).type('2024-03-05 2024-03-10').leave(), 'error');
});

test('typing and arrows cross entries', () => {
  const typist = new Typist(layoutOf('dd.MM.yyyy', 'de', 2)).type('05032024{ArrowLeft}25-7.3.25');
  assert.equal(typist.leave(), '2025-03-05 2025-03-07');
});

test('arrows follow what is on screen in right-to-left text', () => {
  const { editor: hebrew } = new Typist(layoutOf('d.M.yyyy', 'he', 2));
  assert.deepEqual([hebrew.neighbour(true, true), hebrew.neighbour(false, true)], [1, 5]);
  const { editor: arabic } = new Typist({ ...layoutOf('d/M/yyyy', 'ar'), rtl: true });
  assert.deepEqual([arabic.neighbour(true, true), arabic.neighbour(false, true)], [undefined, 1]);
});

test('a year is not finished on the way to its four digits', () => {
  const typist = new Typist(layoutOf('dd/MM/yyyy')).type('0503');
  assert.deepEqual(
    [...'1984'].map((digit) => typist.type(digit).editor.finished),
    [false, false, false, true],
  );
});
