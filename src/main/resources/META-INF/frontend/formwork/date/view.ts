import { create, setAttribute } from '../field/dom.js';
import type { Editor } from './editor.js';
import { type Layout, type Piece, rangeOf } from './model.js';

// VoiceOver on iOS cannot move to a spinbutton. An iPad says that it is a Mac.
const IOS =
  /iPhone|iPad|iPod/.test(navigator.userAgent) ||
  (/Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1);

interface Segment {
  piece: Piece;
  input: HTMLInputElement;
  /** Holds the same text unseen, and so gives the input its width. */
  sizer: HTMLElement;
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

  build(host: Element, container: Element, layout: Layout): void {
    const old = this.inputs;
    this.#segments = [];
    this.#entries = [];
    const separator = ({ text, slot }: Piece, part: string) =>
      slot
        ? create('slot', { name: slot })
        : create('span', { part, 'aria-hidden': part === 'separator' ? 'true' : '' }, text);

    const segment = (piece: Piece) => {
      const slot = `segment-${this.#segments.length}`;
      // Inputs are kept, and with them the focus.
      const input =
        old.shift() ?? host.appendChild(create('input', { slot, spellcheck: 'false', dir: 'ltr', size: '1' }));
      const sizer = create('span', { 'aria-hidden': 'true' });
      setAttribute(input, 'role', !IOS && 'spinbutton');
      setAttribute(input, 'inputmode', piece.type === 'day_period' ? 'text' : 'numeric');
      setAttribute(input, 'aria-label', piece.label);
      setAttribute(input, 'placeholder', piece.text);
      setAttribute(input, 'data-segment', piece.type);
      this.#segments.push({ piece, input, sizer });
      return create(
        'span',
        { part: `segment ${piece.type?.replace('_', '-')}` },
        sizer,
        create('slot', { name: slot }),
      );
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
    old.forEach((input) => input.remove());
  }

  /** Shows the editor's digits, except in an input where an IME is at work. */
  paint(editor: Editor, flags: Flags, composing: EventTarget | null): void {
    this.#segments.forEach(({ piece, input, sizer }, index) => {
      const type = editor.typeAt(index);
      const text = editor.textAt(index);
      const digits = editor.digitsAt(index);
      if (input !== composing && input.value !== text) input.value = text;
      if (sizer.textContent !== (input.value || piece.text)) sizer.textContent = input.value || piece.text;
      input.disabled = flags.disabled;
      input.readOnly = flags.readonly;
      setAttribute(input, 'tabindex', flags.tabIndex);
      setAttribute(input, 'aria-required', flags.required);
      setAttribute(input, 'aria-invalid', flags.invalid);
      setAttribute(input, 'autocomplete', flags.birthday && /^(day|month|year)$/.test(type) ? `bday-${type}` : 'off');
      if (!IOS) {
        const [min, max] = rangeOf(type, digits, editor.layout);
        setAttribute(input, 'aria-valuemin', min);
        setAttribute(input, 'aria-valuemax', max);
        setAttribute(input, 'aria-valuenow', text && Number(digits[type]));
        setAttribute(input, 'aria-valuetext', text || editor.layout.empty);
      }
    });
    const selected = editor.wholeSelected ? Math.floor(editor.focus / editor.types.length) : -1;
    this.#entries.forEach((entry, index) => entry.part.toggle('selected', index === selected));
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
