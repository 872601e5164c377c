// A checklist's rules, with no DOM. The types and `reduce` are the twins of those in ChecklistWire.java.
import type { CheckState } from '../checkbox/check-state.js';
import { expand, type Runs, scanner, toRuns } from './runs.js';

export interface Span {
  start: number;
  end: number;
}

export interface Section extends Span {
  label: string;
}

export interface RowData {
  keys: Runs;
  labels: string[];
  values: string[] | null;
  descriptions: Record<number, string>;
  disabled: Runs;
  sections: Section[];
  placed: number;
}

export interface Ticks {
  ticked: Runs;
  remembered: Runs | null;
  unlisted: string[];
}

export interface Edit {
  keys: Runs;
  to: boolean | null;
  filter: string;
  parent: boolean;
  count: number;
}

export type Policy = 'MIXED_CLEARS' | 'MIXED_SELECTS' | 'CYCLE';

/** A 0 or 1 for each row. */
export type Flags = Uint8Array;

export const NO_ROWS: RowData = {
  keys: [],
  labels: [],
  values: null,
  descriptions: {},
  disabled: [],
  sections: [],
  placed: 0,
};
export const NO_TICKS: Ticks = { ticked: [], remembered: null, unlisted: [] };

const PLAIN: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ', ß: 'ss' };

const fold = (text: string) =>
  text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\p{M}øłđıςß]/gu, (letter) => PLAIN[letter] ?? '')
    .trim();

export class Rows {
  readonly keys: number[];
  readonly disabled: Flags;
  /** Placed rows that the application has hidden. Only the browser knows of them, so edits leave out their keys. */
  away = new Set<number>();
  /** The rows in the order of their keys. */
  readonly #byKey: number[];
  #folded: string[] | undefined;
  #lastMatch: [string, Flags] | undefined;

  constructor(readonly data: RowData) {
    const keys = (this.keys = expand(data.keys));
    this.#byKey = keys.map((_, row) => row).sort((a, b) => Number(keys[a]) - Number(keys[b]));
    this.disabled = this.flags(data.disabled);
  }

  get all(): Span {
    return { start: 0, end: this.keys.length };
  }

  flags(runs: Runs): Flags {
    const flags = new Uint8Array(this.keys.length);
    const contains = scanner(runs);
    for (const row of this.#byKey) flags[row] = Number(contains(Number(this.keys[row])));
    return flags;
  }

  /** The rows whose label, or whose section's, contains the text. */
  matching(filter: string): Flags {
    const wanted = fold(filter);
    if (this.#lastMatch?.[0] !== wanted) {
      const shown = new Uint8Array(this.keys.length).fill(1);
      if (wanted) {
        (this.#folded ??= this.data.labels.map(fold)).forEach(
          (label, row) => (shown[row] = Number(label.includes(wanted))),
        );
        for (const { label, start, end } of this.data.sections)
          if (fold(label).includes(wanted)) shown.fill(1, start, end);
      }
      this.#lastMatch = [wanted, shown];
    }
    return this.#lastMatch[1];
  }

  /** The rows that the user can change under a filter. */
  usable(filter: string): Flags {
    return only(this.matching(filter), this.disabled, 0);
  }

  /** The edit that gives the usable rows of a span a state, or with null their remembered one. */
  edit(span: Span, to: boolean | null, filter: string, parent: boolean): Edit {
    let keys = this.#runsOf((row) => row >= span.start && row < span.end && !this.away.has(row));
    // One run for the whole list, whatever gaps deleted rows have left. Later rows get higher keys, outside it.
    if (keys.length && !this.away.size && span.end - span.start === this.keys.length)
      keys = [Number(keys[0]), keys.slice(1).reduce((a, b) => a + b)];
    return { keys, to, filter, parent, count: counter(this.#present(this.usable(filter)))(span) };
  }

  reduce(ticks: Ticks, edit: Edit): Ticks {
    const before = ticks.remembered ?? ticks.ticked;
    const [named, usable, ticked] = [this.flags(edit.keys), this.usable(edit.filter), this.flags(ticks.ticked)];
    const remembered = edit.to === null ? this.flags(before) : undefined;
    return {
      ...ticks,
      ticked: this.#runsOf((row) => !!(named[row] && usable[row] ? (edit.to ?? remembered?.[row]) : ticked[row])),
      remembered: edit.parent ? before : null,
    };
  }

  /**
   * Gives the state of a parent box, and whether it can be clicked. It stands for the rows that a click can change, so
   * that it never gets stuck. If there are none, it stands for those that are shown.
   */
  parentStates(ticked: Flags, filter: string): (span: Span) => [CheckState, boolean] {
    const tally = (among: Flags) => {
      const [total, on] = [counter(among), counter(only(among, ticked, 1))];
      return (span: Span): CheckState | undefined =>
        total(span) ? (on(span) ? (on(span) === total(span) ? 'CHECKED' : 'MIXED') : 'UNCHECKED') : undefined;
    };
    const [usable, shown] = [tally(this.#present(this.usable(filter))), tally(this.#present(this.matching(filter)))];
    return (span) => [usable(span) ?? shown(span) ?? 'UNCHECKED', !!usable(span)];
  }

  /** The edit that a click on a parent box makes. */
  parentEdit(ticks: Ticks, span: Span, filter: string, policy: Policy): Edit {
    const stateOf = (runs: Runs) => this.parentStates(this.flags(runs), filter)(span)[0];
    const state = stateOf(ticks.ticked);
    const restores = policy === 'CYCLE' && state === 'UNCHECKED' && stateOf(ticks.remembered ?? []) === 'MIXED';
    const to = state === 'MIXED' ? policy !== 'MIXED_CLEARS' : state === 'UNCHECKED';
    return this.edit(span, restores ? null : to, filter, true);
  }

  #present(flags: Flags): Flags {
    return this.away.size ? flags.map((flag, row) => (this.away.has(row) ? 0 : flag)) : flags;
  }

  #runsOf(include: (row: number) => boolean): Runs {
    return toRuns(this.#byKey.filter(include).map((row) => Number(this.keys[row])));
  }
}

/** Keeps the flags of the rows where `other` is as wanted. Each click runs this, and a typed array's `map` is slow. */
function only(flags: Flags, other: Flags, wanted: 0 | 1): Flags {
  const kept = flags.slice();
  for (let row = 0; row < kept.length; row++) if (other[row] !== wanted) kept[row] = 0;
  return kept;
}

/** Counts the set flags of any span at once, so that many sections cost no more than one. */
export function counter(flags: Flags): (span: Span) => number {
  const sums = new Uint32Array(flags.length + 1);
  for (let row = 0; row < flags.length; row++) sums[row + 1] = Number(sums[row]) + Number(flags[row]);
  return ({ start, end }) => Number(sums[end]) - Number(sums[start]);
}
