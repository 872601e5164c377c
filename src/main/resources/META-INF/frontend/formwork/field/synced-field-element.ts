import { formText, toJsonData } from '../bridge/json.js';
import { create, createPart, idOf, setAttribute, setReferences } from './dom.js';
import { FieldElement, type FieldKind, shadowContent } from './field-element.js';
import { stackedSheets } from './stacked.js';
import structureStyles from './synced-field-structure.css';
import styles from './synced-field.css';

const kind: FieldKind = {
  content: shadowContent(createPart('div', 'control', {}, create('slot', { name: 'input' }))),
  sheets: stackedSheets(structureStyles, styles),
};

const NATIVE = 'input,select,textarea';
const FOCUSABLE = `${NATIVE},button,[tabindex],[contenteditable]`;
const TEXT = 'select,textarea,input:not([type=range],[type=color],[type=checkbox],[type=radio],[type=file])';

/** The browser's half of SyncedField.java: the frame of a field around a control of your own. */
export abstract class SyncedFieldElement<T = unknown> extends FieldElement {
  static readonly #ownProperties = new Map<unknown, string[]>();

  /** Defines the element, with the properties that Java sets by `getElement().setProperty`. */
  static override define(tag: string, properties: string[] = []): void {
    SyncedFieldElement.#ownProperties.set(this, properties);
    super.define(tag, properties);
  }

  /** @internal */
  protected readonly channel = this.sync<T | undefined>('value', undefined);
  #control: HTMLElement | undefined;
  /** What the control was last told, or has itself reported. */
  #shown: string | undefined;

  constructor() {
    super(kind);
    this.root.firstChild?.addEventListener('click', () => this.focus());
  }

  /** Makes the control, once, when the first value is there. */
  protected abstract createControl(): HTMLElement;

  /** Shows a value that did not come from the control. Also called when `disabled`, `readonly` or a property changes. */
  protected abstract updateControl(value: T): void;

  /** A copy of the value. Assigning to it is the user's edit, which a read-only or disabled field takes back. */
  get value(): T {
    return structuredClone(this.channel.state) as T;
  }

  set value(value: T) {
    this.#shown = undefined;
    this.requestRender();
    if (this.readonly || this.isDisabled) return;
    const data = (toJsonData(value, 'value') ?? null) as T;
    if (JSON.stringify(data) !== JSON.stringify(this.channel.state)) this.channel.send(data);
    this.#shown = this.#appearance();
  }

  /** Whether the field is disabled, by Java or by a fieldset. */
  get disabled(): boolean {
    return this.isDisabled;
  }

  /** @internal */
  override get ariaTarget(): HTMLElement {
    return this.#control?.matches(NATIVE) ? this.#control : this;
  }

  /** @internal */
  override formResetCallback(): void {
    this.#shown = undefined;
    super.formResetCallback();
  }

  /** @internal */
  protected focusTarget(): HTMLElement | undefined {
    return this.#focusables()[0];
  }

  /** @internal */
  protected renderControl(label: Element | undefined): void {
    const data = this.channel.state;
    if (data === undefined) return;
    const control = (this.#control ??= this.#adopt(this.createControl()));
    this.keep(control);
    if (this.ariaTarget === this) this.role = 'group';
    else if (label) setAttribute(label, 'for', idOf(control));
    if (this.#shown !== this.#appearance()) {
      this.#shown = this.#appearance();
      this.updateControl(this.value);
    }
    control.inert = this.isDisabled && !control.matches(NATIVE);
    for (const input of this.#focusables()) this.#describe(input);
    this.internals.setFormValue(formText(data));
    this.setValidity(data === null || data === '' || (Array.isArray(data) && !data.length));
  }

  #adopt(control: HTMLElement): HTMLElement {
    control.slot = 'input';
    if (control.matches(TEXT)) {
      const frame = this.root.querySelector('.control') as HTMLElement;
      frame.className = frame.part.value = 'control input-field';
    }
    return control;
  }

  #describe(input: HTMLElement): void {
    setReferences(input, 'aria-describedby', this.notesFor(input));
    setAttribute(input, 'aria-invalid', this.invalid);
    if (this.inputTabIndex !== undefined) input.tabIndex = this.inputTabIndex;
    if (input.matches(`${NATIVE},button`)) input.toggleAttribute('disabled', this.isDisabled);
    else setAttribute(input, 'aria-disabled', this.isDisabled);
    if (input.matches(TEXT)) {
      input.toggleAttribute('readonly', !!this.readonly);
      setAttribute(input, 'aria-required', this.required);
    } else if (input.matches('input,[role=slider],[role=spinbutton],[role=textbox],[role=combobox]')) {
      setAttribute(input, 'aria-readonly', this.readonly);
    }
  }

  #focusables(): HTMLElement[] {
    const control = this.#control;
    if (!control) return [];
    return control.matches(FOCUSABLE) ? [control] : [...control.querySelectorAll<HTMLElement>(FOCUSABLE)];
  }

  #appearance(): string {
    const own = SyncedFieldElement.#ownProperties.get(this.constructor) ?? [];
    const properties = own.map((name): unknown => Reflect.get(this, name));
    return JSON.stringify([this.channel.state, this.isDisabled, !!this.readonly, properties]);
  }
}
