import { type Attributes, create, setAttribute } from '../field/dom.js';
import { type Blueprint, IOS, type Segment } from './blueprint.js';
import type { Editor } from './editor.js';
import { entryItemsOf, rangeOf } from './model.js';

const SIZES_TO_TEXT = CSS.supports('field-sizing', 'content');
const MAX_PENDING = 20;

export interface Flags {
  disabled: boolean;
  readonly: boolean;
  required: boolean;
  invalid: boolean;
  birthday: boolean;
  tabIndex: number | undefined;
}

/** Draws the segments: real inputs in the light DOM, each slotted into its place in the format. */
export class View {
  inputs: HTMLInputElement[] = [];
  readonly #container: Element;
  #segments: Segment[] = [];
  /** Whether any slot has a copy of its input's text. */
  #hasCopies = false;
  #pending: HTMLElement | undefined;

  constructor(container: Element) {
    this.#container = container;
  }

  build({ content, segments }: Blueprint): void {
    const old = this.#segments;
    this.#segments = segments.map((model) => {
      // Inputs are kept, and with them the focus.
      const kept = old.shift();
      if (!kept) return { ...model, input: model.input.cloneNode() as HTMLInputElement };
      for (const name in model.attributes) setAttribute(kept.input, name, model.attributes[name]);
      return { ...model, input: kept.input, attributes: { ...kept.attributes, ...model.attributes } };
    });
    this.inputs = this.#segments.map(({ input }) => input);
    this.#container.replaceChildren(content.cloneNode(true));
    old.forEach(({ input }) => input.remove());
  }

  /** Shows the editor's digits, except in an input where an IME is at work. */
  paint(host: Element, editor: Editor, flags: Flags, composing: EventTarget | null): void {
    const items = entryItemsOf(editor.layout);
    this.#segments.forEach((segment, index) => {
      const item = items[editor.entryAt(index)];
      const { piece, input, attributes: old } = segment;
      const type = editor.typeAt(index);
      const text = editor.textAt(index);
      const digits = editor.digitsAt(index);
      const [min, max] = rangeOf(type, digits, editor.layout);
      const readonly = flags.readonly || item?.readonly;
      // Orca calls a read-only spinbutton "grayed", as if it were disabled.
      const spins = !IOS && !readonly;
      const attributes: Attributes = {
        role: spins && 'spinbutton',
        // An input that nobody has typed in shows this. Its property would move the caret, and queue a selectionchange.
        value: text,
        autocomplete: flags.birthday && /^(day|month|year)$/.test(type) ? `bday-${type}` : 'off',
        // An input is at least as wide as its placeholder, shown or not.
        placeholder: !text && piece.text,
        disabled: flags.disabled,
        readonly,
        tabindex: flags.tabIndex,
        'aria-required': flags.required || item?.required,
        'aria-invalid': flags.invalid,
        'aria-valuemin': spins && min,
        'aria-valuemax': spins && max,
        'aria-valuenow': spins && text && Number(digits[type]),
        'aria-valuetext': spins && (text || editor.layout.empty),
      };
      for (const name in attributes) {
        if ((attributes[name] ?? false) !== (old[name] ?? false)) setAttribute(input, name, attributes[name]);
      }
      segment.attributes = attributes;
      if (input !== composing && input.value !== text) input.value = text;
      if (!input.parentNode) host.append(input);
    });
    // Older browsers cannot size an input to its text. And a selected entry is drawn without its inputs.
    const needsCopies = !SIZES_TO_TEXT || editor.wholeSelected;
    if (needsCopies || this.#hasCopies) this.#paintCopies(editor);
    this.#hasCopies = needsCopies;
    this.#paintPending(editor.run?.pending.trim());
  }

  /** Shows the keys that no segment has a place for yet, such as the "Ju" of July. */
  #paintPending(text: string | undefined): void {
    if (!text) return this.#pending?.remove();
    this.#pending ??= create('span', { class: 'pending', 'aria-hidden': true });
    this.#pending.textContent = text.slice(-MAX_PENDING);
    this.#container.append(this.#pending);
  }

  #paintCopies(editor: Editor): void {
    const selected = editor.wholeSelected ? editor.entryAt(editor.focus) : -1;
    const slots = this.#container.querySelectorAll('.segment');
    this.#segments.forEach(({ piece, input }, index) => {
      const copied = !SIZES_TO_TEXT || editor.entryAt(index) === selected;
      setAttribute(slots[index] as Element, 'data-text', copied && (input.value || piece.text || ' '));
    });
    this.#container.querySelectorAll('.entry').forEach((entry, index) => {
      entry.part.toggle('selected', index === selected);
      entry.classList.toggle('selected', index === selected);
    });
  }

  nearestInput({ clientX: x, clientY: y }: MouseEvent): HTMLInputElement | undefined {
    const distance = (input: Element) => {
      const { left, right, top, bottom } = input.getBoundingClientRect();
      return Math.hypot((left + right) / 2 - x, (top + bottom) / 2 - y);
    };
    return this.inputs.toSorted((a, b) => distance(a) - distance(b))[0];
  }
}
