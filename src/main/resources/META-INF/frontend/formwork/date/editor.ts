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
import { fullYear, periodOf } from './shorthand.js';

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
  /** What has been typed in one go, across automatic advances. */
  #run = '';
  #letters = '';
  /** Where focus last moved on from a single digit, and the digits as they were then. */
  #split: { index: number; entries: Digits[] } | undefined;
  /** The segment that got the first digit since the last separator. */
  #numberStart = 0;
  /** Whether what has been typed cannot be in this format, so that a further digit has nowhere to go. */
  #closed = false;
  /** A year that was expanded before its month and day were typed, on which a birthday's century depends. */
  #shortYear: { entry: number; year: string } | undefined;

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
    return this.entryAt(this.focus);
  }

  /** The number of the entry that a segment belongs to. */
  entryAt(index: number): number {
    return Math.floor(index / this.types.length);
  }

  typeAt(index: number): SegmentType {
    return this.types[index % this.types.length] as SegmentType;
  }

  digitsAt(index: number): Digits {
    return this.entries[this.entryAt(index)] ?? {};
  }

  textAt(index: number): string {
    return textOf(this.typeAt(index), this.digitsAt(index), this.layout);
  }

  /** Takes digits from the server in place of what was typed. */
  load(entries: Digits[]): void {
    this.entries = entries;
    this.#selectSegment();
    this.#endRun();
  }

  enter(index: number): void {
    this.#moveTo(index);
    this.#endRun();
  }

  /** Settles everything, as on leaving the field. The focus stays where it is. */
  commit(): void {
    this.#finishSegment();
    if (this.options().fitDayToMonth) this.entries.forEach((_, entry) => this.#fitDay(entry));
    this.#selectSegment();
    this.#endRun();
  }

  select(start: number, end: number): void {
    [this.start, this.end] = [start, end];
  }

  /** Takes typed text, of any length. */
  insert(text: string): void {
    // Autofill, and the clipboards of phone keyboards, bring a whole date without a paste event.
    const ascii = asciiDigits(text);
    if (ascii.length >= 8 || (ascii.length > 4 && (/\D/.test(ascii) || this.focus % this.types.length)))
      return this.paste(text);
    for (const character of ascii) {
      if (this.#type === 'day_period' && /\p{L}/u.test(character)) {
        this.#insertPeriod(character);
      } else if (/\d/.test(character) || this.#isSeparator(character)) {
        if (!/\d$/.test(this.#run)) this.#numberStart = this.focus;
        this.#run = (this.#run + character).slice(-MAX_UNREAD);
        if (/\D/.test(character)) this.#insertSeparator();
        else if (this.#closed) this.unread = this.#run;
        else this.#insertDigit(character);
      }
    }
  }

  /** Removes a stretch of the focused segment, or the whole entry if that is selected. */
  erase(start: number, end: number): void {
    this.#endRun();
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
    this.#endRun();
    const digits = asciiDigits(trimmed);
    if (
      !this.wholeSelected &&
      this.#type !== 'day_period' &&
      /^\d+$/.test(digits) &&
      digits.length <= widthOf(this.#type)
    ) {
      this.#write(digits);
      this.finished = digits.length === widthOf(this.#type);
      this.#typed = true;
      return this.select(digits.length, digits.length);
    }
    const pasted = readPasted(trimmed, this.layout, this.entries.length - this.#entry);
    if (!pasted) {
      const characters = [...trimmed.slice(0, 2 * MAX_UNREAD + 2)];
      this.unread = characters.slice(0, MAX_UNREAD).join('') + (characters.length > MAX_UNREAD ? '…' : '');
      return;
    }
    pasted.forEach((read, offset) => {
      this.#update(this.#entry + offset, read);
      for (const type of this.types) this.#tidy(this.#entry + offset, type);
    });
    this.finished = true;
    this.#selectSegment();
    this.#endRun();
  }

  /** Steps the focused segment: by ones, by pages, or to its limit. */
  step(direction: 1 | -1, size: 'one' | 'page' | 'limit'): void {
    this.#finishSegment();
    this.#endRun();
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
    if (this.#shortYear?.entry === this.#entry) this.#expandYear(this.#entry, this.#shortYear.year);
    this.#typed = true;
    this.start = this.end = this.start + 1;
    // Against the longest month: the one on screen may be about to be typed over.
    if (text.length === widthOf(type) || (type !== 'year' && Number(text) * 10 > rangeOf(type, {}, this.layout)[1])) {
      this.finished = true;
      if (!this.options().autoAdvance) return;
      if (text.length === 1 && !this.#split) this.#split = { index: this.focus, entries: this.entries };
      this.#advance();
    }
  }

  #insertPeriod(letter: string): void {
    // The letters so far, or else this one as a fresh start.
    const { periods } = this.layout;
    this.#letters = periodOf(this.#letters + letter, periods) === null ? letter : this.#letters + letter;
    const half = periodOf(this.#letters, periods);
    if (typeof half === 'number') {
      this.#write(String(half));
      this.finished = true;
      this.#selectSegment();
      if (this.options().autoAdvance) this.#advance();
    }
  }

  #insertSeparator(): void {
    const split = this.#split;
    if (split && /(^|\D)\d\d\D$/.test(this.#run)) {
      // "25/" in a month: focus had moved on after the 2, but the user meant one number, and gets to see it.
      this.entries = split.entries;
      this.focus = split.index;
      this.#write(this.#run.slice(-3, -1));
      this.#advance();
    } else if (/(^|\D)(19|20)\d\d\D$/.test(this.#run) && /^(day|month)$/.test(this.typeAt(this.#numberStart))) {
      // "2024-" has gone into a day and a month.
      this.#closed = true;
    } else if (this.#typed && this.text && !this.#closed) {
      this.#closed = this.focus + 1 === this.segmentCount && this.text.length < widthOf(this.#type);
      this.#advance();
    }
    this.#split = undefined;
  }

  /** Any sign, and the letters that the format itself has between segments, such as 年. */
  #isSeparator(character: string): boolean {
    return (
      !/[\p{L}\p{M}]/u.test(character) ||
      this.layout.format.some((piece) => !piece.type && piece.text.trim() === character)
    );
  }

  #advance(): void {
    if (this.focus + 1 < this.segmentCount) this.#moveTo(this.focus + 1);
  }

  #moveTo(index: number): void {
    this.#finishSegment();
    this.focus = index;
    this.#letters = '';
    this.#selectSegment();
  }

  #endRun(): void {
    this.#run = '';
    this.#closed = false;
    this.#split = this.#shortYear = undefined;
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
    const text = this.entries[entry]?.[type];
    // Beside text that could not be read, a short year may be no year at all.
    if (!text || this.unread) return;
    if (type !== 'year') this.#update(entry, { [type]: this.#spell(type, Number(text)) });
    else if (text.length <= 2) this.#expandYear(entry, text);
  }

  #expandYear(entry: number, year: string): void {
    const { reference, birthday } = this.options();
    this.#update(entry, { year: this.#spell('year', fullYear({ ...this.entries[entry], year }, reference, birthday)) });
    this.#shortYear = { entry, year };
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
