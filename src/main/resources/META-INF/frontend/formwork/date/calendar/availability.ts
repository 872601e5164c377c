import {
  clamp,
  type Day,
  dayOf,
  FIRST_MONTH,
  firstDayOf,
  isoOf,
  LAST_MONTH,
  lastDayOf,
  type Month,
  monthIso,
  monthOf,
} from './days.js';
import type { Answer, Config, DayInfo } from './wire.js';

const MAX_MONTHS = 36;

/** Which days can be picked: the limits, and what the server has said of each month. It never waits for an answer. */
export class Availability {
  min: Day = 0;
  max: Day = 0;
  presets: string[] = [];
  #revision = 0;
  /** Kept when they go stale, so that prices do not flicker. */
  readonly #days = new Map<Day, DayInfo>();
  readonly #fresh = new Set<Month>();
  readonly #asked = new Set<Month>();

  configure({ min, max, mode, revision = 0 }: Config): void {
    const [first, last] = [firstDayOf(FIRST_MONTH), lastDayOf(LAST_MONTH)];
    this.min = min ? clamp(dayOf(min), first, last) : first;
    this.max = max ? clamp(dayOf(max), first, last) : last;
    if (mode === 'MONTH') this.max = lastDayOf(monthOf(this.max));
    if (revision === this.#revision) return;
    this.#revision = revision;
    this.presets = [];
    if (!revision) this.#days.clear();
    this.expire();
  }

  /** Has every month asked for again. */
  expire(): void {
    this.#fresh.clear();
    this.#asked.clear();
  }

  receive({ revision, from, months, days, presets }: Answer): void {
    if (revision !== this.#revision) return;
    const first = monthOf(dayOf(from));
    for (let month = first; month < first + months; month++) this.#fresh.add(month);
    for (let day = firstDayOf(first); day < firstDayOf(first + months); day++) {
      const info = days[isoOf(day)];
      if (info) this.#days.set(day, info);
      else this.#days.delete(day);
    }
    this.presets = presets;
  }

  /**
   * What to ask so that these months are known, if anything. It includes those that have been asked for and not
   * answered: of several questions in one request, only the last gets its answer.
   */
  question(first: Month, last: Month): { from: string; months: number } | undefined {
    const missing: Month[] = [];
    for (let month = Math.max(first, FIRST_MONTH); month <= Math.min(last, LAST_MONTH); month++)
      if (!this.knows(month)) missing.push(month);
    if (missing.every((month) => this.#asked.has(month))) return undefined;
    const from = missing[0] as Month;
    const months = Math.min((missing.at(-1) as Month) - from + 1, MAX_MONTHS);
    this.#asked.clear();
    for (let month = from; month < from + months; month++) this.#asked.add(month);
    return { from: monthIso(from), months };
  }

  knows(month: Month): boolean {
    return !this.#revision || this.#fresh.has(month);
  }

  infoOf(day: Day): DayInfo {
    return this.#days.get(day) ?? {};
  }

  /** A day that the server has not described yet can be picked. The server checks every pick. */
  allows(day: Day): boolean {
    return day >= this.min && day <= this.max && !this.#days.get(day)?.unavailable;
  }

  /** The days around one that can be reached without crossing an unavailable one. */
  reachFrom(start: Day): [Day, Day] {
    let [first, last] = [this.min, this.max];
    for (const [day, { unavailable }] of this.#days) {
      if (unavailable && day < start) first = Math.max(first, day + 1);
      if (unavailable && day > start) last = Math.min(last, day - 1);
    }
    return [first, last];
  }
}
