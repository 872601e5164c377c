// The words that dates and times are written with. They are learnt from what Intl prints, when first needed.
import { asciiDigits, isTime, type Layout, type SegmentType } from '../model.js';

/** All that a word can mean. The grammar picks: in Spanish, "mar" is a month and a weekday. */
export interface Meaning {
  /** The months that it names, a bit for each. */
  months?: number;
  /** The hours that a day period covers, a bit for each. */
  hours?: number;
  /** What the number before it is: 年, "th", "h". */
  unit?: SegmentType;
  /** It adds nothing: a weekday, an era, "de". */
  filler?: boolean;
  weekday?: boolean;
  /** It leads to a time: "at". */
  at?: boolean;
  /** The T of a timestamp. */
  stamp?: boolean;
  /** It joins the ends of a range. */
  until?: boolean;
  zone?: boolean;
  /** The field's own format has it. */
  own?: boolean;
}

export type Words = Map<string, Meaning>;

const HALVES = [0xfff, 0xfff000];

/** What people write in many languages, and Intl prints in few or none. */
const COMMON: [string, Meaning][] = [
  ['年 년 r roku г года', { unit: 'year' }],
  ['月 월', { unit: 'month' }],
  ['日 일 号 號 st nd rd th er o', { unit: 'day' }],
  ['時 时 点 點 시 h hs hrs u uhr uur น', { unit: 'hour' }],
  ['分 분 min', { unit: 'minute' }],
  ['秒 초', { unit: 'second' }],
  ['a', { hours: HALVES[0] }],
  ['p', { hours: HALVES[1] }],
  ['t', { stamp: true }],
  ['z utc gmt', { zone: true }],
  ['of the on den le las from von vom du del dal van od с まで', { filler: true }],
  ['to until till through bis au a al hasta até tot do до по から 至 到', { until: true }],
];

/** Text without the differences of case, accents, width and script of digits. */
export const fold = (text: string) =>
  asciiDigits(text.normalize('NFKD').replace(/[\u0300-\u036f\p{Cf}]/gu, ''))
    .normalize('NFC')
    .toLowerCase()
    .replace(/ı/g, 'i')
    .replace(/ς/g, 'σ');

/** What folded text is looked up by: "p. m." is "pm", and "tháng 03" is "thang3". */
export const keyOf = (folded: string) => folded.replace(/[^\p{L}\p{M}\d]|(?<!\d)0(?=\d)/gu, '');

const wordsIn = (text: string) => text.match(/[\p{L}\p{M}]+/gu) ?? [];

function learn(words: Words, text: string, meaning: Meaning): void {
  const key = keyOf(fold(text));
  const known = { ...meaning, ...words.get(key) };
  for (const bits of ['months', 'hours'] as const) if (meaning[bits]) known[bits] = meaning[bits] | (known[bits] ?? 0);
  if (key) words.set(key, known);
}

/** Remembers a function's result for each language. */
function once<T>(create: (language: string) => T): (language: string) => T {
  const results = new Map<string, T>();
  return (language) => results.get(language) ?? (results.set(language, create(language)).get(language) as T);
}

const formatOf = (language: string, options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(language, { calendar: 'gregory', timeZone: 'UTC', ...options });

type Part = Intl.DateTimeFormatPart & { source?: string };

/** `month` is -1 for parts that name more than one. */
function learnParts(words: Words, parts: Part[], month: number, hour: number): void {
  parts.forEach(({ type, value }, index) => {
    const [before, after] = [parts[index - 1], parts[index + 1]];
    if (type === 'month' && !/^\p{Nd}+\p{L}?$/u.test(value) && month >= 0) {
      // Hebrew and Basque join a prefix or an ending to the name.
      const prefix = before?.type === 'literal' ? before.value.replace(/.*[^\p{L}\p{M}]/u, '') : '';
      const ending = after?.type === 'literal' ? after.value.replace(/[^\p{L}\p{M}].*/u, '') : '';
      for (const name of [value, prefix + value + ending]) learn(words, name, { months: 1 << month });
    } else if (type === 'dayPeriod') {
      learn(words, value, { hours: 1 << hour });
    } else if (type === 'weekday' || type === 'era') {
      learn(words, value, { filler: true, weekday: type === 'weekday' });
    } else if (type === 'literal') {
      const unit = before?.type as SegmentType;
      const until = before?.source === 'startRange' && after?.source === 'endRange' && !/[\p{Pd}~～]/u.test(value);
      wordsIn(value).forEach((word, at, all) => {
        learn(words, word, until ? { until } : isTime(unit) ? { unit } : { filler: true });
        if (after?.type === 'hour' && at === all.length - 1) learn(words, word, { at: true });
      });
    }
  });
}

const wordsOfLanguage = once((language) => {
  const words: Words = new Map();
  const times: Intl.DateTimeFormatOptions[] = [{ hour: 'numeric' }, { hour: 'numeric', hour12: true }];
  const dates: Intl.DateTimeFormatOptions[] = [];
  for (const style of ['full', 'long', 'medium', 'short'] as const) {
    times.push({ timeStyle: style });
    dates.push({ dateStyle: style }, { dateStyle: style, timeStyle: style });
  }
  for (const width of ['long', 'short'] as const) {
    const whole = { year: 'numeric', month: width, day: 'numeric', weekday: width } as const;
    times.push({ hour: 'numeric', minute: 'numeric', hour12: true, dayPeriod: width });
    dates.push({ month: width }, { weekday: width }, { year: 'numeric', month: width }, whole);
    dates.push({ ...whole, weekday: undefined, era: width });
  }
  dates.push({ year: 'numeric', month: 'numeric' });
  // Newer browsers print AM and PM for Korean.
  ['오전', '오후'].forEach((word, half) => learn(words, word, { hours: HALVES[half] }));
  if (isThai(language)) dates.push({ calendar: 'buddhist', era: 'short' });
  for (const format of times.map((options) => formatOf(language, options)))
    for (let hour = 0; hour < 24; hour++)
      for (const minute of hour % 12 ? [30] : [0, 30])
        learnParts(words, format.formatToParts(Date.UTC(2001, 0, 1, hour, minute)), 0, hour);
  for (const options of dates) {
    const format = formatOf(language, options);
    for (let month = 0; month < 12; month++) {
      // In 2001, the first days of the twelve months fall on all seven weekdays.
      const first = Date.UTC(2001, month, 1, 13);
      learnParts(words, format.formatToParts(first), month, 13);
      if (!options.timeStyle)
        for (const days of month ? [1] : [1, 40, 400])
          learnParts(words, format.formatRangeToParts(first, first + days * 864e5), days > 1 ? -1 : month, 13);
    }
  }
  return words;
});

/** Slow to learn, and so only for text that has a time and is unreadable without them. */
export const zoneNames = once((language) => {
  const words: Words = new Map();
  for (const timeZone of ['UTC', ...Intl.supportedValuesOf('timeZone')]) {
    for (const timeZoneName of ['long', 'short'] as const) {
      const format = formatOf(language, { timeZone, timeZoneName });
      for (const { type, value } of [0, 6].flatMap((month) => format.formatToParts(Date.UTC(2025, month))))
        if (type === 'timeZoneName') learn(words, value.replace(/\p{Nd}/gu, ''), { zone: true });
    }
  }
  return words;
});

const ownWords = new WeakMap<Layout, Words>();

function wordsOfField(layout: Layout): Words {
  let words = ownWords.get(layout);
  if (!words) {
    ownWords.set(layout, (words = new Map<string, Meaning>()));
    for (const { type, text } of layout.format)
      if (!type) for (const word of wordsIn(text)) learn(words, word, { filler: true, own: true });
    // A period is typed only until its letters tell which it is, and 午前 differs from 午後 only in its end.
    for (const [half, period] of layout.periods.entries()) {
      const name = wordsIn(period).join('');
      const ends = [...name].flatMap((letter, at) => [name.slice(0, at + 1), /\p{sc=Han}/u.test(letter) ? letter : '']);
      for (const letters of ends) learn(words, letters, { hours: HALVES[half] });
    }
  }
  return words;
}

const commonWords = once(() => {
  const words: Words = new Map();
  for (const [list, meaning] of COMMON) for (const word of list.split(' ')) learn(words, word, meaning);
  return words;
});

/** The words that a field knows. Where two lists disagree, the earlier is right. */
export const vocabularyOf = (layout: Layout) => [
  wordsOfField(layout),
  wordsOfLanguage(layout.language),
  wordsOfLanguage('en'),
  commonWords(''),
];

export const isThai = (language: string) => /^th\b/.test(language);

/** How a language writes numbers: the order in a date and in a range, and whether a time has full stops. */
export const habitsOf = once((language) => {
  const format = formatOf(language, { dateStyle: 'short' });
  const orderOf = (parts: Part[]) =>
    parts.flatMap(({ type }) => (type === 'year' || type === 'month' || type === 'day' ? type : [])).slice(0, 3);
  return {
    date: orderOf(format.formatToParts(0)),
    range: orderOf(format.formatRangeToParts(0, 1e11)),
    dottedTime: /\d\.\d/.test(fold(formatOf(language, { timeStyle: 'medium' }).format(0))),
  };
});
