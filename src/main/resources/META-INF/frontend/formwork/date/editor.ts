// The rules of typing, with no DOM. The element reports what happened, and draws the result.
import {
  asciiDigits,
  daysInMonth,
  type Digits,
  display,
  type Layout,
  rangeOf,
  type SegmentType,
  textOf,
  typesOf,
  widthOf,
} from './model.js';
import { readPasted } from './paste.js';

export interface Options {
  autoAdvance: boolean;
  birthday: boolean;
  fitDayToMonth: boolean;
  /** What two-digit years are read against: year, month and day. */
  reference: number[];
  /** What the arrow keys give an empty segment, with the hour from 0 to 23. */
  now: Record<Exclude<SegmentType, 'day_period'>, number>;
}

const PAGE_STEPS = { year: 10, month: 3, day: 7, hour: 6, minute: 15, second: 15, day_period: 1 };
const MAX_UNREAD = 40;

export class Editor {
  /** The focused segment, counted across all entries, or -1. */
  focus = -1;
  /** The selection within the focused segment. */
  start = 0;
  end = 0;
  /** Whether the focused entry is selected as a whole. */
  wholeSelected = false;
  /** Pasted text that could not be read. */
  unread: string | null = null;
  /** Whether the digits are settled, rather than on the way to something else. */
  finished = false;
  readonly types: SegmentType[];
  #typed = false;

  constructor(
    readonly layout: Layout,
    public entries: Digits[],
    readonly options: () => Options,
  ) {
    this.types = typesOf(layout);
  }

  get segmentCount(): number {
    return this.entries.length * this.types.length;
  }

  /** The focused segment's text. */
  get text(): string {
    return this.textAt(this.focus);
  }

  /** The focused entry as it reads on screen. */
  get entryText(): string {
    return display(this.digitsAt(this.focus), this.layout);
  }

  get #type(): SegmentType {
    return this.typeAt(this.focus);
  }

  get #entry(): number {
    return Math.floor(this.focus / this.types.length);
  }

  typeAt(index: number): SegmentType {
    return this.types[index % this.types.length] as SegmentType;
  }

  digitsAt(index: number): Digits {
    return this.entries[Math.floor(index / this.types.length)] ?? {};
  }

  textAt(index: number): string {
    return textOf(this.typeAt(index), this.digitsAt(index), this.layout);
  }

  /** Takes digits from the server in place of what was typed. */
  load(entries: Digits[]): void {
    this.entries = entries;
    this.#selectSegment();
  }

  enter(index: number): void {
    this.#finishSegment();
    this.focus = index;
    this.#selectSegment();
  }

  /** Settles everything, as on leaving the field. The focus stays where it is. */
  commit(): void {
    this.#finishSegment();
    if (this.options().fitDayToMonth) this.entries.forEach((_, entry) => this.#fitDay(entry));
    this.#selectSegment();
  }

  select(start: number, end: number): void {
    [this.start, this.end] = [start, end];
  }

  /** Takes typed text, of any length. */
  insert(text: string): void {
    // Autofill, and the clipboards of phone keyboards, bring a whole date without a paste event.
    if (text.length > 4 && /\P{Nd}/u.test(text)) return this.paste(text);
    for (const character of asciiDigits(text)) {
      if (/\d/.test(character)) this.#insertDigit(character);
      else if (this.#type === 'day_period' && /\p{L}/u.test(character)) this.#insertPeriod(character);
      else if (this.#typed && this.text && this.#isSeparator(character)) this.#advance();
    }
  }

  /** Removes a stretch of the focused segment, or the whole entry if that is selected. */
  erase(start: number, end: number): void {
    if (this.wholeSelected) return this.#clearEntry();
    this.#write(this.#type === 'day_period' ? '' : this.text.slice(0, start) + this.text.slice(end));
    this.#typed = true;
    this.start = this.end = Math.min(start, this.text.length);
  }

  clear(): void {
    this.entries = this.entries.map(() => ({}));
    this.unread = null;
    this.enter(0);
  }

  paste(text: string): void {
    const trimmed = text.trim();
    if (!trimmed) return;
    if (!this.wholeSelected && /^\p{Nd}+$/u.test(trimmed) && asciiDigits(trimmed).length <= widthOf(this.#type)) {
      this.select(0, this.text.length);
      return this.insert(asciiDigits(trimmed));
    }
    const pasted = readPasted(trimmed, this.layout, this.entries.length - this.#entry);
    if (!pasted) {
      const characters = [...trimmed.slice(0, 2 * MAX_UNREAD + 2)];
      this.unread = characters.slice(0, MAX_UNREAD).join('') + (characters.length > MAX_UNREAD ? '…' : '');
      return;
    }
    pasted.forEach((digits, offset) => {
      this.#update(this.#entry + offset, digits);
      for (const type of this.types) this.#tidy(this.#entry + offset, type);
    });
    this.finished = true;
    this.#selectSegment();
  }

  /** Steps the focused segment: by ones, by pages, or to its limit. */
  step(direction: 1 | -1, size: 'one' | 'page' | 'limit'): void {
    this.#finishSegment();
    const type = this.#type;
    const digits = this.digitsAt(this.focus);
    const [min, max] = rangeOf(type, digits, this.layout);
    const current = Number(digits[type]);
    let next = direction > 0 ? max : min;
    if (size !== 'limit' && !digits[type]) {
      next = Math.min(this.#now(type), max);
    } else if (size !== 'limit' && (current < min || current > max)) {
      next = direction > 0 ? min : max;
    } else if (size !== 'limit') {
      const count = max - min + 1;
      next = min + ((current - min + direction * (size === 'page' ? PAGE_STEPS[type] : 1) + count) % count);
    }
    this.#write(this.#spell(type, next));
    if (type === 'month' || type === 'year') this.#fitDay(this.#entry);
    this.finished = true;
    this.#selectSegment();
  }

  /** The segment to the left or right on screen. Entries follow the page's direction, segments their language's. */
  neighbour(toRight: boolean, pageRtl: boolean): number | undefined {
    const inOrder = (count: number, reversed: boolean) =>
      Array.from({ length: count }, (_, n) => (reversed ? count - 1 - n : n));
    const { length } = this.types;
    const onScreen = inOrder(this.entries.length, pageRtl).flatMap((entry) =>
      inOrder(length, this.layout.rtl).map((n) => entry * length + n),
    );
    return onScreen[onScreen.indexOf(this.focus) + (toRight ? 1 : -1)];
  }

  #insertDigit(digit: string): void {
    if (this.wholeSelected) this.#clearEntry();
    const type = this.#type;
    const text = this.text.slice(0, this.start) + digit + this.text.slice(this.end);
    if (type === 'day_period' || text.length > widthOf(type)) return;
    this.#write(text);
    this.#typed = true;
    this.start = this.end = this.start + 1;
    // Against the longest month: the one on screen may be about to be typed over.
    if (text.length === widthOf(type) || (type !== 'year' && Number(text) * 10 > rangeOf(type, {}, this.layout)[1])) {
      this.finished = true;
      if (this.options().autoAdvance) this.#advance();
    }
  }

  #insertPeriod(character: string): void {
    const letter = character.toLowerCase();
    const [am = '', pm = ''] = this.layout.periods.map((period) => period.toLowerCase());
    const half = am.includes(letter) === pm.includes(letter) ? 'ap'.indexOf(letter) : Number(pm.includes(letter));
    if (half >= 0) {
      this.#write(String(half));
      this.finished = true;
      this.#selectSegment();
      if (this.options().autoAdvance) this.#advance();
    }
  }

  /** Any sign, and the letters that the format itself has between segments, such as 年. */
  #isSeparator(character: string): boolean {
    return (
      !/[\p{L}\p{M}]/u.test(character) ||
      this.layout.format.some((piece) => !piece.type && piece.text.trim() === character)
    );
  }

  #advance(): void {
    if (this.focus + 1 < this.segmentCount) this.enter(this.focus + 1);
  }

  #clearEntry(): void {
    this.#update(this.#entry, Object.fromEntries(this.types.map((type) => [type, ''])));
    this.focus = this.#entry * this.types.length;
    this.#selectSegment();
  }

  #selectSegment(): void {
    this.select(0, this.text.length);
    this.#typed = this.wholeSelected = false;
  }

  #finishSegment(): void {
    if (this.focus >= 0) {
      this.#tidy(this.#entry, this.#type);
      this.finished = true;
    }
  }

  /** Expands a short year, and adds or drops a leading zero. Neither changes what the digits say. */
  #tidy(entry: number, type: SegmentType): void {
    const digits = this.entries[entry] ?? {};
    const text = digits[type];
    if (!text || (type === 'year' && text.length > 2)) return;
    const tidy = this.#spell(type, type === 'year' ? this.#fullYear(digits) : Number(text));
    if (tidy !== text) this.#update(entry, { [type]: tidy });
  }

  #fullYear({ year, month, day }: Digits): number {
    const { reference, birthday } = this.options();
    const [referenceYear = 0, referenceMonth = 0, referenceDay = 0] = reference;
    const laterInYear = Number(month || 0) * 100 + Number(day || 0) > referenceMonth * 100 + referenceDay;
    const latest = Math.min(9999, birthday ? referenceYear - Number(laterInYear) : referenceYear + 49);
    const full = latest - ((latest - Number(year) + 100) % 100);
    return full < 1 ? full + 100 : full;
  }

  #fitDay(entry: number): void {
    const digits = this.entries[entry] ?? {};
    const day = Number(digits.day);
    if (day > daysInMonth(digits) && day <= 31) this.#update(entry, { day: String(daysInMonth(digits)) });
  }

  #now(type: SegmentType): number {
    const { now } = this.options();
    if (type === 'day_period') return Math.floor(now.hour / 12);
    return type === 'hour' && this.layout.periods.length ? ((now.hour + 11) % 12) + 1 : now[type];
  }

  #spell(type: SegmentType, number: number): string {
    const padded = type === 'year' || this.layout.format.some((piece) => piece.type === type && piece.pad);
    return String(number).padStart(padded ? widthOf(type) : 1, '0');
  }

  #write(text: string): void {
    this.#update(this.#entry, { [this.#type]: text });
    this.finished = false;
  }

  #update(entry: number, changes: Digits): void {
    this.entries = this.entries.map((digits, index) => (index === entry ? { ...digits, ...changes } : digits));
    this.unread = null;
  }
}
