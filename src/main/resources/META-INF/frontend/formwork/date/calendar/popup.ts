import { create, setAttribute } from '../../field/dom.js';
import { DIALOG } from '../../field/orca.js';
import { Calendar, tell } from './calendar.js';
import { dateOf, type Day, dayIn, dayOf, isoOf, monthOf, yearOf } from './days.js';
import { place } from './placement.js';
import type { Span } from './state.js';
import type { CalendarHost } from './wire.js';

const phone = matchMedia('(max-width: 450px), (max-height: 450px)');
const MIN_WIDTH_FOR_TWO_MONTHS = 900;

/** What a pop-up needs of its field. */
export interface PopupField {
  host: CalendarHost;
  frame: HTMLElement;
  /** The ISO texts of the entries that the calendar is for, each empty unless it is whole. */
  values(): string[];
  /** The digits of the entry that is being typed. */
  typed(): { year?: string; month?: string; day?: string };
  pick(dates: string[]): void;
  /** Puts the focus into the segments, for a key that is text. */
  resumeTyping(): void;
  /** Called after closing, with whether the focus was inside and must go back. */
  closed(hadFocus: boolean): void;
}

/** The second click of a double one would land on whatever the pop-up has covered. */
function swallowSecondClick(): void {
  const done = new AbortController();
  const listener = (event: MouseEvent) => {
    if (event.detail > 1) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (event.type === 'mousedown') {
      done.abort();
    }
  };
  for (const type of ['mousedown', 'mouseup', 'click', 'dblclick'] as const)
    addEventListener(type, listener, { signal: done.signal, capture: true });
}

/** A field's calendar in the top layer. It stays inside the field's shadow root, so using it is not leaving the field. */
export class Popup {
  readonly #field: PopupField;
  readonly #calendar: Calendar;
  readonly #overlay: HTMLElement;
  #session: AbortController | undefined;
  #typed = '';

  constructor(field: PopupField) {
    this.#field = field;
    this.#calendar = new Calendar(field.host, { picked: (span) => this.#picked(span), close: () => this.close() });
    this.#overlay = create(
      'div',
      { popover: 'manual', role: DIALOG, tabindex: -1, class: 'calendar-overlay' },
      this.#calendar.element,
    );
    this.#calendar.element.part.add('calendar-popup');
    // A click in the calendar is none on the row of a grid, or on whatever else the field is in.
    for (const type of ['click', 'dblclick']) {
      this.#overlay.addEventListener(type, (event) => {
        event.stopPropagation();
        if (event.target === this.#overlay) this.close();
      });
    }
  }

  get opened(): boolean {
    return !!this.#session;
  }

  /** Fetches the days that opening would show. */
  prepare(): void {
    if (this.opened) return;
    this.#start();
    this.#calendar.fetch();
  }

  open(): void {
    if (this.opened) return;
    const { host } = this.#field;
    this.#session = new AbortController();
    const options = { signal: this.#session.signal, capture: true };
    tell(host, { opened: true });
    this.#start();
    this.#calendar.state.days.expire();
    if (!this.#overlay.isConnected) host.shadowRoot?.append(this.#overlay);
    setAttribute(this.#overlay, 'aria-label', this.#calendar.state.config.texts.name);
    this.#calendar.paint(false);
    this.#overlay.showPopover();
    this.#follow(this.#session);
    this.#calendar.focus();
    // On the window and capturing, to come before a dialog, a popover or a grid around the field.
    addEventListener('keydown', (event) => this.#keyPressed(event), options);
    const closeIfOutside = (event: Event) => {
      const path = event.composedPath();
      if (!path.includes(host)) this.close(false);
    };
    addEventListener('pointerdown', closeIfOutside, options);
    host.addEventListener(
      'focusout',
      ({ relatedTarget }) => {
        if (relatedTarget && !host.contains(relatedTarget as Node)) this.close(false);
      },
      options,
    );
  }

  close(returnFocus = true): void {
    if (!this.#session) return;
    this.#session.abort();
    this.#session = undefined;
    this.#field.closed(returnFocus && this.#overlay.matches(':focus-within'));
    if (this.#overlay.matches(':popover-open')) this.#overlay.hidePopover();
    tell(this.#field.host, { opened: false });
  }

  /** Follows the server, and what is being typed. */
  refresh(): void {
    this.#update();
    if (!this.opened) return;
    const { state } = this.#calendar;
    const typed = JSON.stringify(this.#field.typed());
    if (typed !== this.#typed) {
      this.#typed = typed;
      [state.anchor, state.page] = [undefined, state.home];
      state.moveTo(this.#typedDay(state.focus));
    }
    this.#calendar.paint();
  }

  #update(): void {
    const days = this.#field.values().filter(Boolean).map(dayOf);
    const two =
      this.#calendar.state.config.mode === 'RANGE' && innerWidth >= MIN_WIDTH_FOR_TWO_MONTHS && !phone.matches;
    const selection: Span | undefined = days.length ? [Math.min(...days), Math.max(...days)] : undefined;
    this.#calendar.update({ selection, monthCount: two ? 2 : 1 });
  }

  #start(): void {
    const calendar = this.#calendar;
    this.#update();
    this.#typed = JSON.stringify(this.#field.typed());
    calendar.start(calendar.state.selection?.[0]);
    if (!calendar.state.selection) calendar.start(this.#typedDay(calendar.state.focus));
  }

  /** A day with as much of what has been typed as makes sense so far. */
  #typedDay(shown: Day): Day {
    const { year = '', month, day } = this.#field.typed();
    const within = (text: string | undefined, max: number) =>
      Number(text) >= 1 && Number(text) <= max ? Number(text) : undefined;
    const years = (year.length === 4 ? within(year, 9999) : undefined) ?? yearOf(monthOf(shown));
    const months = within(month, 12) ?? (monthOf(shown) % 12) + 1;
    return dayIn(years * 12 + months - 1, within(day, 31) ?? dateOf(shown));
  }

  #picked(span: Span): void {
    // Closing first: a listener of the pick may put the field out of the server's reach.
    this.close();
    swallowSecondClick();
    this.#field.pick((this.#calendar.state.config.mode === 'RANGE' ? span : [span[0]]).map(isoOf));
  }

  /** On every frame, since no event tells of scrolling inside a shadow root, or of a dialog that is dragged. */
  #follow(session: AbortController): void {
    if (session.signal.aborted) return;
    const { host, frame } = this.#field;
    const box = frame.getBoundingClientRect();
    if (!box.width) return this.close(false);
    const { style, offsetWidth, offsetHeight } = this.#overlay;
    const { clientWidth } = document.documentElement;
    const { left, top } = place(
      box,
      [offsetWidth, offsetHeight],
      [clientWidth, innerHeight],
      host.matches(':dir(rtl)'),
    );
    style.setProperty('--_left', `${left}px`);
    style.setProperty('--_top', `${top}px`);
    requestAnimationFrame(() => this.#follow(session));
  }

  #keyPressed(event: KeyboardEvent): void {
    const path = event.composedPath();
    const { key, altKey, ctrlKey, metaKey } = event;
    const inside = path.includes(this.#overlay);
    if (key === 'Escape' || (altKey && key === 'ArrowUp')) {
      this.close();
    } else if (!inside) {
      if (key === 'Enter' && !path.some((node) => node instanceof HTMLButtonElement)) this.close(false);
      return;
    } else if (key === 'Tab') {
      this.#tab(path[0] as HTMLElement, event.shiftKey ? -1 : 1);
    } else if (!this.#calendar.press(event)) {
      if ((ctrlKey || metaKey) && key === 'v') this.#field.resumeTyping();
      if (altKey || ctrlKey || metaKey) return;
      if (key === 'Backspace' || /^\S$/u.test(key)) this.#field.resumeTyping();
      // A button's own Enter and Space are its default action, and no one else's.
      return event.stopImmediatePropagation();
    }
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #tab(from: HTMLElement, direction: number): void {
    const stops = [...this.#overlay.querySelectorAll<HTMLElement>('button,[tabindex="0"]')].filter(
      (stop) => stop.offsetWidth,
    );
    stops.at((stops.indexOf(from) + direction) % stops.length)?.focus();
  }
}
