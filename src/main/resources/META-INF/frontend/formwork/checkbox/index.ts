import { create, idOf, setAttribute } from '../field/dom.js';
import { FieldElement, type FieldKind, fieldSheets, shadowContent } from '../field/field-element.js';
import { boxChanged } from '../field/orca.js';
import boxStyles from './box.css';
import type { CheckState } from './check-state.js';
import checkboxStyles from './checkbox.css';
import structureStyles from './structure.css';

const kind: FieldKind = {
  content: shadowContent(create('div', { part: 'checkbox', 'aria-hidden': 'true' }), create('slot', { name: 'input' })),
  sheets: fieldSheets(structureStyles, boxStyles, checkboxStyles),
};

const INPUT = create('input', { type: 'checkbox', slot: 'input', autocomplete: 'off' });

// A click on the label is followed by one on the input, and Java's click listeners should hear one. A link's has to
// reach the router.
function labelClicked(event: Event): void {
  if (!(event.target as Element).closest('a')) event.stopPropagation();
}

class CheckboxElement extends FieldElement {
  declare triState?: boolean;
  declare submitValue?: string;
  declare description?: string;

  protected readonly channel = this.sync<CheckState>('value', 'UNCHECKED');
  readonly #input = INPUT.cloneNode() as HTMLInputElement;
  readonly #box = this.root.firstChild?.nextSibling as HTMLElement;
  #drawn: CheckState | undefined;

  constructor() {
    super(kind);
    this.#input.addEventListener('click', (event) => {
      if (this.readonly) return event.preventDefault();
      const state = this.channel.state;
      this.#change(state === 'CHECKED' ? 'UNCHECKED' : state === 'UNCHECKED' && this.triState ? 'MIXED' : 'CHECKED');
    });
    this.root.firstChild?.addEventListener('click', labelClicked);
  }

  get checked(): boolean {
    return this.channel.state === 'CHECKED';
  }

  /** Changes the value as the user would, so not that of a read-only or disabled box. */
  set checked(checked: boolean) {
    const state = checked ? 'CHECKED' : 'UNCHECKED';
    if (state !== this.channel.state && !this.readonly && !this.isDisabled) this.#change(state);
  }

  get indeterminate(): boolean {
    return this.channel.state === 'MIXED';
  }

  override click(): void {
    this.#input.click();
  }

  override get ariaTarget(): HTMLElement {
    return this.#input;
  }

  protected focusTarget(): HTMLElement {
    return this.#input;
  }

  protected override focusMoved(event: FocusEvent): void {
    super.focusMoved(event);
    this.requestRender();
  }

  protected renderControl(label: Element | undefined): void {
    const input = this.#input;
    const state = this.channel.state;
    const [checked, mixed] = [state === 'CHECKED', state === 'MIXED'];
    this.keep(input);
    this.notes.unshift(this.slotText('description', this.description));
    if (label) setAttribute(label, 'for', idOf(input));
    // A label elsewhere is for this element, and has to name the input. Looking for one takes a pass over the page.
    else if (this.id && !this.accessibleName && !input.hasAttribute('aria-labelledby'))
      setAttribute(input, 'aria-labelledby', ([...this.internals.labels] as Element[]).map(idOf).join(' '));

    boxChanged(input, this.#drawn, state);
    this.#drawn = state;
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
    this.#box.className = [
      'fw-box',
      (checked || mixed) && 'on',
      mixed && 'mixed',
      this.readonly && 'readonly',
      this.isDisabled && 'disabled',
      this.hasAttribute('focus-ring') && 'ring',
      indicator && 'custom',
    ]
      .filter(Boolean)
      .join(' ');

    this.internals.setFormValue(checked ? (this.submitValue ?? 'on') : null);
    this.setValidity(this.triState ? mixed : !checked);
  }

  #change(state: CheckState): void {
    this.channel.send(state);
    this.render();
  }
}

// A click on the element itself that no press there began is from a label for it. Only the input's is passed on.
let pressed: EventTarget[] = [];
addEventListener('pointerdown', (event) => (pressed = event.composedPath()), true);
addEventListener(
  'click',
  (event) => {
    const target = event.composedPath()[0];
    if (target instanceof CheckboxElement && !pressed.includes(target)) {
      event.stopPropagation();
      target.focus();
      target.click();
    }
    pressed = [];
  },
  true,
);

CheckboxElement.define('fw-checkbox', ['triState', 'submitValue', 'description']);
