import { create, setAttribute } from '../field/dom.js';
import type { Editor } from './editor.js';
import { type Layout, type Piece, rangeOf } from './model.js';

// VoiceOver on iOS cannot move to a spinbutton. An iPad says that it is a Mac.
const IOS =
  /iPhone|iPad|iPod/.test(navigator.userAgent) ||
  (/Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1);

const SIZES_TO_TEXT = CSS.supports('field-sizing', 'content');

type Attributes = Record<string, string | number | boolean | undefined>;

/** What most inputs have. A copy of an element is quicker to make than each of its attributes. */
const USUAL = { inputmode: 'numeric', autocomplete: 'off' };
const INPUT = create('input', { ...USUAL, role: IOS ? '' : 'spinbutton', spellcheck: 'false', dir: 'ltr' });

interface Segment {
  piece: Piece;
  input: HTMLInputElement;
  slot: HTMLSlotElement;
  /** What the input was last given, so that a paint touches the DOM only for what has changed. */
  attributes: Attributes;
}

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
  #segments: Segment[] = [];
  #entries: HTMLElement[] = [];

  get inputs(): HTMLInputElement[] {
    return this.#segments.map(({ input }) => input);
  }

  build(container: Element, layout: Layout): void {
    const old = this.#segments;
    this.#segments = [];
    this.#entries = [];
    const separator = ({ text, slot }: Piece, part: string) =>
      slot
        ? create('slot', { name: slot })
        : create('span', { part, 'aria-hidden': part === 'separator' ? 'true' : '' }, text);

    const segment = (piece: Piece) => {
      const name = `segment-${this.#segments.length}`;
      const slot = create('slot', { name, part: `segment ${piece.type?.replace('_', '-')}` });
      // Inputs are kept, and with them the focus.
      const { input, attributes } = old.shift() ?? { input: INPUT.cloneNode() as HTMLInputElement, attributes: USUAL };
      input.slot = name;
      this.#segments.push({ piece, input, slot, attributes });
      return slot;
    };

    container.replaceChildren(
      ...layout.items.map((item) => {
        if (item.separator) return separator(item.separator, 'between');
        const attributes = {
          part: 'entry',
          dir: layout.rtl ? 'rtl' : 'ltr',
          role: item.label ? 'group' : '',
          'aria-label': item.label ?? '',
        };
        const entry = create(
          'span',
          attributes,
          ...layout.format.map((piece) => (piece.type ? segment(piece) : separator(piece, 'separator'))),
        );
        this.#entries.push(entry);
        return entry;
      }),
    );
    old.forEach(({ input }) => input.remove());
  }

  /** Shows the editor's digits, except in an input where an IME is at work. */
  paint(host: Element, editor: Editor, flags: Flags, composing: EventTarget | null): void {
    const selected = editor.wholeSelected ? editor.entryAt(editor.focus) : -1;
    this.#segments.forEach((segment, index) => {
      const { piece, input, slot, attributes: old } = segment;
      const type = editor.typeAt(index);
      const text = editor.textAt(index);
      const digits = editor.digitsAt(index);
      if (input !== composing && input.value !== text) input.value = text;
      // Older browsers cannot size an input to its text. And a selected entry is drawn without its inputs.
      const copied = !SIZES_TO_TEXT || editor.entryAt(index) === selected;
      setAttribute(slot, 'data-text', copied && (input.value || piece.text || ' '));
      const [min, max] = rangeOf(type, digits, editor.layout);
      const attributes: Attributes = {
        'data-segment': type,
        inputmode: type === 'day_period' ? 'text' : 'numeric',
        autocomplete: flags.birthday && /^(day|month|year)$/.test(type) ? `bday-${type}` : 'off',
        // An input is at least as wide as its placeholder, shown or not.
        placeholder: !text && piece.text,
        disabled: flags.disabled,
        readonly: flags.readonly,
        tabindex: flags.tabIndex,
        'aria-label': piece.label,
        'aria-required': flags.required,
        'aria-invalid': flags.invalid,
        'aria-valuemin': !IOS && min,
        'aria-valuemax': !IOS && max,
        'aria-valuenow': !IOS && text && Number(digits[type]),
        'aria-valuetext': !IOS && (text || editor.layout.empty),
      };
      for (const name in attributes) {
        if ((attributes[name] ?? false) !== (old[name] ?? false)) setAttribute(input, name, attributes[name]);
      }
      segment.attributes = attributes;
      if (!input.parentNode) host.append(input);
    });
    this.#entries.forEach((entry, index) =>
      setAttribute(entry, 'part', index === selected ? 'entry selected' : 'entry'),
    );
  }

  /** The input for a click beside the segments: the first empty one, or else the nearest. */
  inputNear(x: number, y: number): HTMLInputElement | undefined {
    const distance = (input: Element) => {
      const { left, right, top, bottom } = input.getBoundingClientRect();
      return Math.hypot((left + right) / 2 - x, (top + bottom) / 2 - y);
    };
    return this.inputs.find((input) => !input.value) ?? this.inputs.sort((a, b) => distance(a) - distance(b))[0];
  }
}
