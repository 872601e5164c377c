import { Channel } from '../bridge/channel.js';
import { create, createPart, define, part, setAttribute, setReferences } from './dom.js';
import { ErrorAlert } from './error-alert.js';
import fieldStyles from './field.css';
import { awaitAnswer } from './held-submit.js';
import { usingKeyboard } from './keyboard.js';
import structureStyles from './structure.css';
import { themedSheet } from './theme.js';

/**
 * A field's style sheets, unstyled and styled. `structure` is the rules that the behaviour needs, which both have.
 * Each is a single sheet, because adopting one is a good part of what a field costs to create.
 */
export const fieldSheets = (structure: string, ...look: string[]) => [
  themedSheet(structureStyles, structure),
  themedSheet(structureStyles, structure, fieldStyles, ...look),
];

/** The label, followed by a kind's own nodes. */
export function shadowContent(...nodes: Node[]): Node {
  const content = new DocumentFragment();
  content.append(part('label', 'label'), ...nodes);
  return content;
}

/** What a kind of field adds to the shared frame. */
export interface FieldKind {
  /** From `shadowContent`. Each field gets a copy. */
  content: Node;
  sheets: CSSStyleSheet[];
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
  'sync:value',
  'ack:value',
];

const childrenChanged = (records: MutationRecord[]) =>
  records.forEach(({ target }) => (target as FieldElement).requestRender());
const children = new MutationObserver(childrenChanged);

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

  /** @internal */
  protected readonly internals = this.attachInternals();
  /** @internal */
  protected readonly root = this.attachShadow({ mode: 'open' });
  /** @internal */
  protected isDisabled = false;
  /** The helper and the error, for the inputs' accessible description. @internal */
  protected notes: Slotted[] = [];
  /** The state named "value", which the user edits. @internal */
  protected abstract readonly channel: Pick<Channel<unknown>, 'settle' | 'unanswered'>;
  readonly #kind: FieldKind;
  readonly #ownTexts: Record<string, HTMLElement> = {};
  readonly #values: Record<string, unknown> = {};
  readonly #added = ['label'];
  #alert: ErrorAlert | undefined;
  #scheduled = false;
  #shown = false;
  #valid = true;

  /** Defines a field's element, with the properties that Java sets beyond the shared ones. */
  static define(tag: string, properties: string[]): void {
    for (const name of [...PROPERTIES, ...properties]) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: FieldElement) {
          return this.#values[name];
        },
        set(this: FieldElement, value) {
          this.#values[name] = value;
          // An accepted edit is on screen already.
          if (name === 'ack:value' && !this.invalid) queueMicrotask(() => this.channel.settle());
          else this.requestRender();
        },
      });
    }
    define(tag, this as unknown as CustomElementConstructor);
  }

  constructor(kind: FieldKind) {
    super();
    this.#kind = kind;
    this.#adoptStyles();
    this.root.append(kind.content.cloneNode(true));
    // Properties that were set before the element was defined would hide the accessors.
    for (const [name, value] of Object.entries(this)) {
      if (name in Object.getPrototypeOf(this) && Reflect.deleteProperty(this, name)) this.#values[name] = value;
    }
    const focusMoved = (event: FocusEvent) => this.focusMoved(event);
    this.addEventListener('focusin', focusMoved);
    this.addEventListener('focusout', focusMoved);
    this.addEventListener('invalid', this.#refusedByForm);
  }

  /** The element that carries the field's name. Vaadin's form item reads it too. */
  get ariaTarget(): HTMLElement {
    return this;
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** Vaadin's form item takes an element with this method for a field. */
  checkValidity(): boolean {
    return this.#valid;
  }

  override focus(options?: FocusOptions): void {
    this.focusTarget()?.focus(options);
  }

  override blur(): void {
    ((this.root.activeElement ?? this.querySelector(':focus')) as HTMLElement | null)?.blur();
  }

  connectedCallback(): void {
    this.toggleAttribute('data-fw-field', true);
    this.requestRender();
  }

  attributeChangedCallback(name: string): void {
    if (name === 'theme') this.#adoptStyles();
    this.requestRender();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.requestRender();
  }

  formDisabledCallback(disabled: boolean): void {
    this.isDisabled = disabled;
    this.requestRender();
  }

  formResetCallback(): void {
    // The browser has just reset the inputs. They show the state again until the server sends the initial one.
    this.render();
    // A Form resets its fields itself.
    if (!this.form?.hasAttribute('data-formwork')) this.#ask('reset');
  }

  /** @internal */
  requestRender(): void {
    if (!this.#scheduled) {
      this.#scheduled = true;
      queueMicrotask(() => {
        if (this.isConnected) this.render();
        else awaitAnswer(this, false);
        this.#scheduled = false;
      });
    }
  }

  /**
   * The counterpart of a SyncedState in the field's Java class. `define` must have its property `sync:<name>`. Fields
   * that imported Channel themselves would make it a chunk, and a request, of its own.
   * @internal
   */
  protected sync<S, E = S>(name: string, initial: S, reduce?: (state: S, edit: E) => S): Channel<S, E> {
    return new Channel(this, name, initial, reduce);
  }

  /** @internal */
  protected abstract focusTarget(): HTMLElement | undefined;

  /** Draws the inputs, and tells a form what they submit. @internal */
  protected abstract renderControl(label: Slotted): void;

  /** @internal */
  protected render(): void {
    const label = this.slotText('label', this.label);
    const helper = this.slotText('helper', this.helperText, 'helper-text');
    const error = this.slotText('error-message', this.invalid ? this.errorMessage : '');
    if (error) this.#alert ??= new ErrorAlert(this, this.root);
    this.#alert?.show(error?.textContent ?? '');
    this.notes = [helper, error];
    for (const flag of FLAGS) this.toggleAttribute(flag, !!this[flag]);
    if (this.required)
      this.addOnce('required', () =>
        this.root.firstChild?.appendChild(createPart('span', 'required-indicator', { 'aria-hidden': true })),
      );
    this.renderControl(label);

    const target = this.ariaTarget;
    setAttribute(target, 'aria-label', this.accessibleName);
    // A label names the input that it is for, until a form item adds a reference of its own, which would replace it.
    const named = this.accessibleName || (target !== this && !this.closest('vaadin-form-item'));
    setReferences(target, 'aria-labelledby', [this.accessibleNameRef ?? (named ? null : label)]);
    setReferences(target, 'aria-describedby', target === this ? this.notes : this.notesFor(target));
    const tooltip = this.slotted('tooltip');
    if (tooltip) {
      this.addOnce('tooltip', () => this.root.append(create('slot', { name: 'tooltip' })));
      Object.assign(tooltip, { target: this, ariaTarget: target });
    }
    if (this.inputAutofocus && !this.#shown) requestAnimationFrame(() => this.focus());
    if (!this.#shown) children.observe(this, { childList: true });
    this.#shown = true;
    // What this render has added is no reason for another.
    childrenChanged(children.takeRecords().filter(({ target }) => target !== this));
  }

  /** The notes, without an error that has been spoken to the user of this control. @internal */
  protected notesFor(control: Element): Slotted[] {
    return control === this.#alert?.witness ? this.notes.filter((note) => note?.slot !== 'error-message') : this.notes;
  }

  /** Stops a plain form while the server calls the field invalid, or the browser can already see that it will. */
  protected setValidity(empty: boolean, unreadable = false): void {
    const fault = unreadable || (empty && !!this.required);
    const plain = !!this.form && !this.form.hasAttribute('data-formwork');
    const corrected = plain && !!this.invalid && !fault && this.channel.unanswered;
    awaitAnswer(this, corrected);
    this.#valid = !!this.readonly || corrected || !(fault || this.invalid);
    // Firefox has a screen reader call all of this "invalid entry", and only a plain form needs it before the server's word.
    const customError = !this.#valid && (!!this.invalid || plain);
    if (customError === this.internals.validity.valid) this.internals.setValidity({ customError }, '!');
  }

  /** @internal */
  protected slotted(name: string): Slotted {
    let child = this.firstElementChild;
    while (child && (child.slot !== name || child === this.#ownTexts[name])) child = child.nextElementSibling;
    return child ?? undefined;
  }

  /** Shows a text in a slot, unless Java has put a component there. Returns whichever is shown. @internal */
  protected slotText(name: string, text: string | undefined, partName = name): Slotted {
    let shown = this.slotted(name);
    if (shown || !text) {
      this.#ownTexts[name]?.remove();
    } else {
      shown = this.#ownTexts[name] ??= create(name === 'label' ? name : 'div', { slot: name });
      if (shown.textContent !== text) shown.textContent = text;
      this.keep(shown);
    }
    // The error stays last, also if it came first.
    if (shown)
      this.addOnce(name, () => this.root.insertBefore(part(partName, name), this.root.querySelector('.error-message')));
    this.toggleAttribute('has-' + name, !!shown);
    return shown;
  }

  /** Puts a node of our own into the light DOM, if it is not there. @internal */
  protected keep(node: Element): void {
    if (node.parentNode !== this) this.append(node);
  }

  /** Most fields never have a helper or an error, and a page may have a thousand fields. @internal */
  protected addOnce(name: string, add: () => void): void {
    if (this.#added.includes(name)) return;
    this.#added.push(name);
    add();
  }

  #adoptStyles(): void {
    const unstyled = this.getAttribute('theme')?.split(' ').includes('unstyled');
    this.root.adoptedStyleSheets = [this.#kind.sheets[unstyled ? 0 : 1] as CSSStyleSheet];
  }

  /** A plain form refused to submit: shows the server's message in place of the browser's bubble. */
  #refusedByForm(event: Event): void {
    event.preventDefault();
    this.#ask('validate');
    const first = [...(this.form?.elements ?? [])].find((control) => control.matches(':not(fieldset):invalid'));
    if (first === this && !this.matches(':focus-within')) this.focus();
  }

  /** @internal */
  protected focusMoved(event: FocusEvent): void {
    const focused = event.type === 'focusin';
    this.toggleAttribute('focus-ring', focused && usingKeyboard);
    if (!focused && this.#alert?.witness) {
      this.#alert.witness = null;
      this.requestRender();
    }
    if (!this.contains(event.relatedTarget as Node | null)) {
      this.toggleAttribute('focused', focused);
      // These do not bubble, and Flow listens on this element.
      this.dispatchEvent(new FocusEvent(focused ? 'focus' : 'blur'));
    }
  }

  /** See Wire.REQUEST_EVENT in Java. */
  #ask(detail: 'reset' | 'validate'): void {
    this.dispatchEvent(new CustomEvent('fw-form', { detail }));
  }
}
