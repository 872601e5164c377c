import type { Digits } from './model.js';
import { type Place, type Reading, readTyped } from './reader/index.js';

/** What a person types in one go. It is kept as text, and read again from its start after each key. */
export class Run {
  text = '';
  /** The readings of the text so far, each with the length that it covers. */
  #readings: [number, Reading][] = [];

  /** `base` is the digits that the text is typed over, and `original` those before a selection was replaced. */
  constructor(
    readonly place: Place,
    readonly base: Digits[],
    readonly original: Digits[],
    readonly atOnce: boolean,
  ) {}

  /** The best reading so far. */
  get reading(): Reading | undefined {
    return this.#readings.at(-1)?.[1];
  }

  /** The end of the text, which that reading does not cover. */
  get pending(): string {
    return this.text.slice(this.#readings.at(-1)?.[0]);
  }

  /** Whether the text can end here. */
  get readable(): boolean {
    return !this.pending && !this.reading?.doubtful;
  }

  setText(text: string): void {
    this.text = text;
    this.#readings = this.#readings.filter(([length]) => length < text.length);
    const reading = readTyped(text, this.place, this.atOnce);
    if (reading) this.#readings.push([text.length, reading]);
  }
}
