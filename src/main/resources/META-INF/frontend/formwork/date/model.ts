// What a segmented field exchanges with the server, as SegmentWire.java has it, and what its digits mean.

export type SegmentType = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'day_period';

/** The digits of one entry, as typed. AM and PM are 0 and 1. */
export type Digits = Partial<Record<SegmentType, string>>;

/** A segment if it has a type, and its text is then the placeholder. Otherwise a separator. */
export interface Piece {
  type?: SegmentType;
  text: string;
  label?: string;
  pad?: boolean;
  slot?: string;
}

export interface Layout {
  format: Piece[];
  items: { separator?: Piece; label?: string; name?: string; required?: boolean; readonly?: boolean }[];
  language: string;
  rtl: boolean;
  periods: string[];
  clear: string;
  empty: string;
  interval: boolean;
}

export type Phase = 'TYPING' | 'FINISHED' | 'LEFT';

export interface Draft {
  entries: Digits[];
  unread: string | null;
  phase: Phase;
  /** On a time that the user has typed: `optionalOf` the layout that it is for. */
  optional?: string;
}

export type Edit = Draft | { phase: Phase };

export const typesOf = (layout: Layout) => layout.format.flatMap((piece) => piece.type ?? []);

/** Names those of a time's segments that another format may lack, as Format.optional does. */
export function optionalOf(layout: Layout): string | undefined {
  const types = typesOf(layout);
  if (!types.includes('hour')) return undefined;
  return (types.includes('second') ? 's' : '') + (types.includes('day_period') ? 'a' : '');
}

export const widthOf = (type: SegmentType) => (type === 'year' ? 4 : type === 'day_period' ? 1 : 2);

export const isTime = (type?: SegmentType) => /^(hour|minute|second|day_period)$/.test(type ?? '');

/** The items that are entries, without what stands between them. */
export const entryItemsOf = (layout: Layout) => layout.items.filter((item) => !item.separator);

/** Whether two layouts differ only in their words and in the order of their segments. */
export function takeTheSame(first: Layout, second: Layout): boolean {
  const essence = (layout: Layout) =>
    JSON.stringify([
      typesOf(layout).sort(),
      layout.interval,
      entryItemsOf(layout).map((item) => [item.name, item.required, item.readonly]),
    ]);
  return essence(first) === essence(second);
}

export const isBlank = (digits: Digits) => !Object.values(digits).some(Boolean);

/** While the month or the year is not known, the most that it could have. */
export function daysInMonth({ month, year }: Digits): number {
  const number = year?.length === 4 ? Number(year) : 0;
  const leap = number % 4 === 0 && (number % 100 !== 0 || number % 400 === 0);
  return Number(month) === 2 ? (leap ? 29 : 28) : [4, 6, 9, 11].includes(Number(month)) ? 30 : 31;
}

export function rangeOf(type: SegmentType, digits: Digits, layout: Layout): [number, number] {
  if (type === 'day') return [1, daysInMonth(digits)];
  if (type === 'hour') return layout.periods.length ? [1, 12] : [0, 23];
  return type === 'year' ? [1, 9999] : type === 'month' ? [1, 12] : type === 'day_period' ? [0, 1] : [0, 59];
}

/** Whether no further digit could fit. It goes by the longest month: the one on screen may be about to be typed over. */
export const isFull = (type: SegmentType, text: string, layout: Layout) =>
  text.length >= widthOf(type) || (type !== 'year' && Number(text) * 10 > rangeOf(type, {}, layout)[1]);

/** Whether some year has such a month, and some month such a day. */
export const isPossible = ({ month = '1', day = '1' }: Digits) =>
  Number(month) >= 1 && Number(month) <= 12 && Number(day) >= 1 && Number(day) <= 31;

/** A time's digits on the field's clock, from an hour between 0 and 23. */
export const timeDigits = (hour: number, minute: string, second: string, layout: Layout): Digits => ({
  hour: String(layout.periods.length ? ((hour + 11) % 12) + 1 : hour),
  minute,
  second,
  day_period: String(Math.floor(hour / 12)),
});

/** Whether a segment's digits are there and possible. */
export function isValid(type: SegmentType, digits: Digits, layout: Layout): boolean {
  const [text = '', [min, max]] = [digits[type], rangeOf(type, digits, layout)];
  return text.length >= (type === 'year' ? 4 : 1) && Number(text) >= min && Number(text) <= max;
}

/** The ISO text of an entry, or nothing unless its digits are whole and possible. */
export function toIso(digits: Digits, layout: Layout): string {
  const types = typesOf(layout);
  if (!types.every((type) => isValid(type, digits, layout))) return '';
  const has = (type: SegmentType) => types.includes(type);
  const two = (type: SegmentType) => (has(type) ? String(digits[type]).padStart(2, '0') : '');
  const hour = has('day_period') ? (Number(digits.hour) % 12) + 12 * Number(digits.day_period) : Number(digits.hour);
  const date = [two('year'), two('month'), two('day')].filter(Boolean).join('-');
  const time = has('hour') ? `${String(hour).padStart(2, '0')}:${two('minute')}:${two('second') || '00'}` : '';
  return [date, time].filter(Boolean).join('T');
}

/** What a segment shows. */
export const textOf = (type: SegmentType, digits: Digits, layout: Layout) =>
  (type === 'day_period' && digits[type] ? layout.periods[Number(digits[type])] : digits[type]) ?? '';

/** An entry as it reads on screen. */
export const display = (digits: Digits, layout: Layout) =>
  layout.format.map((piece) => (piece.type ? textOf(piece.type, digits, layout) : piece.text)).join('');

/** Turns every Unicode decimal digit into its ASCII one. */
export function asciiDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (digit) => {
    // Unicode keeps each script's digits together, from zero up, and some such blocks follow one another.
    const code = Number(digit.codePointAt(0));
    let zero = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
    return String((code - zero) % 10);
  });
}

const covers = (some: Digits, other: Digits) =>
  (Object.keys(some) as SegmentType[]).every((type) => (some[type] ?? '') === (other[type] ?? ''));

export const sameDigits = (first: Digits[], second: Digits[]) =>
  first.length === second.length &&
  first.every((digits, index) => covers(digits, second[index] ?? {}) && covers(second[index] ?? {}, digits));
