// Where a calendar stands, and what keys and picks do to it. No DOM.
import { Availability } from './availability.js';
import {
  clamp,
  columnOf,
  dateOf,
  type Day,
  dayIn,
  dayOf,
  firstDayOf,
  lastDayOf,
  type Month,
  monthOf,
  yearOf,
} from './days.js';
import type { Config } from './wire.js';

export type Page = 'days' | 'months' | 'years';
/** The first and last day, which for one day are the same. */
export type Span = [Day, Day];

export const COLUMNS: Record<Page, number> = { days: 7, months: 3, years: 5 };
/** How many months the arrows in the header move by. */
const MONTHS_IN: Record<Page, number> = { days: 1, months: 12, years: 1200 };

const ordered = (one: Day, other: Day): Span => [Math.min(one, other), Math.max(one, other)];

export class CalendarState {
  readonly days = new Availability();
  page: Page = 'days';
  focus: Day = 0;
  /** The first of the months on show. */
  first: Month = 0;
  monthCount = 1;
  selection: Span | undefined;
  /** The one end of a range that has been picked so far. It is no part of the value. */
  anchor: Day | undefined;
  hovered: Day | undefined;

  constructor(public config: Config) {
    this.configure(config);
  }

  /** The page on which the value is picked. */
  get home(): Page {
    return this.config.mode === 'MONTH' ? 'months' : 'days';
  }

  /** What is drawn as chosen: the value, or the range that a pick under the pointer or the focus would give. */
  get marked(): Span | undefined {
    if (this.anchor === undefined) return this.selection;
    const other = this.hovered ?? this.focus;
    return ordered(this.anchor, this.canPick(other) ? other : this.anchor);
  }

  configure(config: Config): void {
    this.config = config;
    this.days.configure(config);
  }

  /** Starts on a day, or else on the initial position or today, within the limits. */
  start(day: Day | undefined, today: Day): void {
    const { initial } = this.config;
    this.page = this.home;
    this.anchor = this.hovered = undefined;
    this.moveTo(clamp(day ?? (initial ? dayOf(initial) : today), this.days.min, this.days.max));
    this.#showFrom(monthOf(this.focus));
  }

  /** Any day of a month within the limits can have the focus, whether it can be picked or not. */
  moveTo(day: Day): void {
    this.focus = clamp(day, firstDayOf(monthOf(this.days.min)), lastDayOf(monthOf(this.days.max)));
    const month = monthOf(this.focus);
    this.#showFrom(clamp(this.first, month - this.monthCount + 1, month));
  }

  #showFrom(month: Month): void {
    this.first = Math.max(monthOf(this.days.min), Math.min(month, monthOf(this.days.max) - this.monthCount + 1));
  }

  #moveMonths(count: number): void {
    const month = clamp(monthOf(this.focus) + count, monthOf(this.days.min), monthOf(this.days.max));
    this.moveTo(dayIn(month, dateOf(this.focus)));
  }

  /** The first and last month that the page covers. */
  get shown(): [Month, Month] {
    if (this.page === 'days') return [this.first, this.first + this.monthCount - 1];
    const size = MONTHS_IN[this.page];
    const first = Math.floor(monthOf(this.focus) / size) * size;
    return [first, first + size - 1];
  }

  canTurn(direction: 1 | -1): boolean {
    const [first, last] = this.shown;
    return direction < 0 ? first > monthOf(this.days.min) : last < monthOf(this.days.max);
  }

  /** Goes to the next or the previous month, year or century. */
  turn(direction: 1 | -1, months = MONTHS_IN[this.page]): void {
    const first = this.first + direction * months;
    this.#moveMonths(direction * months);
    this.#showFrom(first);
    this.moveTo(this.focus);
  }

  /** Applies a key of the grid. Returns false for any other. */
  press(key: string, shift: boolean): boolean {
    const { page, focus } = this;
    const columns = COLUMNS[page];
    const right = this.config.rtl ? -1 : 1;
    const month = monthOf(focus);
    const column =
      page === 'days' ? columnOf(focus, this.config.firstDay) : (page === 'months' ? month : yearOf(month)) % columns;
    const steps = new Map([
      ['ArrowLeft', -right],
      ['ArrowRight', right],
      ['ArrowUp', -columns],
      ['ArrowDown', columns],
      ['Home', -column],
      ['End', columns - 1 - column],
    ]).get(key);
    if (steps !== undefined) {
      if (page === 'days') this.moveTo(focus + steps);
      else this.#moveMonths(page === 'months' ? steps : steps * 12);
    } else if (key === 'PageUp' || key === 'PageDown') {
      this.turn(key === 'PageUp' ? -1 : 1, page === 'days' && shift ? 12 : undefined);
    } else {
      return false;
    }
    this.hovered = undefined;
    return true;
  }

  /** The days that a cell of this page stands for. */
  spanOf(day: Day): Span {
    if (this.page === 'days') return [day, day];
    const month = monthOf(day);
    const [first, last] = this.page === 'months' ? [month, month] : [yearOf(month) * 12, yearOf(month) * 12 + 11];
    return [firstDayOf(first), lastDayOf(last)];
  }

  canPick(day: Day): boolean {
    const [first, last] = this.spanOf(day);
    if (this.page !== this.home) return first <= this.days.max && last >= this.days.min;
    if (this.anchor === undefined || this.config.spans) return this.days.allows(first);
    const [from, to] = this.days.reachFrom(this.anchor);
    return this.days.allows(day) && day >= from && day <= to;
  }

  /** Picks a cell. Gives the new value once there is one: a year leads to its months, and one end to the other. */
  pick(day: Day): Span | undefined {
    if (!this.canPick(day)) return undefined;
    if (this.page !== this.home) {
      const months = monthOf(day) - monthOf(this.focus);
      this.#moveMonths(this.page === 'months' ? months : (yearOf(monthOf(day)) - yearOf(monthOf(this.focus))) * 12);
      this.page = this.page === 'years' ? 'months' : 'days';
      this.#showFrom(monthOf(this.focus));
      return undefined;
    }
    this.moveTo(day);
    const [first] = this.spanOf(day);
    if (this.config.mode !== 'RANGE') return [first, first];
    const { anchor } = this;
    this.anchor = anchor === undefined ? day : undefined;
    return anchor === undefined ? undefined : ordered(anchor, day);
  }
}
