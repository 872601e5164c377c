import { neighbour } from 'formwork/date/keys';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { layoutOf, Typist } from './typist';

const cases: [string, string, string, string, object?][] = [
  ['a day from 4 advances', 'd/M/yyyy', '452024', '2024-05-04'],
  ['stray letters are an error', 'dd/MM/yyyy', 'x0a5b03c2024', 'error'],
  ['so are digits after a full last segment', 'dd/MM/yyyy', '0503202499', 'error'],
  ['a separator in an untouched segment does nothing', 'dd/MM/yyyy', '//05//03//2024', '2024-03-05'],
  ["the format's own letters separate", 'yyyy年M月d日', '24年1月1日', '2024-01-01'],
  ['Arabic-Indic, Devanagari and mathematical digits count', 'dd/MM/yyyy', '٠٥०३𝟚𝟘𝟚𝟜', '2024-03-05'],
  [
    'without auto-advance, digits stay in their segment',
    'dd/MM/yyyy',
    '5/3/2024',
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
  ['ISO is typed into any order', 'M/d/yyyy', '2024-03-05', '2024-03-05'],
  ['also when its year looks like a day and a month', 'dd.MM.yyyy', '2012-03-05', '2012-03-05'],
  ['a separator after a short year is harmless', 'd.M.yyyy', '5.3.24.', '2024-03-05'],
  ['a short paste stays in its segment', 'M/d/yyyy', '3/17/2024{Tab}{paste:25}', 'error'],
  ['Backspace ends the message about a paste', 'M/d/yyyy', '{paste:hello}{Backspace}', 'empty'],
  ['a pasted date leaves the time', 'dd.MM.yyyy HH:mm', '010120201430{paste:5.3.2024}', '2024-03-05T14:30:00'],
  ['Backspace takes back a digit too many', 'dd/MM/yyyy', '050320249{Backspace}', '2024-03-05'],
  ['and a letter', 'M/d/yyyy', 'Jun{Backspace}l 4 1999', '1999-07-04'],
  ['P after A is a change of mind', 'h:mm a', '230ap', '14:30:00'],
  ['Tab after an advance is a separator', 'M/d/yyyy', '3{Tab}5{Tab}2026', '2026-03-05'],
  ['and keeps a number whole', 'M/d/yyyy', '25{Tab}12{Tab}2023', 'error'],
  ['a second Tab moves on', 'dd/MM/yyyy', '01012020{Tab}05{Tab}{Tab}1999', '1999-01-05'],
  ['Tab loses no letters', 'M/d/yyyy', '1/1/2020{Tab}Ju{Tab}4{Tab}1999', 'error'],
  ['undo takes back a run', 'dd/MM/yyyy', '05032024{Control+a}01022003{Control+z}', '2024-03-05'],
  ['and a paste', 'dd/MM/yyyy', '05032024{paste:1/2/03}{Control+z}', '2024-03-05'],
  ['and all in turn', 'dd/MM/yyyy', '05032024{paste:1/2/03}{Control+z}{Control+z}{Control+z}', 'empty'],
  ['redo brings it back', 'dd/MM/yyyy', '5/3/24{ArrowUp}{Control+z}{Control+z}{Control+y}', '2024-03-05'],
  ['also with Shift', 'dd/MM/yyyy', '5/3/24{ArrowUp}{Control+z}{Control+Shift+Z}', '2025-03-05'],
  ['an edit ends redo', 'dd/MM/yyyy', '5/3/24{Control+z}1/2/03{Control+y}', '2003-02-01'],
  ['undo ends a message', 'dd/MM/yyyy', '05032024{paste:soon}{Control+z}', '2024-03-05'],
  ['= is today', 'dd/MM/yyyy', '=', '2026-01-31'],
  ['and now, on the step', 'h:mm a', '=', '15:00:00', { step: 900 }],
  ['today leaves the time', 'dd.MM.yyyy HH:mm', '010120200930{Tab}=', '2026-01-31T09:30:00'],
  ['= inside a text is no key', 'dd/MM/yyyy', '5/3=', 'error'],
  ['arrows follow the step', 'HH:mm', '1407{ArrowUp}{ArrowUp}', '14:30:00', { step: 900 }],
  ['also down, and wrap', 'HH:mm', '1407{ArrowDown}{ArrowDown}', '14:45:00', { step: 900 }],
  ['End is the last on the step', 'HH:mm', '1400{End}', '14:40:00', { step: 1200 }],
  ['a stepped hour takes the minutes along', 'HH:mm', '0900{Tab}{ArrowUp}', '10:30:00', { step: 5400 }],
  ['and skips those without a time', 'h:mm a', '1000p{Tab}{ArrowUp}', '12:00:00', { step: 7200 }],
  ['a date alone gets the default time', 'M/d/yyyy h:mm a', '3/5/26', '2026-03-05T00:00:00', { defaultTime: 0 }],
  ['half a time does not', 'M/d/yyyy h:mm a', '3/5/26 9', 'error', { defaultTime: 0 }],
  ['nor does no date', 'M/d/yyyy h:mm a', '', 'empty', { defaultTime: 0 }],
  ['three digits are not padded into a time', 'HH:mm', '230', 'error'],
  ['unless a period says which', 'h:mm a', '115{Tab}p', '13:15:00'],
  ['nor is a last digit that completes its segment', 'HH:mm', '238', 'error'],
  ['digits that can be cut in one way only', 'h:mm:ss a', '789p', '19:08:09'],
  ['also after a two-digit hour', 'HH:mm', '168', '16:08:00'],
  ['the last digit of a short run is no year', 'dd/MM/yyyy', '1326', 'error'],
  ['nor in a month', 'MM/yyyy', '126', 'error'],
  ['a time after a date without a year is no year', 'd.M.yyyy H.mm', '5.3. 14.30', 'error'],
  ['also over an old time', 'd.M.yyyy H.mm', '010120202145{Tab}5.3. 9.15', 'error'],
  ['also as four digits', 'dd/MM/yyyy HH:mm', '5/3 1430', 'error', { defaultTime: 0 }],
  ['also pasted', 'dd/MM/yyyy HH:mm', '{paste:5 March 0930}', 'error', { defaultTime: 0 }],
  ['a short year does not run on into the time', 'dd/MM/yyyy HH:mm', '0503261430', 'error'],
  ['a plus is no separator before a number', 'dd/MM/yyyy', '04072026{Tab}+7', 'error'],
  ['nor is a minus', 'dd/MM/yyyy', '=-1', 'error'],
  ['a period that does not cover the hour is not PM', 'h:mm a', '3:30 in the evening', 'error'],
  ['an expiry', 'MM/yyyy', '328', '2028-03'],
  ['a date and a time', 'dd.MM.yyyy HH:mm:ss', '5.3.24 7:8:9', '2024-03-05T07:08:09'],
];

for (const [rule, format, keys, expected, options] of cases) {
  test(rule, () => assert.equal(new Typist(layoutOf(format), options).type(keys).leave(), expected));
}

test('a number that auto-advance had split is shown whole', () => {
  assert.deepEqual(new Typist(layoutOf('M/d/yyyy')).type('25/12/2023').segments, ['25', '12', '2023']);
});

test('digits start a full segment anew, wherever the caret is', () => {
  for (const caret of [0, 1, 2]) {
    const typist = new Typist(layoutOf('dd/MM/yyyy')).type('05032024{Tab}');
    typist.editor.select(caret, caret);
    assert.equal(typist.type('1712').leave(), '2024-12-17');
  }
});

test('text that ends unread is quoted, and leaves the segments as they were', () => {
  const typist = new Typist(layoutOf('M/d/yyyy')).over('2020-05-17').type('{Control+a}3/5/2026 soon');
  assert.deepEqual([typist.segments, typist.editor.run.pending], [['3', '5', '2026'], 'soon']);
  typist.leave();
  assert.deepEqual([typist.segments, typist.editor.unread], [['5', '17', '2020'], '3/5/2026 soon']);
});

test("undo does not reach behind the server's value", () => {
  const typist = new Typist(layoutOf('M/d/yyyy')).type('3/5/2026{ArrowUp}').over('2020-05-17');
  assert.equal(typist.type('{Control+z}').leave(), '2020-05-17');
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

test('ISO dates typed into a range of another order are read', () => {
  assert.equal(
    new Typist(layoutOf('M/d/yyyy', 'en', 2)).type('2024-03-05 2024-03-10').leave(),
    '2024-03-05 2024-03-10',
  );
});

test('typing and arrows cross entries', () => {
  const typist = new Typist(layoutOf('dd.MM.yyyy', 'de', 2)).type('05032024{ArrowLeft}25-7.3.25');
  assert.equal(typist.leave(), '2025-03-05 2025-03-07');
});

test('arrows follow what is on screen in right-to-left text', () => {
  const { editor: hebrew } = new Typist(layoutOf('d.M.yyyy', 'he', 2));
  assert.deepEqual([neighbour(hebrew, true, true), neighbour(hebrew, false, true)], [1, 5]);
  const { editor: arabic } = new Typist({ ...layoutOf('d/M/yyyy', 'ar'), rtl: true });
  assert.deepEqual([neighbour(arabic, true, true), neighbour(arabic, false, true)], [undefined, 1]);
});

test('a year is not finished on the way to its four digits', () => {
  const typist = new Typist(layoutOf('dd/MM/yyyy')).type('0503');
  assert.deepEqual(
    [...'1984'].map((digit) => typist.type(digit).editor.finished),
    [false, false, false, true],
  );
});

test('a row whose first cell is empty does not fill the first entry', () => {
  const typist = new Typist(layoutOf('dd/MM/yyyy', 'en-GB', 2)).over('2026-07-04', '2026-07-20');
  assert.equal(typist.type('{paste:\t10/8/26}').leave(), 'error');
});
