import fc from 'fast-check';
import { type SegmentType, toIso } from 'formwork/date/model';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fieldOf, intl, type Kind } from './locales';
import { Typist } from './typist';

fc.configureGlobal({ seed: 20261221, numRuns: 4000 });

/** An old value under the text, which any part that is not read would leave showing. */
const OLD = '2020-01-01T08:15:45';
const fields = new Map();

function typistOf(kind: Kind, locale: string, overOld: boolean, seconds: boolean) {
  const key = [kind, locale, seconds].join();
  if (!fields.has(key)) fields.set(key, fieldOf(kind, locale, seconds));
  const typist = new Typist(fields.get(key));
  if (overOld) typist.over(...typist.editor.entries.map(() => OLD));
  return typist;
}

function enter(kind: Kind, locale: string, keys: string, overOld: boolean, seconds = false) {
  const typist = typistOf(kind, locale, overOld, seconds);
  return { value: typist.type(keys).leave(), unread: typist.editor.unread };
}

const cases: [Kind, string, string[], string][] = [
  [
    'date',
    'en-US',
    ['July 4, 1999', 'jul 4 99', '4 July 1999', '4th of July, 1999', '19990704', '04JUL1999'],
    '1999-07-04',
  ],
  [
    'date',
    'en-US',
    ['31122026', '3/5-10', 'March 2024', '12/2026', '3/45', '2026', '3/5/20261', '3/5/2026?', 'Monday', '10:11:12'],
    'error',
  ],
  [
    'date',
    'en-US',
    ['Thu Mar  5 02:30:00 PM UTC 2026', '20260305T143000Z', '20260305', '3/5/2026 2:30 pm'],
    '2026-03-05',
  ],
  ['date', 'en-GB', ['5 Mar 26', 'March 5, 2026', '5mar26', 'Thursday the 5th of March 2026'], '2026-03-05'],
  ['date', 'de', ['05. Mrz 26', 'Donnerstag, den 5. März 2026', '5.3.2026, 14.30 Uhr'], '2026-03-05'],
  [
    'date',
    'de',
    ['20120305', '05.03.26 - 10.03.26', '05.03.26 10.03.26', '5.-10.3.', '5.3. 10:15', '12/25', '14.30'],
    'error',
  ],
  ['date', 'ja', ['2026年1月15日', '26年1月15日', '２０２６年０１月１５日(木)'], '2026-01-15'],
  ['date', 'zh-HK', ['2026年1月15日', '26年1月15號'], '2026-01-15'],
  ['date', 'ja', ['R8.3.5', 'H8.3.5', 'S60.3.5', 'T15.3.5', '令和8年3月5日', '3月5日', '8年3月5日', '3/5/26'], 'error'],
  ['date', 'sv', ['261224'], '2026-12-24'],
  ['date', 'sv', ['261324', '260231', '5 mars 26'], 'error'],
  ['date', 'th', ['5/3/2569', '5/3/69', '5/3/26', '5 มีนาคม พ.ศ. 2569', '๕/๓/๒๕๖๙', '05032569'], '2026-03-05'],
  ['date', 'th', ['29/2/2567'], '2024-02-29'],
  ['date', 'th', ['5/3/45'], 'error'],
  ['date', 'ko', ['2026. 3. 5. 오후 9:30', '2026. 3. 5. 월'], '2026-03-05'],
  ['date', 'pl', ['05.03.2026 r.', '5 marca 2026 roku'], '2026-03-05'],
  ['date', 'tr', ['5 KASIM 2026', '5 kasım 2026'], '2026-11-05'],
  ['month', 'en-US', ['Mar 26', 'Mar-26', '2026-03-05', '3/5/2026', '202603', '0326'], '2026-03'],
  ['month', 'en-US', ['Mar 5', '26-Mar'], 'error'],
  ['month', 'ja', ['3月5日'], 'error'],
  ['time', 'fr', ['1h30', '1 h 30'], '01:30:00'],
  ['time', 'ja', ['2時30分', '午前2時30分'], '02:30:00'],
  ['time', 'en-GB', ['9:30pm', '9.30 p.m.', '930p'], '21:30:00'],
  ['time', 'zh-CN', ['下午2:30', '下午2点30分'], '14:30:00'],
  ['time', 'en-US', ['9pm', '9 PM', '2100', '21:00', '21h'], '21:00:00'],
  ['time', 'en-US', ['130pm', '1330', '2026-03-05T13:30:00'], '13:30:00'],
  ['time', 'en-US', ['9:00-12:00', '14:30 am', '30 min', '2:30 tomorrow'], 'error'],
  ['time', 'ko', ['14:30', '오후 2:30', '1430'], '14:30:00'],
  ['time', 'de', ['14 Uhr', '2 Uhr nachmittags'], '14:00:00'],
  ['time', 'de', ['05.03.26', '050326'], 'error'],
  ['datetime', 'en-GB', ['5/3/2026 2:30 pm', '2:30pm 5 March 2026', '5/3/26 1430'], '2026-03-05T14:30:00'],
  ['datetime', 'fr', ['5 mars 2026 à 12:30', '05/03/2026 à 12h30'], '2026-03-05T12:30:00'],
  ['datetime', 'en-US', ['Thu, 05 Mar 2026 09:30:00 GMT', '2026-03-05 09:30'], '2026-03-05T09:30:00'],
  ['datetime', 'en-US', ['31122026', '3/5 10:15'], 'error'],
  [
    'range',
    'de',
    ['05.03.26 - 10.03.26', '05.03.26 10.03.26', 'vom 5. bis 10. März 2026', '5.-10.3.26'],
    '2026-03-05 2026-03-10',
  ],
  ['range', 'en-GB', ['5–10 March 2026', '05/03/2026\t10/03/2026', '20260305-20260310'], '2026-03-05 2026-03-10'],
  ['range', 'en-US', ['March 5 to 10, 2026', '3/5-10/2026', '2026-03-05/2026-03-10'], '2026-03-05 2026-03-10'],
  ['range', 'de', ['5.-10.3.', '5.3.-10.3.'], 'error'],
  ['range', 'en-US', ['3/5-6/10', 'March 5-17', 'March – April 5, 2026'], 'error'],
];

for (const [kind, locale, texts, expected] of cases) {
  for (const text of texts) {
    test(`${kind} in ${locale}: ${text} is ${expected}`, () => {
      for (const keys of [text, `{paste:${text}}`])
        for (const overOld of [false, true])
          assert.match(
            enter(kind, locale, keys, overOld).value,
            new RegExp(expected === 'error' ? expected : `^${expected}$`),
            keys,
          );
    });
  }
}

const kind = fc.constantFrom<Kind>('date', 'time', 'datetime', 'month', 'range');
const locale = fc.constantFrom('en-US', 'en-GB', 'de', 'fi', 'fr-CA', 'sv', 'es', 'ja', 'ko', 'th');
const number = fc.oneof(
  fc.integer({ min: 0, max: 13 }).map(String),
  fc.integer({ min: 0, max: 32 }).map((n) => String(n).padStart(2, '0')),
  fc.constantFrom('2026', '2012', '1999'),
);
const joint = fc.constantFrom(
  '',
  '',
  '',
  '/',
  '/',
  '.',
  '.',
  ':',
  ' ',
  ' ',
  '-',
  ' - ',
  ', ',
  'h',
  'p',
  ' am ',
  ' Mar ',
  '年',
  '月',
);
const jumble = fc
  .tuple(fc.array(fc.tuple(number, fc.option(joint, { freq: 2 })), { minLength: 1, maxLength: 6 }), joint)
  .map(([parts, usual]) =>
    parts.map(([digits, own], at) => digits + (own ?? (at + 1 < parts.length ? usual : ''))).join(''),
  );

test('typing a text never gives a valid value that differs from the one that pasting it gives', () => {
  let compared = 0;
  fc.assert(
    fc.property(kind, locale, jumble, fc.boolean(), fc.boolean(), (kind, locale, text, overOld, seconds) => {
      const [typed, pasted] = [text, `{paste:${text}}`].map(
        (keys) => enter(kind, locale, keys, overOld, seconds).value,
      );
      if (typed.includes('error') || pasted.includes('error')) return;
      compared++;
      assert.equal(typed, pasted);
    }),
    { numRuns: Number(process.env.RUNS ?? 8000) },
  );
  assert.ok(compared > 400, `only ${compared} texts were valid`);
});

const moment = fc.date({ min: new Date('2020-01-01'), max: new Date('2034-01-01'), noInvalidDate: true });

test('a stray character anywhere gets an error that quotes the input', () => {
  const stray = fc.constantFrom(...'qж?%$€😀<', 'ツ');
  const style = fc.constantFrom('short', 'medium', 'long');
  fc.assert(
    fc.property(
      kind,
      locale,
      moment,
      style,
      stray,
      fc.nat(),
      fc.boolean(),
      (kind, locale, at, dateStyle, extra, place, pasted) => {
        const printed = intl(locale, kind === 'time' ? { timeStyle: 'short' } : { dateStyle }).format(at);
        const text = [...printed].toSpliced(place % (printed.length + 1), 0, extra).join('');
        assert.equal(enter(kind, locale, pasted ? `{paste:${text}}` : text, true).unread, text);
      },
    ),
    { numRuns: 1000 },
  );
});

test('every number of a text that is read whole shows in the value', () => {
  fc.assert(
    fc.property(fc.constantFrom('en-GB', 'de', 'sv', 'ja'), jumble, fc.boolean(), (locale, text, pasted) => {
      // With a place for every part, and no old value, the digits other than zeros can only be the text's.
      const { value } = enter('datetime', locale, pasted ? `{paste:${text}}` : text, false, true);
      if (value === 'error' || /p|am/.test(text)) return;
      for (const digit of '123456789')
        assert.ok(value.split(digit).length >= text.split(digit).length, `${text} gave ${value}`);
    }),
  );
});

test('leaving never changes a whole value that typing has put on screen', () => {
  let compared = 0;
  fc.assert(
    fc.property(kind, locale, jumble, fc.boolean(), fc.nat(6), (kind, locale, text, seconds, start) => {
      const typist = typistOf(kind, locale, true, seconds);
      const { editor } = typist;
      editor.enter(start % editor.segmentCount);
      typist.type(text);
      const shown = editor.entries.map((digits) => toIso(digits, editor.layout));
      if (editor.unread || !shown.every(Boolean)) return;
      compared++;
      assert.equal(typist.leave(), shown.join(' '));
    }),
  );
  assert.ok(compared > 400, `only ${compared} texts were valid`);
});

function testFromSegment(
  kind: Kind,
  locale: string,
  seconds: boolean,
  type: SegmentType,
  texts: string[],
  expected: string,
) {
  for (const text of texts) {
    test(`${text} in the ${type} of a ${kind} in ${locale} is ${expected}`, () => {
      const typist = typistOf(kind, locale, true, seconds);
      typist.editor.enter(typist.editor.types.indexOf(type));
      assert.equal(typist.type(text).leave(), expected);
    });
  }
}

const inATime: [SegmentType, string, boolean, string[], string][] = [
  ['hour', 'en-US', true, ['101500', '10{Tab}15{Tab}00', '10 15 00'], '2020-01-01T10:15:00'],
  ['hour', 'de', true, ['091030', '9 10 30', '{paste:091030}'], '2020-01-01T09:10:30'],
  ['hour', 'fi', true, ['9.10.30', '{paste:9.10.30}'], '2020-01-01T09:10:30'],
  ['hour', 'de', true, ['09.10.30', '091075'], 'error'],
  ['hour', 'de', false, ['091030', '9 10 30', '{paste:091030}'], 'error'],
  ['hour', 'de', true, ['5.3.2026', '05032026', '5/3/26', '5 März 26', '{paste:05.03.26}'], '2026-03-05T08:15:45'],
  ['hour', 'de', false, ['25.03.26', '25.03.2026'], '2026-03-25T08:15:00'],
  ['hour', 'de', false, ['10.11.00'], 'error'],
  ['minute', 'de', true, ['10.11.00', '455'], 'error'],
  ['minute', 'de', false, ['455'], 'error'],
  ['minute', 'de', false, ['4:55', '0455', '455a', '{paste:455}'], '2020-01-01T04:55:00'],
];

for (const [type, locale, seconds, texts, expected] of inATime)
  testFromSegment('datetime', locale, seconds, type, texts, expected);

const overAnOldValue: [Kind, string, SegmentType, string[], string][] = [
  ['time', 'de', 'hour', ['10:75', '10:60', '1075', '10:755', '10 75', '10{Tab}75', '10:75:00'], 'error'],
  ['time', 'en-US', 'hour', ['9:60pm', '1075p'], 'error'],
  ['time', 'de', 'hour', ['10:7:5', '10{Tab}7{Tab}5', '100705'], '10:07:05'],
  ['time', 'de', 'minute', ['75', '930', '9:30', '10:15'], 'error'],
  ['time', 'fi', 'minute', ['9.30'], 'error'],
  ['time', 'de', 'minute', ['0930', '9{Tab}30'], '08:09:30'],
  ['time', 'de', 'minute', ['37:20'], '08:37:20'],
  ['time', 'en-US', 'minute', ['9:30pm', '9:30 PM', '9.30p', '930pm', '9:30:00pm'], '21:30:00'],
  ['time', 'en-US', 'minute', ['0930p', '9{Tab}30{Tab}p'], '20:09:30'],
  ['datetime', 'fi', 'hour', ['10.75'], 'error'],
  ['datetime', 'de', 'month', ['010227', '01022015'], 'error'],
  ['date', 'de', 'month', ['010227', '011215'], 'error'],
  ['date', 'en-US', 'day', ['122427', '122127', '121827'], 'error'],
  ['date', 'en-US', 'day', ['122027', '12/2027'], '2027-01-12'],
  ['date', 'en-US', 'day', ['12/1827', '12{Tab}1827'], '1827-01-12'],
  ['date', 'de', 'month', ['01022027', '1.2.27', '{paste:010227}'], '2027-02-01'],
  ['date', 'th', 'month', ['032569'], '2026-03-01'],
  ['range', 'de', 'month', ['010227050227'], 'error'],
];

for (const [kind, locale, type, texts, expected] of overAnOldValue)
  testFromSegment(kind, locale, true, type, texts, expected);

test('text that was not read is at fault in the segment where it began', () => {
  for (const keys of ['455', '{paste:soon}']) {
    const typist = typistOf('time', 'de', true, true);
    typist.editor.enter(1);
    typist.type(keys).leave();
    assert.equal(typist.editor.faultySegment, 1);
    typist.type('{Backspace}').editor.clear();
    assert.equal(typist.editor.faultySegment, -1);
  }
});
