import type { CheckState } from '../checkbox/check-state.js';
import { create, idOf, setAttribute, setReferences } from '../field/dom.js';
import { boxChanged, IN_FIREFOX } from '../field/orca.js';
import type { Toggle } from './toggle.js';

const template = create(
  'label',
  { class: 'fw-row' },
  create('input', { type: 'checkbox', class: 'fw-box', autocomplete: 'off' }),
  ' ',
);

/** What all the rows of a list have in common. A new object stands for a change. */
export interface Shared {
  name: string | null;
  form: string | null;
  disabled: boolean;
  readonly: boolean;
  tabIndex: number | undefined;
  /** The markup of custom indicators, by the state that they show. */
  indicators: Partial<Record<CheckState, Element>>;
}

/**
 * One box with its label. A long list has a great many, so a row is two elements with no shadow root, and touches
 * the DOM only for what has changed.
 */
export class Row {
  readonly element = template.cloneNode(true) as HTMLLabelElement;
  readonly input = this.element.firstChild as HTMLInputElement;
  /** Only a branch has these two. */
  toggle: Toggle | undefined;
  count: HTMLElement | undefined;
  #description: HTMLElement | undefined;
  #descriptionText: string | undefined;
  #content = this.element.lastChild as ChildNode;
  #label: string | Element | undefined;
  #value: string | undefined;
  #shared: Shared | undefined;
  #indicator: HTMLElement | undefined;
  #state: CheckState = 'UNCHECKED';
  #stateIsShown = true;
  #disabled = false;
  #hidden = false;

  setLabel(label: string | Element): void {
    if (label === this.#label) return;
    if (typeof label === 'string' && this.#content instanceof Text) {
      this.#content.data = label;
    } else {
      const content = typeof label === 'string' ? new Text(label) : label;
      this.#content.replaceWith(content);
      this.#content = content;
    }
    // Firefox reads no name from a label that it has not laid out, as in a chunk that is off screen.
    // In Chromium, a name of the input's own would have the label read as well.
    if (IN_FIREFOX) {
      // A component's present text is used where it can be read, and this copy elsewhere.
      setAttribute(this.input, 'aria-label', typeof label === 'string' ? label : label.textContent);
      setAttribute(this.input, 'aria-labelledby', typeof label !== 'string' && idOf(label));
    }
    this.#label = label;
  }

  /** What describes the box. */
  get notes(): (HTMLElement | undefined)[] {
    return [this.#description, this.count];
  }

  setDescription(text: string | undefined): void {
    if (text === this.#descriptionText) return;
    this.#descriptionText = text;
    this.#description?.remove();
    // Hidden from the label, whose text is the name. The input refers to it as its description.
    this.#description = text
      ? this.element.appendChild(create('span', { class: 'fw-description', 'aria-hidden': 'true' }, text))
      : undefined;
    setReferences(this.input, 'aria-describedby', this.notes);
  }

  configure(shared: Shared, disabled: boolean, value?: string): void {
    const { input } = this;
    const old = this.#shared;
    this.#shared = shared;
    if (old !== shared) {
      if (shared.name || old?.name) setAttribute(input, 'name', shared.name);
      if (shared.form || old?.form) setAttribute(input, 'form', shared.form);
      if (shared.readonly || old?.readonly) setAttribute(input, 'aria-readonly', shared.readonly);
      if (shared.tabIndex || old?.tabIndex) setAttribute(input, 'tabindex', shared.tabIndex);
      if (old) this.#showIndicator();
    }
    if (shared.name && value !== undefined && value !== this.#value) input.value = this.#value = value;
    if (this.#disabled !== (disabled || shared.disabled)) input.disabled = this.#disabled = disabled || shared.disabled;
  }

  show(state: CheckState, hidden: boolean): void {
    if (state !== this.#state || !this.#stateIsShown) {
      boxChanged(this.input, this.#state, state);
      this.input.checked = state === 'CHECKED';
      this.input.indeterminate = state === 'MIXED';
      this.#state = state;
      this.#stateIsShown = true;
      this.#showIndicator();
    }
    if (hidden !== this.#hidden) this.element.hidden = this.#hidden = hidden;
  }

  /** The browser has changed the input itself, by a click or a reset. */
  forget(): void {
    this.#stateIsShown = false;
  }

  #showIndicator(): void {
    const source = this.#shared?.indicators[this.#state];
    this.#indicator?.remove();
    this.#indicator = undefined;
    if (source) {
      const copy = source.cloneNode(true) as Element;
      copy.removeAttribute('slot');
      copy.removeAttribute('id');
      this.#indicator = create('span', { class: 'fw-indicator', 'aria-hidden': 'true' }, copy);
      this.input.after(this.#indicator);
    }
  }
}
