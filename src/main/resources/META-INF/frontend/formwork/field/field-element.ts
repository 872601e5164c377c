import { Channel } from '../bridge/channel.js';
import { create, part, setAttribute, setReferences } from './dom.js';
import fieldStyles from './field.css';
import { usingKeyboard } from './keyboard.js';
import structureStyles from './structure.css';
import { themedSheet } from './theme.js';

const structure = themedSheet(structureStyles);
const look = themedSheet(fieldStyles);

/** What a kind of field adds to the shared frame. */
export interface FieldKind {
  /** Shadow content, which goes between the label and the helper. */
  content: () => Node[];
  /** Rules that the behaviour needs, which the unstyled variant keeps. */
  structure: CSSStyleSheet;
  look: CSSStyleSheet[];
  /** The element properties that Java sets, beyond the shared ones. */
  properties: string[];
}

type Slotted = Element | undefined;
const FLAGS = ['invalid', 'required', 'readonly'] as const;
const PROPERTIES = [
  ...FLAGS,
  'label',
  'helperText',
  'errorMessage',
  'accessibleName',
  'accessibleNameRef',
  'inputTabIndex',
  'inputAutofocus',
];

/** The frame of every field: label, helper, error, tooltip, focus, and taking part in a form. */
export abstract class FieldElement extends HTMLElement {
  static formAssociated = true;
  static observedAttributes = ['theme', 'name', 'form'];

  declare label?: string;
  declare helperText?: string;
  declare errorMessage?: string;
  declare accessibleName?: string;
  declare accessibleNameRef?: string;
  declare inputTabIndex?: number;
  declare inputAutofocus?: boolean;
  declare invalid?: boolean;
  declare required?: boolean;
  declare readonly?: boolean;

  protected readonly internals = this.attachInternals();
  protected readonly root = this.attachShadow({ mode: 'open' });
  protected isDisabled = false;
  /** The helper and the error, for the inputs' accessible description. */
  protected notes: Slotted[] = [];
  readonly #kind: FieldKind;
  readonly #ownTexts: Record<string, HTMLElement> = {};
  #scheduled = false;
  #shown = false;

  constructor(kind: FieldKind) {
    super();
    this.#kind = kind;
    this.#adoptStyles();
    this.root.append(
      part('label', 'label', create('span', { part: 'required-indicator', 'aria-hidden': 'true' })),
      ...kind.content(),
      part('helper-text', 'helper'),
      part('error-message', 'error-message'),
      create('slot', { name: 'tooltip' }),
    );
    for (const name of [...PROPERTIES, ...kind.properties]) {
      let value: unknown = Reflect.get(this, name);
      Object.defineProperty(this, name, {
        get: () => value,
        set: (next) => {
          value = next;
          this.requestRender();
        },
      });
    }
    this.root.addEventListener('slotchange', () => this.requestRender());
    this.addEventListener('focusin', (event) => this.#focusMoved(event, true));
    this.addEventListener('focusout', (event) => this.#focusMoved(event, false));
    this.addEventListener('invalid', (event) => {
      // A plain form refused to submit: show the server's message in place of the browser's bubble.
      event.preventDefault();
      this.#ask('validate');
      if ([...(this.form?.elements ?? [])].find((control) => control.matches(':not(fieldset):invalid')) === this)
        this.focus();
    });
  }

  /** The element that carries the field's name. Vaadin's form item reads it too. */
  get ariaTarget(): HTMLElement {
    return this;
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** The names that the field submits under. */
  get formNames(): (string | null | undefined)[] {
    return [this.getAttribute('name')];
  }

  /** Vaadin's form item takes an element with this method for a field. */
  checkValidity(): boolean {
    return this.internals.validity.valid;
  }

  override focus(options?: FocusOptions): void {
    this.focusTarget()?.focus(options);
  }

  override blur(): void {
    this.querySelector<HTMLElement>(':focus')?.blur();
  }

  connectedCallback(): void {
    this.toggleAttribute('data-fw-field', true);
    this.requestRender();
  }

  attributeChangedCallback(name: string): void {
    if (name === 'theme') this.#adoptStyles();
    this.requestRender();
  }

  formDisabledCallback(disabled: boolean): void {
    this.isDisabled = disabled;
    this.requestRender();
  }

  formResetCallback(): void {
    // The browser has just blanked the inputs. They show the state again until the server sends the initial one.
    this.render();
    if (!this.form?.hasAttribute('data-resetting')) this.#ask('reset');
  }

  requestRender(): void {
    if (!this.#scheduled) {
      this.#scheduled = true;
      queueMicrotask(() => {
        if (this.isConnected) this.render();
        this.#scheduled = false;
      });
    }
  }

  /** The counterpart of a SyncedState in the field's Java class. */
  protected sync<S, E = S>(name: string, initial: S, reduce?: (state: S, edit: E) => S): Channel<S, E> {
    return new Channel(this, name, initial, () => this.requestRender(), reduce);
  }

  protected abstract focusTarget(): HTMLElement | undefined;

  /** Draws the inputs, and tells a form what they submit. */
  protected abstract renderControl(label: Slotted): void;

  protected render(): void {
    const label = this.slotText('label', this.label, 'label');
    const helper = this.slotText('helper', this.helperText);
    const error = this.slotText('error-message', this.invalid ? this.errorMessage : '');
    if (error) setAttribute(error, 'role', 'alert');
    this.notes = [helper, error];
    for (const flag of FLAGS) this.toggleAttribute(flag, !!this[flag]);
    this.renderControl(label);

    const target = this.ariaTarget;
    setAttribute(target, 'aria-label', this.accessibleName);
    setReferences(target, 'aria-labelledby', [this.accessibleNameRef ?? (this.accessibleName ? null : label)]);
    setReferences(target, 'aria-describedby', this.notes);
    const tooltip = this.slotted('tooltip');
    if (tooltip) Object.assign(tooltip, { target: this, ariaTarget: target });
    if (this.inputAutofocus && !this.#shown) requestAnimationFrame(() => this.focus());
    this.#shown = true;
  }

  /** Stops a plain form while the server calls the field invalid, or the browser can already see that it will. */
  protected setValidity(empty: boolean, unreadable = false): void {
    const customError = !this.readonly && (!!this.invalid || unreadable || (empty && !!this.required));
    this.internals.setValidity({ customError }, this.errorMessage || '!');
  }

  protected slotted(name: string): Slotted {
    return [...this.children].find((child) => child.slot === name && child !== this.#ownTexts[name]);
  }

  /** Shows a text in a slot, unless Java has put a component there. Returns whichever is shown. */
  protected slotText(name: string, text: string | undefined, tag: 'div' | 'label' = 'div'): Slotted {
    let shown = this.slotted(name);
    if (shown || !text) {
      this.#ownTexts[name]?.remove();
    } else {
      shown = this.#ownTexts[name] ??= create(tag, { slot: name });
      if (shown.textContent !== text) shown.textContent = text;
      this.keep(shown);
    }
    this.toggleAttribute('has-' + name, !!shown);
    return shown;
  }

  /** Puts a node of our own into the light DOM, if it is not there. */
  protected keep(node: Element): void {
    if (node.parentNode !== this) this.append(node);
  }

  #adoptStyles(): void {
    const { structure: ownStructure, look: ownLook } = this.#kind;
    const unstyled = this.matches('[theme~=unstyled]');
    this.root.adoptedStyleSheets = [structure, ownStructure, ...(unstyled ? [] : [look, ...ownLook])];
  }

  #focusMoved(event: FocusEvent, focused: boolean): void {
    this.toggleAttribute('focus-ring', focused && usingKeyboard);
    if (!this.contains(event.relatedTarget as Node | null)) {
      this.toggleAttribute('focused', focused);
      // These do not bubble, and Flow listens on this element.
      this.dispatchEvent(new FocusEvent(focused ? 'focus' : 'blur'));
    }
  }

  #ask(detail: 'reset' | 'validate'): void {
    this.dispatchEvent(new CustomEvent('fw-form', { detail }));
  }
}
