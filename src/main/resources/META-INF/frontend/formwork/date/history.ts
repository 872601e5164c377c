import { type Digits, sameDigits } from './model.js';

export interface Snapshot {
  entries: Digits[];
  focus: number;
}

const MAX_KEPT = 100;

/** What undo and redo go back to. The browser's own history knows nothing of digits that were moved or padded. */
export class History {
  #past: Snapshot[] = [];
  #future: Snapshot[] = [];

  /** Notes how things stand before an edit. */
  record({ entries, focus }: Snapshot): void {
    this.#past = [...this.#past.slice(-MAX_KEPT), { entries, focus }];
    this.#future = [];
  }

  /** The nearest other state before or after this one, if there is one. */
  travel({ entries, focus }: Snapshot, back: boolean): Snapshot | undefined {
    const [from, to] = back ? [this.#past, this.#future] : [this.#future, this.#past];
    let found;
    do found = from.pop();
    while (found && sameDigits(found.entries, entries));
    if (found) to.push({ entries, focus });
    return found;
  }
}
