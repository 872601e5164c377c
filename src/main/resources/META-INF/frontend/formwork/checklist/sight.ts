import { Filter } from './filter.js';
import type { Flags } from './flags.js';
import type { Rows } from './state.js';

/** What the user has in view: what passes the filter, and which branches are open. None of it is the value. */
export class Sight {
  /** The rows that pass the filter, also inside closed branches. Parent boxes act on exactly these. */
  shown: Flags = new Uint8Array();
  /** Those of them that are in no closed branch. */
  visible: Flags = new Uint8Array();
  onlySelected = false;
  collapsible = false;
  /** The keys of the branches that are not as they start: a section open, a tree node closed. */
  toggled = new Set<number>();
  readonly #filter = new Filter();
  /** A filter opens every branch, and leaves `toggled` for afterwards. */
  readonly #closedInFilter = new Set<number>();
  /** Rows stay while they are being unticked, so that the next click does not land on another. */
  readonly #kept = new Set<number>();
  #criteria = '';

  get filtering(): boolean {
    return this.onlySelected || this.#filter.words.length > 0;
  }

  update(rows: Rows, ticked: Flags, text: string): void {
    const criteria = `${this.onlySelected}${text}`;
    if (criteria !== this.#criteria) {
      this.#criteria = criteria;
      this.#closedInFilter.clear();
      this.#kept.clear();
    }
    const selected = (row: number) => ticked[row] || this.#kept.has(rows.at(row).key);
    this.shown = this.#filter.shown(rows, text, this.onlySelected ? selected : undefined);
    this.visible = this.shown.slice();
    for (const row of rows.branches) if (!this.isOpen(rows, row)) this.visible.fill(0, row + 1, rows.inside(row).end);
  }

  /** The user is about to change the ticks. */
  keepShown(rows: Rows): void {
    if (this.onlySelected) rows.keys.forEach((key, row) => this.shown[row] && this.#kept.add(key));
  }

  isOpen(rows: Rows, row: number): boolean {
    const { key, kind } = rows.at(row);
    if (!this.collapsible) return true;
    return this.filtering ? !this.#closedInFilter.has(key) : (kind === 'SECTION') !== this.toggled.has(key);
  }

  /** Opens or closes a branch. Returns whether that outlasts the filter. */
  flip(key: number): boolean {
    const keys = this.filtering ? this.#closedInFilter : this.toggled;
    if (!keys.delete(key)) keys.add(key);
    return !this.filtering;
  }
}
