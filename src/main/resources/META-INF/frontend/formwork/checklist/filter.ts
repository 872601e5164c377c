import { replacements } from '../../../../org/vaadin/addons/formwork/checklist/internal/folding.json';
import { counter, type Flags } from './flags.js';
import type { RowData, Rows } from './state.js';

const RULES = Object.entries(replacements).map(([pattern, plain]) => [new RegExp(pattern, 'gu'), plain] as const);

function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return RULES.reduce(
    (folded, [pattern, plain]) => folded.replace(pattern, plain),
    text.normalize('NFKD').toLowerCase(),
  ).normalize();
}

/** Decides which rows are shown. */
export class Filter {
  words: string[] = [];
  #rows: Rows | undefined;
  #text = '';
  #matches: Flags = new Uint8Array();

  /**
   * The rows that have every word of the text in their own labels or in those above them, and the branches that lead
   * to them. With `among`, only those of its rows.
   */
  shown(rows: Rows, text: string, among?: (row: number) => unknown): Flags {
    if (rows !== this.#rows || text !== this.#text) {
      this.#rows = rows;
      this.#text = text;
      this.words = fold(text).split(' ').filter(Boolean);
      this.#matches = rows.listed.slice();
      for (const word of new Set(this.words)) {
        let foundUntil = 0;
        rows.data.forEach((data: RowData & { folded?: string }, row) => {
          if (row < foundUntil) return;
          if ((data.folded ??= fold(data.label)).includes(word)) foundUntil = rows.inside(row).end;
          else this.#matches[row] = 0;
        });
      }
    }
    const shown = among ? this.#matches.map((match, row) => (among(row) ? match : 0)) : this.#matches.slice();
    const count = counter(shown);
    for (const row of rows.branches) if (count(rows.inside(row))) shown[row] = 1;
    return shown;
  }
}
