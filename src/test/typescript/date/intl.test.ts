import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fieldOf, intl, type Kind, LOCALES } from './locales';
import { Typist } from './typist';

const STYLES = ['full', 'long', 'medium', 'short'] as const;
const ZONES = ['UTC', 'Europe/Berlin', 'America/New_York', 'Asia/Kolkata'];
const DAY = 864e5;

// Near the typist's reference date, since short styles have two digits of the year.
const seconds = fc.sample(fc.noBias(fc.integer({ min: Date.UTC(2018, 0) / 1000, max: Date.UTC(2034, 0) / 1000 })), {
  seed: 20261221,
  numRuns: 500,
});
let drawn = 0;
const nextMoment = () => seconds[drawn++ % seconds.length] * 1000;
const isoOf = (moment: number, timeZone = 'UTC') =>
  new Date(moment).toLocaleString('sv', { timeZone }).replace(' ', 'T');

const DATES: Intl.DateTimeFormatOptions[] = [
  ...STYLES.map((dateStyle) => ({ dateStyle })),
  { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
  { year: 'numeric', month: 'long', day: 'numeric', era: 'short' },
];

/** For each kind of field: what Intl prints in a locale, and the value that it stands for. */
const PRINTED: Record<Kind, (locale: string) => [string, string][]> = {
  date: (locale) =>
    DATES.flatMap((options) => {
      const [format, year] = [intl(locale, options), new Date(nextMoment()).getUTCFullYear()];
      return Array.from({ length: 12 }, (_, month) => {
        const moment = Date.UTC(year, month, 1 + ((nextMoment() / 1000) % 28));
        return [format.format(moment), isoOf(moment).slice(0, 10)];
      });
    }),
  time: (locale) =>
    [
      ...STYLES.map((timeStyle) => ({ timeStyle })),
      { timeStyle: 'short', hour12: true },
      { hour: 'numeric', minute: 'numeric', hour12: true, dayPeriod: 'long' },
    ].flatMap((options) =>
      [0, 3, 9, 12, 14, 21].map((hour) => {
        const moment = Date.UTC(2026, 2, 5, hour, 5 + hour);
        return [intl(locale, options).format(moment), isoOf(moment).slice(11)];
      }),
    ),
  datetime: (locale) =>
    STYLES.flatMap((dateStyle, index) =>
      STYLES.map((timeStyle) => {
        const [moment, timeZone] = [nextMoment(), ZONES[index]];
        return [
          intl(locale, { dateStyle, timeStyle, timeZone }).format(moment),
          isoOf(moment, timeZone).replace(/..$/, '00'),
        ];
      }),
    ),
  month: (locale) =>
    ['numeric', '2-digit', 'short', 'long'].flatMap((month) =>
      Array.from({ length: 12 }, (_, number) => {
        const moment = Date.UTC(2026, number);
        return [intl(locale, { year: 'numeric', month }).format(moment), isoOf(moment).slice(0, 7)];
      }),
    ),
  range: (locale) =>
    // Two faults of CLDR: Kannada's short range swaps the day and month of its short date, and Swahili's range across two
    // months leaves the first out. Each text is also the right way to write other dates.
    STYLES.filter((style) => locale !== 'kn' || style !== 'short').flatMap((dateStyle) =>
      (locale === 'sw' ? [400] : [5, 5, 40, 40, 400]).map((days) => {
        const start = nextMoment();
        const ends = [start, start + days * DAY] as const;
        return [intl(locale, { dateStyle }).formatRange(...ends), ends.map((end) => isoOf(end).slice(0, 10)).join(' ')];
      }),
    ),
};

for (const [kind, print] of Object.entries(PRINTED)) {
  test(`a ${kind} field reads what Intl prints in ${LOCALES.length} locales`, (context) => {
    const wrong: string[] = [];
    let count = 0;
    for (const locale of LOCALES) {
      const layout = fieldOf(kind as Kind, locale);
      for (const [text, expected] of print(locale)) {
        const pasted = new Typist(layout).type(`{paste:${text}}`).leave();
        // Typing reads the text once for each key, so it gets a sample.
        const typed = count++ % 7 ? expected : new Typist(layout).type(text).leave();
        if (pasted !== expected || typed !== expected)
          wrong.push(`${locale} ${text}: ${pasted}, typed ${typed}, not ${expected}`);
      }
    }
    context.diagnostic(`${count - wrong.length} of ${count}`);
    assert.deepEqual(wrong, []);
  });
}

test('a field reads its own text', () => {
  for (const locale of LOCALES) {
    for (const kind of ['date', 'time', 'datetime', 'month'] as const) {
      for (const layout of [fieldOf(kind, locale), fieldOf(kind, locale, true)]) {
        const source = new Typist(layout).over(isoOf(nextMoment()));
        const text = source.editor.entryText;
        for (const keys of [text, `{paste:${text}}`])
          assert.equal(new Typist(layout).type(keys).leave(), source.leave(), `${locale} ${keys}`);
      }
    }
  }
});
