import { create } from '../../field/dom.js';
import { themedSheet } from '../../field/theme.js';
import styles from './calendar.css';
import { type Day, dayOf, isoOf, today } from './days.js';
import { piece, type Scene, setText } from './grids.js';
import { namesIn } from './names.js';
import { CalendarState, type Span } from './state.js';
import { View } from './view.js';
import type { Answer, CalendarHost, Config, Message } from './wire.js';

/** How many months before and after those on show are fetched ahead of need. */
const AHEAD = { DAY: 3, RANGE: 3, MONTH: 12 };

const sheet = themedSheet(styles);

export const tell = (host: HTMLElement, message: Message) =>
  host.dispatchEvent(new CustomEvent('fw-calendar', { detail: JSON.stringify(message) }));

export interface Status {
  selection: Span | undefined;
  monthCount: number;
  readonly?: boolean;
  disabled?: boolean;
  invalid?: boolean;
}

export interface Callbacks {
  picked(span: Span): void;
  close?(): void;
}

/** A calendar in a field's shadow root, for a pop-up or inline. The field owns the value. */
export class Calendar {
  readonly element = piece('div', 'calendar');
  readonly state: CalendarState;
  readonly #host: CalendarHost;
  readonly #callbacks: Callbacks;
  readonly #live = create('div', { class: 'calendar-spoken', 'aria-live': 'polite', 'aria-atomic': true });
  #view: View | undefined;
  #status: Status = { selection: undefined, monthCount: 1 };
  #config: string | undefined;
  #answer: string | undefined;
  #restart: number | undefined;
  #structure = '';
  #title = '';
  /** A preset that was clicked before the server had said what it stands for. */
  #awaitedPreset: number | undefined;

  constructor(host: CalendarHost, callbacks: Callbacks) {
    this.#host = host;
    this.#callbacks = callbacks;
    this.state = new CalendarState(JSON.parse(host.calendarConfig as string) as Config);
    this.element.append(this.#live);
    this.element.addEventListener('click', (event) => this.#clicked(event));
    this.element.addEventListener('pointerover', (event) =>
      this.#hover(event.pointerType === 'touch' ? undefined : dayAt(event.target)),
    );
    this.element.addEventListener('pointerleave', () => this.#hover(undefined));
  }

  get focusedCell(): HTMLElement | undefined {
    return this.#view?.focusedCell;
  }

  get #focused(): Element | null {
    const active = this.#host.shadowRoot?.activeElement ?? null;
    return this.element.contains(active) ? active : null;
  }

  /** Takes in the field's state and what the server has sent. Call `paint` after it. */
  update(status: Status): void {
    const { calendarConfig, calendarAnswer } = this.#host;
    const { state } = this;
    const sheets = (this.#host.shadowRoot as ShadowRoot).adoptedStyleSheets;
    if (!sheets.includes(sheet)) sheets.push(sheet);
    if (calendarConfig && calendarConfig !== this.#config) state.configure(JSON.parse(calendarConfig) as Config);
    if (calendarAnswer && calendarAnswer !== this.#answer) state.days.receive(JSON.parse(calendarAnswer) as Answer);
    [this.#config, this.#answer, this.#status] = [calendarConfig, calendarAnswer, status];
    state.selection = status.selection;
    state.monthCount = status.monthCount;
    state.moveTo(state.focus);
    if (this.#host.calendarRestart !== this.#restart) this.start(status.selection?.[0]);
    this.#restart = this.#host.calendarRestart;
    if (status.readonly || status.disabled) state.anchor = undefined;
    const preset = this.#awaitedPreset;
    if (preset !== undefined && state.days.presets.length) queueMicrotask(() => this.#pickPreset(preset));
  }

  /** Goes to a day, or else to the initial position, and forgets a half-picked range. */
  start(day: Day | undefined): void {
    this.#title = '';
    setText(this.#live, '');
    this.#awaitedPreset = undefined;
    this.state.start(day, today());
  }

  /** Asks for the months around those on show, unless they are known. */
  fetch(): void {
    const { state } = this;
    if (state.page !== state.home) return;
    const [first, last] = state.shown;
    const ahead = AHEAD[state.config.mode];
    const question = state.days.question(first - ahead, last + ahead);
    if (question) tell(this.#host, { ...question, today: isoOf(today()) });
  }

  paint(focusGrid = this.#focused?.role === 'gridcell'): void {
    const { state } = this;
    const { config, monthCount } = state;
    const { disabled = false, invalid = false } = this.#status;
    const scene: Scene = { state, names: namesIn(config.language), today: today(), disabled, invalid };
    const structure = JSON.stringify([
      monthCount,
      config.language,
      config.weekNumbers,
      config.dayTexts,
      config.presets,
      config.texts,
    ]);
    const old = structure === this.#structure ? undefined : this.#view;
    if (old || !this.#view) {
      focusGrid ||= !!this.#focused;
      this.#structure = structure;
      this.#view = new View(scene);
      this.element.append(this.#view.element);
    }
    Object.assign(this.element, { dir: config.rtl ? 'rtl' : 'ltr', lang: config.language });
    const title = this.#view.paint(scene, () => {
      if (focusGrid) this.focus();
    });
    old?.element.remove();
    if (this.#title && title !== this.#title) setText(this.#live, title);
    this.#title = title;
    this.fetch();
  }

  focus(): void {
    const cell = this.focusedCell;
    cell?.focus({ preventScroll: true });
    const grid = cell?.closest<HTMLElement>('[data-page=years]');
    if (!cell || !grid) return;
    const hidden =
      cell.offsetTop < grid.scrollTop || cell.offsetTop + cell.offsetHeight > grid.scrollTop + grid.clientHeight;
    if (hidden) grid.scrollTop = cell.offsetTop - (grid.clientHeight - cell.offsetHeight) / 2;
  }

  /** Applies a key that was pressed inside. Returns false if it means nothing here. */
  press({ key, shiftKey, altKey, ctrlKey, metaKey, repeat }: KeyboardEvent): boolean {
    if (altKey || ctrlKey || metaKey || this.#focused?.role !== 'gridcell') return false;
    if (key === 'Enter' || key === ' ') {
      // A key that is still down from opening the calendar, or from the first end, is no pick.
      if (!repeat) this.#pick(this.state.focus);
    } else if (this.state.press(key, shiftKey)) {
      this.paint();
    } else {
      return false;
    }
    return true;
  }

  /** Forgets a half-picked range, and leaves the months or years. Returns whether there was anything to undo. */
  cancel(): boolean {
    const { state } = this;
    if (state.anchor === undefined && state.page === state.home) return false;
    [state.anchor, state.page] = [undefined, state.home];
    this.paint(!!this.#focused);
    return true;
  }

  #pick(day: Day): void {
    const { state } = this;
    const locked = this.#status.readonly && state.page === state.home;
    const anchor = state.anchor;
    if (state.page === state.home) state.moveTo(day);
    const span = locked ? undefined : state.pick(day);
    this.paint(true);
    if (span) this.#picked(span);
    else if (anchor === undefined && state.anchor !== undefined)
      setText(
        this.#live,
        state.config.texts.otherEnd.replace('{0}', () =>
          namesIn(state.config.otherEndLanguage ?? state.config.language).day(day),
        ),
      );
  }

  #pickPreset(index: number): void {
    const range = this.state.days.presets[index];
    this.#awaitedPreset = range === undefined ? index : undefined;
    if (!range || this.#status.readonly) return;
    const span = range.split('/').map(dayOf) as Span;
    this.start(span[0]);
    this.#picked(span);
  }

  #picked(span: Span): void {
    // A pop-up closes, and its field says the value.
    const days = this.#callbacks.close ? [] : [...new Set(span)];
    setText(this.#live, days.map(namesIn(this.state.config.language).day).join(' – '));
    this.#callbacks.picked(span);
  }

  #clicked(event: MouseEvent): void {
    const { state } = this;
    const day = dayAt(event.target);
    const control = (event.target as Element).closest<HTMLElement>('[data-action]:not([aria-disabled])');
    const [action, index] = control?.dataset.action?.split(' ') ?? [];
    if (this.#status.disabled) return;
    this.#awaitedPreset = undefined;
    // The second click of a double one would land on whatever has come under the pointer.
    if (day !== undefined && (event.detail < 2 || state.anchor === day)) this.#pick(day);
    else if (action === 'preset') this.#pickPreset(Number(index));
    else if (action === 'close') this.#callbacks.close?.();
    else if (action === 'previous' || action === 'next') {
      state.turn(action === 'next' ? 1 : -1);
      this.paint();
    } else if (action === 'months' || action === 'years') {
      state.page = state.page === action ? state.home : action;
      this.paint(true);
    } else if (action === 'today') {
      state.page = state.home;
      state.moveTo(today());
      if (state.config.mode === 'RANGE') this.paint(true);
      else this.#pick(today());
    }
  }

  #hover(day: Day | undefined): void {
    if (day === this.state.hovered) return;
    this.state.hovered = day;
    if (this.state.anchor !== undefined) this.paint();
  }
}

function dayAt(target: EventTarget | null): Day | undefined {
  const iso = (target as Element).closest<HTMLElement>('[data-date]')?.dataset.date;
  return iso ? dayOf(iso) : undefined;
}
