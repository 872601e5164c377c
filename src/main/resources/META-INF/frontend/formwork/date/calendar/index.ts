// InlineCalendar and InlineRangeCalendar.
import { createPart, setAttribute } from '../../field/dom.js';
import { Entrances } from '../../field/entrances.js';
import { FieldElement, type FieldKind, shadowContent } from '../../field/field-element.js';
import { hideInnerFocusEvents } from '../../field/focus.js';
import { stackedSheets } from '../../field/stacked.js';
import { mayBeShortcut } from '../keys.js';
import { Calendar } from './calendar.js';
import { dayOf, isoOf } from './days.js';
import inlineStyles from './inline.css';
import type { Span } from './state.js';

const kind: FieldKind = {
  content: shadowContent(createPart('div', 'control')),
  sheets: stackedSheets('.control{grid-area:input}', inlineStyles),
};

class InlineCalendarElement extends FieldElement {
  declare calendarConfig?: string;
  declare calendarAnswer?: string;

  /** An ISO date or interval. */
  protected readonly channel = this.sync<string | null>('value', null);
  readonly #control = this.root.lastChild as HTMLElement;
  readonly #sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));
  readonly #entrances = new Entrances((control, isEntrance) => {
    // An id does not reach out of a shadow root.
    const hint = this.required && this.#calendar?.state.config.texts.requiredHint;
    const texts = [hint, ...this.notesFor(this).map((note) => note?.textContent)];
    setAttribute(control, 'aria-description', isEntrance && texts.filter(Boolean).join(' '));
  });
  #calendar: Calendar | undefined;
  /** The value and initial position that the calendar last started from, or gave. */
  #shown: string | undefined;
  #crowded = false;
  #pageWidth = innerWidth;

  constructor() {
    super(kind);
    hideInnerFocusEvents(this);
    this.root.firstChild?.addEventListener('click', () => this.focus());
    this.#control.addEventListener('keydown', (event) => this.#keyPressed(event));
    this.#control.addEventListener('focusin', () => this.#describeEntrances());
    this.addEventListener('focusout', () => this.#describeEntrances());
    // Half a range must not stay on screen as if it were the value.
    this.#control.addEventListener('focusout', ({ relatedTarget }) => {
      if (!this.#control.contains(relatedTarget as Node))
        queueMicrotask(() => this.root.activeElement ?? this.#calendar?.cancel());
    });
    // Safari and Firefox on a Mac give a clicked button no focus, which would look like leaving.
    this.#control.addEventListener('mousedown', (event) => {
      event.preventDefault();
      const target = (event.target as Element).closest<HTMLElement>('button');
      (target ?? this.#calendar?.focusedCell)?.focus({ preventScroll: true });
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.role = 'group';
    for (const element of [this, document.documentElement]) this.#sizes.observe(element);
  }

  disconnectedCallback(): void {
    this.#sizes.disconnect();
  }

  protected focusTarget(): HTMLElement | undefined {
    return this.#calendar?.focusedCell;
  }

  protected renderControl(): void {
    if (!this.calendarConfig) return;
    const calendar = (this.#calendar ??= new Calendar(this, { picked: (span) => this.#picked(span) }));
    if (!calendar.element.isConnected) this.#control.append(calendar.element);
    const value = this.channel.state;
    const days = value?.split('/').map(dayOf);
    const selection = days && ([days[0], days.at(-1)] as Span);
    const monthCount = calendar.state.config.mode === 'RANGE' && !this.#crowded ? 2 : 1;
    calendar.update({
      selection,
      monthCount,
      readonly: this.readonly,
      disabled: this.isDisabled,
      invalid: this.invalid,
    });
    const start = value ?? `from ${calendar.state.config.initial}`;
    if (start !== this.#shown) calendar.start(selection?.[0]);
    this.#shown = start;
    calendar.paint();
    this.#describeEntrances();
    this.internals.setFormValue(value ?? '');
    this.setValidity(!value);
  }

  #describeEntrances(): void {
    this.#entrances.update(this, this.root.activeElement, () =>
      ['button', '.calendar-today']
        .map((selector) => this.#control.querySelector<HTMLElement>(selector))
        .concat(this.focusTarget() ?? null),
    );
  }

  #picked(span: Span): void {
    const value = this.#calendar?.state.config.mode === 'RANGE' ? span.map(isoOf).join('/') : isoOf(span[0]);
    this.#shown = value;
    this.#send(value);
  }

  #send(value: string | null): void {
    if (value !== this.channel.state) this.channel.send(value);
    this.render();
  }

  #keyPressed(event: KeyboardEvent): void {
    const calendar = this.#calendar as Calendar;
    const clears = /^(Delete|Backspace)$/.test(event.key) && !this.readonly && !this.isDisabled;
    // A shortcut may save, and must find the value on screen.
    if (mayBeShortcut(event) && !/^(Enter|Escape)$/.test(event.key)) calendar.cancel();
    if (clears) this.#send(null);
    if (clears || (event.key === 'Escape' ? calendar.cancel() : calendar.press(event))) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  /** Tries two months, and falls back to one if they overflow. A page that has grown gets another try. */
  #fit(): void {
    const before = this.#crowded;
    if (innerWidth > this.#pageWidth) this.#crowded = false;
    this.#pageWidth = innerWidth;
    if (before && !this.#crowded) this.render();
    const element = this.#calendar?.element;
    if (element && !this.#crowded && element.scrollWidth > element.clientWidth + 1) {
      this.#crowded = true;
      this.render();
    }
  }
}

InlineCalendarElement.define('fw-inline-calendar', ['calendarConfig', 'calendarAnswer', 'calendarRestart']);
