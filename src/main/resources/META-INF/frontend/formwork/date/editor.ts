// The rules of editing, with no DOM. The element reports what happened, and draws the result.
import { History } from './history.js';
import {
  daysInMonth,
  type Digits,
  display,
  isBlank,
  isFull,
  isTime,
  isValid,
  type Layout,
  type SegmentType,
  textOf,
  typesOf,
  widthOf,
} from './model.js';
import { type Place, readPasted, readTyped } from './reader/index.js';
import { isThai } from './reader/vocabulary.js';
import { Run } from './run.js';
import { fromBuddhist, fullYear } from './shorthand.js';
import { stepped, type StepSize, timeAt } from './stepping.js';

export interface Options {
  autoAdvance: boolean;
  birthday: boolean;
  fitDayToMonth: boolean;
  /** What two-digit years are read against: year, month and day. */
  reference: number[];
  /** With the hour from 0 to 23. */
  now: Record<Exclude<SegmentType, 'day_period'>, number>;
  /** The step between valid times, in seconds. */
  step?: number;
  /** The time for a date that is left without one, in seconds. */
  defaultTime?: number;
}

const MAX_QUOTED = 40;
/** No letter would do: each starts a month or a weekday in some language. */
const TODAY_KEY = '=';

function quoted(text: string): string {
  const characters = [...text.slice(0, 2 * MAX_QUOTED + 2).replace(/\t/g, ' ')];
  return characters.slice(0, MAX_QUOTED).join('') + (characters.length > MAX_QUOTED ? '…' : '');
}

export class Editor {
  /** The focused segment, counted across all entries, or -1. */
  focus = -1;
  /** The selection within the focused segment. */
  start = 0;
  end = 0;
  /** Whether the focused entry is selected as a whole. */
  wholeSelected = false;
  /** Text that could not be read, or in a run not yet. */
  unread: string | null = null;
  /** Whether the digits are settled, rather than on the way to something else. */
  finished = false;
  /** Whether text was typed or pasted since the last message. It is an edit even if the digits are as before. */
  entered = false;
  run: Run | undefined;
  readonly types: SegmentType[];
  /** Whether the focused segment was edited since it was entered. */
  #edited = false;
  /** The segment where the text that could not be read began, or -1 if it came from the server. */
  #unreadAt = -1;
  #history = new History();

  constructor(
    public layout: Layout,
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

  /** Where unread text began, or else the first segment that keeps a begun entry from being a value, or -1. */
  get faultySegment(): number {
    if (this.unread && this.#unreadAt >= 0) return this.#unreadAt;
    return this.entries
      .flatMap((digits) => this.types.map((type) => !isBlank(digits) && !isValid(type, digits, this.layout)))
      .indexOf(true);
  }

  get #type(): SegmentType {
    return this.typeAt(this.focus);
  }

  get #entry(): number {
    return this.entryAt(this.focus);
  }

  get #place(): Place {
    const { layout, entries, focus } = this;
    const index = this.wholeSelected ? this.#entry * this.types.length : focus;
    return { layout, entryCount: entries.length, index, autoAdvance: this.options().autoAdvance };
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

  /** Takes the server's state in place of what was typed. Undo stops here, since it may be another record's. */
  load(entries: Digits[], unread: string | null): void {
    [this.entries, this.unread, this.run, this.#history] = [entries, unread, undefined, new History()];
    this.#unreadAt = -1;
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
    const { fitDayToMonth, defaultTime } = this.options();
    this.entries.forEach((digits, entry) => {
      if (fitDayToMonth) this.#fitDay(entry);
      if (defaultTime !== undefined && this.types.every((type) => isTime(type) === !digits[type]))
        this.#put(entry, timeAt(defaultTime, this.layout));
    });
    this.#selectSegment();
  }

  select(start: number, end: number): void {
    if (start !== this.start || end !== this.end) this.endRun();
    [this.start, this.end] = [start, end];
  }

  selectEntry(): void {
    // A browser sends a copy event only if some text is selected.
    const first = this.#entry * this.types.length;
    const filled = this.types.findIndex((_, n) => this.textAt(first + n));
    this.enter(this.text ? this.focus : first + Math.max(0, filled));
    this.wholeSelected = true;
  }

  /** Takes typed text, of any length. */
  insert(text: string): void {
    this.entered = true;
    if (text === TODAY_KEY && !this.run) return this.#enterNow();
    const run = (this.run ??= this.#startRun(text));
    const inPeriod =
      this.#type === 'day_period' && run.readable && run.reading?.caret === undefined && /\p{L}$/u.test(run.text);
    run.setText(run.text + text);
    if (inPeriod && !run.readable && /^\p{L}/u.test(text) && readTyped(text, this.#place, false)?.finished) {
      // P after A is a change of mind.
      this.#show(run, run.text.slice(0, -text.length));
      this.endRun();
      return this.insert(text);
    }
    this.#show(run);
  }

  /** Goes on as if the focused segment had just been typed, so that further keys follow it and do not replace it. */
  continueAfterSegment(): void {
    if (!/^\d\d/.test(this.text) || this.unread) return;
    this.insert(this.text);
    this.entered = false;
  }

  /** Takes Tab as a separator, straight after an automatic advance or in text that is not read yet. */
  tab(): boolean {
    const { run, focus } = this;
    if (!run || (run.readable ? !run.reading?.advanced : focus + 1 === this.segmentCount)) return false;
    const stuck = !run.readable;
    this.insert('\t');
    if (stuck && !run.readable) {
      this.focus = focus + 1;
      this.#selectSegment();
    }
    return true;
  }

  /** Takes back a run's last character, where the segments do not show it for Backspace to remove. */
  takeBack(): boolean {
    const { run } = this;
    if (!run?.text || (run.readable && (run.reading?.literal || this.#type === 'day_period'))) return false;
    this.#show(run, run.text.replace(/.$/su, ''));
    return true;
  }

  /** Reads a run for good. One that cannot be read leaves the segments as they were before it. */
  endRun(): void {
    const { run } = this;
    this.run = undefined;
    if (run?.readable === false) this.entries = run.original;
  }

  /** Ends the message about text that could not be read, if there is one. */
  dismiss(): boolean {
    if (!this.unread) return false;
    this.endRun();
    this.unread = null;
    this.enter(this.focus);
    return true;
  }

  /** Removes a stretch of the focused segment, or the whole entry if that is selected. */
  erase(start: number, end: number): void {
    if (this.takeBack()) return;
    this.#beginEdit();
    if (this.wholeSelected) return this.#clearEntry();
    const text = this.#type === 'day_period' ? '' : this.text.slice(0, start) + this.text.slice(end);
    this.#update(this.#entry, { [this.#type]: text });
    [this.#edited, this.finished] = [true, false];
    this.start = this.end = Math.min(start, text.length);
  }

  clear(): void {
    this.#beginEdit();
    this.entries = this.entries.map(() => ({}));
    this.enter(0);
  }

  paste(pasted: string): void {
    const text = pasted.trim();
    if (!text) return;
    this.#beginEdit();
    this.entered = true;
    // A spreadsheet's row with an empty first cell is not for the first entry.
    const shifted = this.entries.length > 1 && pasted.startsWith('\t');
    const changes = shifted ? undefined : readPasted(text, this.#place);
    this.#unreadAt = this.#place.index;
    if (!changes) return void (this.unread = quoted(text));
    // Digits for one segment may be only its start.
    const single = Object.keys(changes[this.#entry] ?? {}).length === 1;
    if (single && this.wholeSelected) this.#clearEntry();
    const open = single && /^\p{Nd}/u.test(text) && !!changes[this.#entry]?.[this.#type];
    this.#putAll(changes, open);
    this.#selectSegment();
    this.finished = !open || this.text.length === widthOf(this.#type);
    if (open) [this.start, this.#edited] = [this.end, true];
  }

  /** Takes ISO dates from the calendar, for the entries from one on. Their times stay. */
  pick(dates: string[], firstEntry: number): void {
    this.#beginEdit();
    dates.forEach((iso, index) => {
      const [year, month, day] = iso.split('-');
      this.#put(firstEntry + index, { year, month, day });
    });
    this.commit();
  }

  /** Steps the focused segment: by ones, by pages, or to its limit. */
  step(direction: 1 | -1, size: StepSize): void {
    this.#finishSegment();
    this.#beginEdit();
    const [type, entry, { step = 1 }] = [this.#type, this.#entry, this.options()];
    const changes = stepped(type, this.digitsAt(this.focus), this.layout, [direction, size], this.#now(), step);
    this.#put(entry, { ...changes, ...(changes.year && { year: changes.year.padStart(4, '0') }) });
    if (type === 'month' || type === 'year') this.#fitDay(entry);
    this.#selectSegment();
  }

  /** Undoes or redoes a run, a paste, a deletion or a step. */
  travel(back: boolean): void {
    if (back && this.dismiss()) return;
    this.#finishSegment();
    const found = this.#history.travel(this, back);
    if (found) [this.entries, this.focus, this.unread] = [found.entries, found.focus, null];
    this.#selectSegment();
  }

  #beginEdit(): void {
    this.endRun();
    this.#history.record(this);
    this.unread = null;
  }

  #startRun(text: string): Run {
    const original = this.entries;
    this.#history.record(this);
    if (this.wholeSelected) this.#clearEntry();
    const [before, after] = [this.text.slice(0, this.start), this.text.slice(this.end)];
    const kept = before + after;
    // Where the caret has no room for a digit, the segment starts anew.
    const full = this.#edited ? kept.length >= widthOf(this.#type) : isFull(this.#type, kept, this.layout);
    const inside = !full && text.length <= widthOf(this.#type) && this.#type !== 'day_period' && !/\p{L}/u.test(text);
    const edited = this.#edited && !!this.text && !/^[\p{L}\p{Nd}]/u.test(text);
    return new Run(
      { ...this.#place, edited, ...(inside && { before, after }) },
      this.entries,
      original,
      text.length > 4,
    );
  }

  /** Shows a run's best reading so far. */
  #show(run: Run, text?: string): void {
    if (text !== undefined) run.setText(text);
    const { changes = [], focus = run.place.index, caret, finished = false } = run.reading ?? {};
    [this.entries, this.focus] = [run.base, focus];
    this.#putAll(changes, caret !== undefined);
    if (focus !== run.place.index) this.#tidy(this.entryAt(run.place.index), this.typeAt(run.place.index));
    this.#selectSegment();
    if (caret !== undefined && this.#type !== 'day_period') {
      this.start = this.end = Math.min(caret, this.text.length);
      this.#edited = true;
    }
    this.finished = finished && run.readable;
    this.unread = run.readable ? null : quoted(run.text);
    this.#unreadAt = run.place.index;
  }

  /** Today in the focused date, or the present in the focused time. */
  #enterNow(): void {
    this.#beginEdit();
    const now = this.#now();
    const types = this.types.filter((type) => isTime(type) === isTime(this.#type));
    this.#put(this.#entry, Object.fromEntries(types.map((type) => [type, now[type]])));
    this.enter(this.focus);
  }

  #now(): Digits {
    const { now, step = 1 } = this.options();
    const seconds = now.hour * 3600 + now.minute * 60 + now.second;
    const date = { year: String(now.year), month: String(now.month), day: String(now.day) };
    return { ...date, ...timeAt(seconds - (seconds % step), this.layout) };
  }

  #clearEntry(): void {
    this.#update(this.#entry, Object.fromEntries(this.types.map((type) => [type, ''])));
    this.focus = this.#entry * this.types.length;
    this.#selectSegment();
  }

  #selectSegment(): void {
    [this.start, this.end] = [0, this.text.length];
    this.#edited = this.wholeSelected = false;
  }

  #finishSegment(): void {
    this.endRun();
    if (this.focus < 0) return;
    this.#tidy(this.#entry, this.#type);
    this.finished = true;
  }

  /** Takes in what the reader gave. If `open`, the focused segment may get more digits, and stays as typed. */
  #putAll(changes: Digits[], open: boolean): void {
    changes.forEach((digits, entry) => {
      const year = isThai(this.layout.language) && digits.year && { year: fromBuddhist(digits.year) };
      this.#put(entry, { ...digits, ...year }, open && entry === this.#entry ? this.#type : undefined);
    });
  }

  #put(entry: number, digits: Digits, open?: SegmentType): void {
    const types = this.types.filter((type) => type in digits);
    this.#update(entry, Object.fromEntries(types.map((type) => [type, digits[type]])));
    for (const type of types) if (type !== open) this.#tidy(entry, type);
  }

  /** Expands a short year, and adds or drops a leading zero. Neither changes what the digits say. */
  #tidy(entry: number, type: SegmentType): void {
    const digits = this.entries[entry] ?? {};
    const text = digits[type];
    if (!text || (type === 'year' && text.length > 2)) return;
    const { reference, birthday } = this.options();
    const number = type === 'year' ? fullYear(digits, reference, birthday, isThai(this.layout.language)) : Number(text);
    const padded = type === 'year' || this.layout.format.some((piece) => piece.type === type && piece.pad);
    if (number !== undefined) this.#update(entry, { [type]: String(number).padStart(padded ? widthOf(type) : 1, '0') });
  }

  #fitDay(entry: number): void {
    const digits = this.entries[entry] ?? {};
    const day = Number(digits.day);
    if (day > daysInMonth(digits) && day <= 31) this.#update(entry, { day: String(daysInMonth(digits)) });
  }

  #update(entry: number, changes: Digits): void {
    this.entries = this.entries.map((digits, index) => (index === entry ? { ...digits, ...changes } : digits));
  }
}
