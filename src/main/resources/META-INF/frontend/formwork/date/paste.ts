// Reads a whole date or time from text. It never guesses: text is ISO, in the field's own order, or names its month.
import { asciiDigits, type Digits, type Layout, type SegmentType, toIso, typesOf, widthOf } from './model.js';

const MAX_LENGTH = 200;
const ZONE = String.raw`(?:\s*(?:z|utc|gmt|[a-z]{1,3}[tz]|uhr|h))?(?:\s*[+-]\d\d?(?::?\d\d)?)?(?:\s*[[(][^\d]*[\])])?`;

const fold = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase();
const wordsOf = (text: string): string[] =>
  fold(text)
    // Thai abbreviates with full stops inside the word.
    .replace(/(?<=\p{sc=Thai})\.(?=\p{sc=Thai})/gu, '')
    .match(/[\p{L}\p{M}]+/gu) ?? [];
const escape = (text: string) => text.replace(/[^\p{L}\p{M}\d]/gu, (sign) => (/[.\s]/.test(sign) ? '[.\\s]*' : '.'));

interface Vocabulary {
  /** For the field's language and then English, the names of each month. */
  months: string[][][];
  /** Words that say nothing more: weekdays, and the likes of "de" and "th". */
  fillers: Set<string>;
}

const vocabularies = new Map<string, Vocabulary>();

function vocabularyOf(language: string): Vocabulary {
  let vocabulary = vocabularies.get(language);
  if (!vocabulary) {
    const fillers = new Set(['st', 'nd', 'rd', 'th', 'of', 'the', 'er', 'o', 'a', 'at', 'um', 'om', 'klo']);
    const months = [language, 'en'].map((locale) => {
      const formats = (['long', 'short'] as const).flatMap((style) =>
        [{}, { weekday: style, day: 'numeric', year: 'numeric' } as const].map(
          (more) => new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', month: style, ...more }),
        ),
      );
      formats.push(new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', dateStyle: 'full' }));
      return Array.from({ length: 12 }, (_, month) =>
        // In 2001, the first days of the twelve months fall on all seven weekdays.
        formats
          .flatMap((format) => format.formatToParts(Date.UTC(2001, month)))
          .flatMap(({ type, value }, index, parts) => {
            if (type === 'month' && !/\p{Nd}/u.test(value)) {
              // Catalan has "de març" for a month, and Hebrew joins a prefix to its name.
              const before = parts[index - 1];
              const joined = wordsOf((before?.type === 'literal' ? before.value : '') + value);
              wordsOf(value)
                .slice(0, -1)
                .forEach((word) => fillers.add(word));
              return [...wordsOf(value).slice(-1), ...joined.slice(-1)];
            }
            wordsOf(value).forEach((word) => fillers.add(word));
            return [];
          }),
      );
    });
    vocabularies.set(language, (vocabulary = { months, fillers }));
  }
  return vocabulary;
}

/** The month that a word names, or is the start of, if there is only one. */
function monthOf(word: string, { months }: Vocabulary): number | undefined {
  for (const matches of [
    (name: string) => name === word,
    (name: string) => word.length >= 3 && name.startsWith(word),
  ]) {
    for (const language of months) {
      const found = language.flatMap((names, index) => (names.some(matches) ? index + 1 : []));
      if (found.length === 1) return found[0];
    }
  }
  return undefined;
}

const assign = (types: SegmentType[], numbers: string[]): Digits | undefined =>
  numbers.length === types.length && types.every((type, index) => Number(numbers[index]?.length) <= widthOf(type))
    ? Object.fromEntries(types.map((type, index) => [type, numbers[index]]))
    : undefined;

function readDate(text: string, layout: Layout): Digits | undefined {
  const order = typesOf(layout).filter((type) => type === 'year' || type === 'month' || type === 'day');
  const literals = layout.format.map((piece) => (piece.type ? '' : piece.text)).join(' ');
  const vocabulary = vocabularyOf(layout.language);
  const fillers = [...vocabulary.fillers, ...wordsOf(literals)];
  // Also "Tues" for Tuesday, and Chinese characters, which run together without spaces.
  const isFiller = (word: string) =>
    fillers.some((filler) => filler === word || (word.length > 2 && filler.startsWith(word))) ||
    (/^\p{sc=Han}+$/u.test(word) && [...word].every((character) => fillers.join().includes(character)));
  let numbers: string[] = text.match(/\d+/g) ?? [];
  let words = wordsOf(text).filter((word) => !isFiller(word) || monthOf(word, vocabulary));
  // "mar" is Tuesday as well as March. It is the weekday if the month is there without it.
  if (words.length + numbers.length > order.length && isFiller(words[0] ?? '')) words = words.slice(1);

  if (words.length) {
    const month = words.length === 1 && monthOf(words[0] ?? '', vocabulary);
    const rest = order.filter((type) => type !== 'month');
    const yearAt = numbers.findIndex((number) => number.length === 4);
    if (!month || (yearAt < 0 && rest.length > 1 && rest[0] === 'year')) return undefined;
    // A short number could be anything, as in "March 5-7" or "5 March at 10", unless it stands where only a year can.
    const shortYear = new RegExp(`(${words[0]}[\\s./'’-]*|,\\s*'?)\\d\\d\\W*$`, 'u');
    if (yearAt < 0 && !shortYear.test(text)) return undefined;
    const others = rest.filter((type) => type !== 'year');
    const digits = assign(yearAt === 0 ? ['year', ...others] : [...others, 'year'], numbers);
    return digits && { ...digits, month: String(month) };
  }
  const [only = ''] = numbers;
  if (numbers.length === 1) {
    const yearWidth = only.length - 2 * (order.length - 1);
    if (yearWidth !== 2 && yearWidth !== 4) return undefined;
    let at = 0;
    numbers = order.map((type) => only.slice(at, (at += type === 'year' ? yearWidth : 2)));
    const [, year, month, day] = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(only) ?? [];
    const isReal = (digits: Digits = {}) =>
      !!toIso(digits, { ...layout, format: order.map((type) => ({ type, text: '' })) });
    // 20120305 is ISO, but also the 20th of December 305.
    if (order[0] !== 'year' && isReal({ year, month, day }))
      return isReal(assign(order, numbers)) ? undefined : { year, month, day };
  } else if (
    only.length === 4 &&
    (order[0] !== 'year' || /^\d{4}\s*[年년]/.test(text) || (/^\d{4}-/.test(text) && !literals.includes('-')))
  ) {
    return assign((['year', 'month', 'day'] as const).slice(0, order.length), numbers);
  }
  return assign(order, numbers);
}

/** Splits a time off the end of the text. */
function splitTime(text: string, layout: Layout): [string, Digits | undefined] {
  const [am = 'am', pm = 'pm'] = layout.periods.map((period) => escape(fold(period)));
  const period = String.raw`(?:(a\.?\s?m\.?|${am})|(p\.?\s?m\.?|${pm}))`;
  const clock = (sign: string) => String.raw`(?<![\d:])(\d\d?)${sign}(\d\d)(?:${sign}(\d\d)(?:[.,]\d+)?)?`;
  const timeOnly = !typesOf(layout).includes('year');
  // A time with full stops, as in Finnish, looks like a date unless a whole date comes before it.
  const signs = [
    ':',
    ...(timeOnly ? ['[.h\\s]*'] : /(\d+\D+){3}\d/.test(text) ? ['(?<=\\s\\d\\d?(?:\\.\\d\\d)?)\\.'] : []),
  ];
  for (const sign of signs) {
    const match = new RegExp(String.raw`(?:${period}\s*|((?<=\d)t))?${clock(sign)}\s*${period}?${ZONE}$`, 'u').exec(
      text,
    );
    if (!match) continue;
    const [, amBefore, pmBefore, iso, hour, minute = '', second = '0', amAfter, pmAfter] = match;
    const half = (pmBefore ?? pmAfter) ? 1 : (amBefore ?? amAfter) ? 0 : undefined;
    const number = Number(hour);
    if (half !== undefined && (number < 1 || number > 12)) break;
    const of24 = half === undefined ? number : (number % 12) + 12 * half;
    const time: Digits = { hour: String(of24), minute, second };
    if (layout.periods.length && of24 < 24) {
      time.hour = String(((of24 + 11) % 12) + 1);
      // "2:30" could be either half of the day, so that is left for the user to say.
      if (half !== undefined || iso || /^\d{4}-/.test(text) || number === 0 || number > 12)
        time.day_period = String(Math.floor(of24 / 12));
    }
    return [text.slice(0, match.index), time];
  }
  return [text, undefined];
}

function readEntry(text: string, layout: Layout): Digits | undefined {
  const types = typesOf(layout);
  const [rest, time] = splitTime(text.trim(), layout);
  const date = types.includes('year') ? readDate(rest, layout) : time && !/[\p{L}\d]/u.test(rest) ? {} : undefined;
  // A date alone leaves the time that is there.
  const read = types.filter((type) => time ?? date?.[type]);
  return date && Object.fromEntries(read.map((type) => [type, date[type] ?? time?.[type] ?? '']));
}

/** The digits of the entries that a text holds, which is at most `room`, or nothing if it cannot be read. */
export function readPasted(pasted: string, layout: Layout, room: number): Digits[] | undefined {
  if (pasted.length > MAX_LENGTH) return undefined;
  const text = fold(asciiDigits(pasted).replace(/\p{Cf}/gu, ''))
    // Other ways to write a time: 14h30, 2 pm, and before the year as Java and Unix do.
    .replace(/(?<=\d)h(?=\d\d)/g, ':')
    .replace(/(?<=(?:^|\s)\d\d?)(?=\s*[ap]\.?m\.?\s*$)/, ':00')
    .replace(/(\d\d:\d\d:\d\d) (?:[a-z]+ )?(\d{4})\s*$/, '$2 $1');
  const one = readEntry(text, layout);
  if (one) return [one];
  const several = text.split(/\s-\s|[–—]|(?<=\d{4}-\d\d-\d\d)\//).map((part) => readEntry(part, layout));
  return several.length <= room && several.every((digits) => !!digits) ? several : undefined;
}
