// A checklist's rules, with no DOM. The types and `reduce` are the twins of those in ChecklistWire.java.
import type { CheckState } from '../checkbox/check-state.js';
import { counter, type Flags, only, type Span } from './flags.js';
import { type Runs, scanner, toRuns } from './runs.js';

/** An item or a section's heading. See Row.java. */
export interface RowData {
  key: number;
  label: string;
  value: string;
  kind?: 'SECTION' | 'PLACED' | 'HIDDEN';
  /** How many of the rows that follow are inside this one. */
  size?: number;
  description?: string;
  disabled?: boolean;
}

export interface Ticks {
  flipped: Runs;
  remembered: Runs | null;
  unlisted: string[];
}

export interface Edit {
  keys: Runs;
  to: boolean | null;
  parent: boolean;
}

export type Policy = 'MIXED_CLEARS' | 'MIXED_SELECTS' | 'CYCLE';
export type TreeMode = 'LEAVES' | 'LEAVES_AND_PARENTS' | 'INDEPENDENT';

export const NO_TICKS: Ticks = { flipped: [], remembered: null, unlisted: [] };

export class Rows {
  readonly keys: number[];
  readonly all: Span;
  /** The positions of the sections and of a tree's parents. */
  readonly branches: number[] = [];
  /** The rows with a tick of their own. */
  readonly tickable: Flags;
  /** The rows that no data provider's filter hides. */
  readonly listed: Flags;
  /** What the journal has as ticked. */
  journalled: Flags;
  /** Placed rows that the application has hidden. Only the browser knows of them, so edits leave out their keys. */
  readonly away = new Set<number>();
  readonly #editable: Flags;
  /** The rows in the order of their keys. */
  readonly #byKey: number[];

  constructor(
    readonly data: RowData[],
    readonly treeMode?: TreeMode,
  ) {
    const keys = (this.keys = data.map(({ key }) => key));
    const flags = () => new Uint8Array(keys.length);
    this.all = { start: 0, end: keys.length };
    this.#byKey = keys.map((_, row) => row).sort((a, b) => Number(keys[a]) - Number(keys[b]));
    [this.tickable, this.listed, this.journalled, this.#editable] = [flags(), flags(), flags(), flags()];
    data.forEach(({ size, kind, disabled }, row) => {
      const [tickable, listed] = [!size || treeMode === 'INDEPENDENT', kind !== 'HIDDEN'];
      if (size) this.branches.push(row);
      this.tickable[row] = Number(tickable);
      this.listed[row] = Number(listed);
      this.#editable[row] = Number(tickable && listed && !disabled);
    });
  }

  at(row: number): RowData {
    return this.data[row] as RowData;
  }

  inside(row: number): Span {
    return { start: row + 1, end: row + 1 + (this.at(row).size ?? 0) };
  }

  /** The rows that are ticked if these keys differ from the journal. */
  ticked(flipped: Runs): Flags {
    const flags = this.#flags(flipped);
    for (let row = 0; row < flags.length; row++) flags[row] = Number(flags[row] !== this.journalled[row]);
    return flags;
  }

  /** The edit that gives the shown rows of a span a state, or with null their remembered one. */
  edit(span: Span, to: boolean | null, shown: Flags, parent: boolean): Edit {
    const present = this.#present(shown);
    let keys = this.#runsOf((row) => row >= span.start && row < span.end && !!present[row]);
    // One run for the whole list, whatever gaps deleted rows have left. Later rows get higher keys, outside it.
    if (keys.length && counter(present)(span) === this.keys.length)
      keys = [Number(keys[0]), keys.slice(1).reduce((a, b) => a + b)];
    return { keys, to, parent };
  }

  reduce(ticks: Ticks, { keys, to, parent }: Edit): Ticks {
    const before = ticks.remembered ?? ticks.flipped;
    const [named, flipped] = [only(this.#flags(keys), this.#editable), this.#flags(ticks.flipped)];
    const remembered = to === null ? this.#flags(before) : undefined;
    return {
      ...ticks,
      flipped: this.#runsOf((row) =>
        named[row] ? (remembered ? !!remembered[row] : to !== !!this.journalled[row]) : !!flipped[row],
      ),
      remembered: parent ? before : null,
    };
  }

  /**
   * Gives the state of a parent box, and whether it can be clicked. It stands for the rows that a click can change, so
   * that it never gets stuck. If there are none, it stands for those that are shown.
   */
  parentStates(ticked: Flags, shown: Flags): (span: Span) => [CheckState, boolean] {
    const present = only(this.#present(shown), this.tickable);
    const [usable, seen] = [tally(only(present, this.#editable), ticked), tally(present, ticked)];
    return (span) => [usable(span) ?? seen(span) ?? 'UNCHECKED', !!usable(span)];
  }

  /** Where the value holds parents, tells the state of each by all its leaves, whichever are shown or enabled. */
  memberStates(ticked: Flags): ((span: Span) => CheckState | undefined) | undefined {
    return this.treeMode === 'LEAVES_AND_PARENTS' ? tally(this.tickable, ticked) : undefined;
  }

  /** What a form submits for the rows that are in the value. */
  values(ticked: Flags): string[] {
    const stateOf = this.memberStates(ticked);
    return this.data
      .filter(({ size }, row) => ticked[row] || (size && stateOf?.(this.inside(row)) === 'CHECKED'))
      .map(({ value }) => value);
  }

  /** The edit that a click on a parent box makes. */
  parentEdit(ticks: Ticks, span: Span, shown: Flags, policy: Policy): Edit {
    const stateOf = (flipped: Runs) => this.parentStates(this.ticked(flipped), shown)(span)[0];
    const state = stateOf(ticks.flipped);
    const restores =
      policy === 'CYCLE' && state === 'UNCHECKED' && stateOf(ticks.remembered ?? ticks.flipped) === 'MIXED';
    const to = state === 'MIXED' ? policy !== 'MIXED_CLEARS' : state === 'UNCHECKED';
    return this.edit(span, restores ? null : to, shown, true);
  }

  #flags(runs: Runs): Flags {
    const flags = new Uint8Array(this.keys.length);
    const contains = scanner(runs);
    if (runs.length) for (const row of this.#byKey) flags[row] = Number(contains(Number(this.keys[row])));
    return flags;
  }

  #present(flags: Flags): Flags {
    return this.away.size ? flags.map((flag, row) => (this.away.has(row) ? 0 : flag)) : flags;
  }

  #runsOf(include: (row: number) => boolean): Runs {
    return toRuns(this.#byKey.filter(include).map((row) => Number(this.keys[row])));
  }
}

function tally(among: Flags, ticked: Flags): (span: Span) => CheckState | undefined {
  const [total, on] = [counter(among), counter(only(among, ticked))];
  return (span) =>
    total(span) ? (on(span) ? (on(span) === total(span) ? 'CHECKED' : 'MIXED') : 'UNCHECKED') : undefined;
}
