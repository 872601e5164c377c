import { create, idOf, setAttribute } from '../field/dom.js';
import { FieldElement, type FieldKind, fieldSheets } from '../field/field-element.js';
import boxStyles from './box.css';
import type { CheckState } from './check-state.js';
import checkboxStyles from './checkbox.css';
import structureStyles from './structure.css';

const kind: FieldKind = {
  content: () => [create('div', { part: 'checkbox', 'aria-hidden': 'true' }), create('slot', { name: 'input' })],
  sheets: fieldSheets(structureStyles, boxStyles, checkboxStyles),
};

class CheckboxElement extends FieldElement {
  declare triState?: boolean;
  declare submitValue?: string;
  declare description?: string;

  readonly #channel = this.sync<CheckState>('value', 'UNCHECKED');
  readonly #input = create('input', { type: 'checkbox', slot: 'input', autocomplete: 'off' });
  readonly #box = this.root.children[1] as HTMLElement;

  constructor() {
    super(kind);
    this.#input.addEventListener('click', (event) => {
      if (this.readonly) return event.preventDefault();
      const state = this.#channel.state;
      this.#channel.send(
        state === 'CHECKED' ? 'UNCHECKED' : state === 'UNCHECKED' && this.triState ? 'MIXED' : 'CHECKED',
      );
      this.render();
    });
    // A click on the label is followed by one on the input, and Java's click listeners should hear one. A link's
    // has to reach the router.
    this.root.firstChild?.addEventListener('click', (event) => {
      if (!(event.target as Element).closest('a')) event.stopPropagation();
    });
    for (const type of ['focusin', 'focusout']) this.addEventListener(type, () => this.requestRender());
  }

  override get ariaTarget(): HTMLElement {
    return this.#input;
  }

  protected focusTarget(): HTMLElement {
    return this.#input;
  }

  protected renderControl(label: Element | undefined): void {
    const input = this.#input;
    const state = this.#channel.state;
    const [checked, mixed] = [state === 'CHECKED', state === 'MIXED'];
    this.keep(input);
    this.notes.unshift(this.slotText('description', this.description));
    if (label) setAttribute(label, 'for', idOf(input));

    input.checked = checked;
    input.indeterminate = mixed;
    input.disabled = this.isDisabled;
    setAttribute(input, 'tabindex', this.inputTabIndex);
    for (const flag of ['invalid', 'required', 'readonly'] as const) setAttribute(input, 'aria-' + flag, this[flag]);
    this.toggleAttribute('checked', checked);
    this.toggleAttribute('indeterminate', mixed);

    const indicator = (checked || mixed) && this.slotted(mixed ? 'mixed-indicator' : 'checked-indicator');
    if (indicator || this.#box.firstChild)
      this.#box.replaceChildren(indicator ? create('slot', { name: indicator.slot }) : '');
    const classes = {
      'fw-box': true,
      on: checked || mixed,
      mixed,
      readonly: this.readonly,
      disabled: this.isDisabled,
      ring: this.hasAttribute('focus-ring'),
      custom: indicator,
    };
    this.#box.className = Object.entries(classes)
      .flatMap(([name, applies]) => (applies ? name : []))
      .join(' ');

    this.internals.setFormValue(checked ? (this.submitValue ?? 'on') : null);
    this.setValidity(this.triState ? mixed : !checked);
  }
}

CheckboxElement.define('fw-checkbox', ['triState', 'submitValue', 'description']);
