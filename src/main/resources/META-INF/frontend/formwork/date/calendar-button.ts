// The little of the calendar that every date field has. The rest is loaded when a field first needs it.
import { createPart, setAttribute } from '../field/dom.js';
import { hideInnerFocusEvents } from '../field/focus.js';
import { usingKeyboard } from '../field/keyboard.js';
import type { Popup, PopupField } from './calendar/popup.js';
import type { Config } from './calendar/wire.js';

export interface ButtonField extends Omit<PopupField, 'closed'> {
  /** Settles the segment that is being typed, before the calendar takes the focus. */
  pauseTyping(): void;
}

let loaded: { Popup: typeof Popup } | undefined;
let loading: Promise<unknown> | undefined;
const load = () => (loading ??= import('./calendar/popup.js').then((module) => (loaded = module)));

/** There, focusing a segment raises the keyboard. */
export const isTouchScreen = () => matchMedia('(pointer: coarse)').matches;

let lastConfig: [string, Config] | undefined;

export class CalendarButton {
  readonly #field: ButtonField;
  #button: HTMLButtonElement | undefined;
  #popup: Popup | undefined;
  #command: string | undefined;
  #usable = false;
  /** Where the focus returns to. Undo and paste work in the segments. */
  #toSegments = false;

  constructor(field: ButtonField) {
    this.#field = field;
    void load();
    hideInnerFocusEvents(field.host);
    for (const type of ['focusin', 'pointerenter'])
      field.host.addEventListener(type, () => this.#usable && this.#with((popup) => popup.prepare()));
  }

  get opened(): boolean {
    return !!this.#popup?.opened;
  }

  get visible(): boolean {
    return !!this.#button && !this.#button.hidden && this.#usable;
  }

  owns(event: Event): boolean {
    return event.composedPath().includes(this.#button as EventTarget);
  }

  show(usable: boolean, after: Element): void {
    const { calendarConfig = '', calendarCommand } = this.#field.host;
    if (lastConfig?.[0] !== calendarConfig) lastConfig = [calendarConfig, JSON.parse(calendarConfig) as Config];
    const { button: wanted, texts } = lastConfig[1];
    this.#usable = usable;
    if (wanted && !this.#button) {
      const attributes = { type: 'button', 'aria-haspopup': 'dialog', 'aria-expanded': 'false' };
      this.#button = createPart('button', 'field-button toggle-button', attributes) as HTMLButtonElement;
      this.#button.addEventListener('click', () => (this.opened ? this.#popup?.close() : this.open()));
      // Enter here opens the calendar, and is no shortcut of the application's.
      this.#button.addEventListener('keydown', (event) => /^(Enter| )$/.test(event.key) && event.stopPropagation());
      after.after(this.#button);
    }
    if (this.#button) {
      this.#button.hidden = !wanted;
      this.#button.disabled = !usable;
      setAttribute(this.#button, 'aria-label', texts.open);
    }
    if (calendarCommand !== this.#command) {
      this.#command = calendarCommand;
      // Not from inside the field's own drawing.
      if (calendarCommand)
        queueMicrotask(() => (calendarCommand.endsWith('true') ? this.open() : this.#popup?.close()));
    }
    if (!usable) this.#popup?.close();
    this.#popup?.refresh();
  }

  open(): void {
    this.#with((popup) => {
      const { host } = this.#field;
      if (!this.#usable || popup.opened || !host.isConnected) return;
      this.#toSegments = !isTouchScreen() && !(usingKeyboard && this.#button?.matches(':focus'));
      this.#field.pauseTyping();
      this.#reflect(true);
      popup.open();
    });
  }

  #closed(hadFocus: boolean): void {
    this.#reflect(false);
    if (hadFocus && (this.#toSegments || !this.visible)) this.#field.resumeTyping();
    else if (hadFocus) this.#button?.focus();
  }

  #reflect(opened: boolean): void {
    this.#field.host.toggleAttribute('opened', opened);
    this.#button?.setAttribute('aria-expanded', String(opened));
  }

  #with(action: (popup: Popup) => void): void {
    if (loaded)
      action((this.#popup ??= new loaded.Popup({ ...this.#field, closed: (hadFocus) => this.#closed(hadFocus) })));
    else void load().then(() => this.#with(action));
  }
}
