import { create, setAttribute } from '../field/dom.js';
import { counter, type Span } from './flags.js';
import type { Row } from './row.js';
import type { Sight } from './sight.js';
import type { Rows } from './state.js';

/** How many rows the browser may skip laying out as one, while they are off screen. */
const CHUNK_ROWS = 100;

interface Branch {
  position: number;
  element: HTMLElement;
  /** Missing in a tree until the branch is first opened. */
  body?: HTMLElement;
  label?: string;
}

interface Chunk extends Span {
  element: HTMLElement;
  lines?: number;
}

const setHidden = (element: HTMLElement, hidden: boolean) => {
  if (element.hidden !== hidden) element.hidden = hidden;
};

/** Arranges the data rows in their branches, and a long list in chunks. */
export class Outline {
  readonly element = create('div', { slot: 'rows', class: 'fw-rows' });
  readonly #rowAt: (position: number) => Row;
  #branches: Branch[] = [];
  #chunks: Chunk[] = [];

  constructor(rowAt: (position: number) => Row) {
    this.#rowAt = rowAt;
  }

  /** Starts over with the rows up to `end`. `show` then fills the branches. */
  build(rows: Rows, end: number): void {
    this.#branches = [];
    this.#chunks = [];
    this.element.replaceChildren(this.#fill(rows, { start: 0, end }));
  }

  /** Opens and hides the branches, and tells the browser how tall the chunks that it skips are. */
  show(rows: Rows, sight: Sight): void {
    for (const branch of this.#branches) {
      const { position, element } = branch;
      const open = sight.isOpen(rows, position);
      // A section's inputs are always there, since a form submits them.
      if (!rows.treeMode || (open && sight.visible[position]))
        branch.body ??= element.appendChild(
          create('div', { class: 'fw-rows' }, this.#fill(rows, rows.inside(position))),
        );
      if (branch.body) setHidden(branch.body, !open);
      setHidden(element, !sight.shown[position]);
      const { label } = rows.at(position);
      if (label !== branch.label) setAttribute(element, 'aria-label', (branch.label = label));
    }
    const countLines = counter(sight.visible);
    for (const chunk of this.#chunks) {
      const lines = countLines(chunk);
      if (lines !== chunk.lines) {
        chunk.lines = lines;
        chunk.element.hidden = !lines;
        // With "auto" the browser remembers the real height, which a filter or a closed branch makes wrong.
        const remember = lines === chunk.end - chunk.start ? 'auto ' : '';
        chunk.element.style.containIntrinsicBlockSize = `${remember}calc(${lines} * var(--_row-height))`;
      }
    }
  }

  #fill(rows: Rows, span: Span): Node {
    const content = new DocumentFragment();
    const long = rows.keys.length > 2 * CHUNK_ROWS && span.end - span.start > CHUNK_ROWS;
    let chunk: Chunk | undefined;
    for (let position = span.start; position < span.end;) {
      const { end } = rows.inside(position);
      const row = this.#rowAt(position);
      let element: HTMLElement = row.element;
      if (row.toggle) {
        element = create('div', { class: 'fw-section', role: 'group' }, element);
        this.#branches.push({ position, element });
      }
      // A long branch has chunks of its own.
      if (!long || end - position > CHUNK_ROWS) {
        chunk = undefined;
      } else if (!chunk || chunk.end - chunk.start >= CHUNK_ROWS) {
        chunk = { start: position, end, element: content.appendChild(create('div', { class: 'fw-chunk' })) };
        this.#chunks.push(chunk);
      }
      (chunk?.element ?? content).appendChild(element);
      if (chunk) chunk.end = end;
      position = end;
    }
    return content;
  }
}
