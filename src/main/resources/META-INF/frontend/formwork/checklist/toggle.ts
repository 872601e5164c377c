import { create, setAttribute, setReferences } from '../field/dom.js';
import type { Row } from './row.js';

/** What a branch's row has beyond its box: the button that opens it, and while it is closed, its count. */
export class Toggle {
  readonly button = create('button', { type: 'button', class: 'fw-toggle' });
  readonly #count = create('span', { class: 'fw-count', 'aria-hidden': 'true' });
  readonly #row: Row;
  #shown = '';

  constructor(row: Row) {
    this.#row = row;
  }

  /** Without `open`, the branch cannot be collapsed. */
  show(open: boolean | undefined, name: string, count: string, disabled: boolean, tabIndex?: number): void {
    const { button } = this;
    const { element, input } = this.#row;
    if (open === undefined && !this.#shown) return;
    if (open === undefined) button.remove();
    else if (element.previousSibling !== button) element.before(button);
    const shown = [open, name, count, disabled, tabIndex].join();
    if (shown === this.#shown) return;
    this.#shown = shown;
    for (const control of [button, input]) setAttribute(control, 'aria-expanded', open?.toString());
    setAttribute(button, 'tabindex', tabIndex);
    button.ariaLabel = name;
    button.disabled = disabled;
    this.#count.textContent = count;
    if (count) element.append(this.#count);
    else this.#count.remove();
    this.#row.count = count ? this.#count : undefined;
    setReferences(input, 'aria-describedby', this.#row.notes);
  }
}
