import { create } from '../field/dom.js';
import { Row } from './row.js';
import type { Section, Span } from './state.js';

/** How many rows the browser may skip laying out as one, while they are off screen. */
const CHUNK_ROWS = 100;

export interface SectionView extends Section {
  row: Row;
  element: HTMLElement;
}

interface Chunk extends Span {
  element: HTMLElement;
  headings: number;
  shown?: number;
}

/** Arranges the data rows in their sections, and a long list in chunks. Every row stays in the DOM. */
export class Outline {
  readonly element = create('div', { slot: 'rows', class: 'fw-rows' });
  sections: SectionView[] = [];
  #chunks: Chunk[] = [];

  build(rows: Row[], sections: Section[]): void {
    const old = new Map(this.sections.map((section, index) => [`${index}:${section.label}`, section.row]));
    this.sections = [];
    this.#chunks = [];
    const chunked = rows.length > 2 * CHUNK_ROWS;

    const fill = (parent: ParentNode, span: Span) => {
      const long = chunked && span.end - span.start > CHUNK_ROWS;
      let chunk: Chunk | undefined;
      for (let position = span.start; position < span.end;) {
        const next = sections[this.sections.length];
        const section = next?.start === position ? next : undefined;
        const end = section?.end ?? position + 1;
        const headingsBefore = this.sections.length;
        const element = section ? sectionElement(section) : (rows[position] as Row).element;
        // A long section has chunks of its own.
        if (!long || end - position > CHUNK_ROWS) {
          chunk = undefined;
        } else if (!chunk || chunk.end - chunk.start >= CHUNK_ROWS) {
          chunk = {
            start: position,
            end,
            headings: 0,
            element: parent.appendChild(create('div', { class: 'fw-chunk' })),
          };
          this.#chunks.push(chunk);
        }
        (chunk?.element ?? parent).appendChild(element);
        if (chunk) {
          chunk.end = end;
          chunk.headings += this.sections.length - headingsBefore;
        }
        position = end;
      }
    };

    const sectionElement = (section: Section) => {
      const row = old.get(`${this.sections.length}:${section.label}`) ?? new Row();
      row.element.classList.add('fw-parent');
      row.setLabel(section.label);
      const body = create('div', { class: 'fw-rows' });
      const element = create(
        'div',
        { class: 'fw-section', role: 'group', 'aria-label': section.label },
        row.element,
        body,
      );
      this.sections.push({ ...section, row, element });
      fill(body, section);
      return element;
    };

    const content = new DocumentFragment();
    fill(content, { start: 0, end: rows.length });
    this.element.replaceChildren(content);
  }

  /** Hides what the filter has emptied, and tells the browser how tall the chunks that it skips are. */
  applyFilter(countShown: (span: Span) => number): void {
    for (const section of this.sections) {
      if (section.element.hidden !== !countShown(section)) section.element.hidden = !countShown(section);
    }
    for (const chunk of this.#chunks) {
      const shown = countShown(chunk);
      if (shown !== chunk.shown) {
        chunk.shown = shown;
        chunk.element.hidden = !shown;
        // With "auto" the browser remembers the real height, which a filter makes wrong.
        const remember = shown === chunk.end - chunk.start ? 'auto ' : '';
        chunk.element.style.containIntrinsicBlockSize = `${remember}calc(${shown + chunk.headings} * var(--_row-height))`;
      }
    }
  }
}
