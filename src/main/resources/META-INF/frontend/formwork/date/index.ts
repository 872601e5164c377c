import { create, createPart, setAttribute, setReferences } from '../field/dom.js';
import { FieldElement, type FieldKind, shadowContent } from '../field/field-element.js';
import { focusedNear } from '../field/focus.js';
import { movingByArrow, movingByTyping } from '../field/orca.js';
import { stackedSheets } from '../field/stacked.js';
import { type Blueprint, blueprintOf } from './blueprint.js';
import { type ButtonField, CalendarButton, isTouchScreen } from './calendar-button.js';
import dateStyles from './date.css';
import { Editor, type Options } from './editor.js';
import { submitted } from './form-value.js';
import { mayBeShortcut, pressKey } from './keys.js';
import {
  type Digits,
  type Draft,
  type Edit,
  entryItemsOf,
  isBlank,
  isTime,
  type Layout,
  optionalOf,
  sameDigits,
  takeTheSame,
  toIso,
  typesOf,
} from './model.js';
import { Narrator } from './narrator.js';
import { watchDrag } from './pointer.js';
import { Sender, type ValueChangeMode } from './sender.js';
import { keepSteadyDuringPresses } from './steady.js';
import structureStyles from './structure.css';
import { type Apply, selectionOf, TextInput } from './text-input.js';
import { View } from './view.js';

const NO_LAYOUT: Layout = {
  format: [],
  items: [],
  language: 'en',
  rtl: false,
  periods: [],
  clear: '',
  empty: '',
  interval: false,
};

const kind: FieldKind = {
  content: shadowContent(createPart('div', 'input-field', {}, createPart('div', 'entries'))),
  sheets: stackedSheets(structureStyles, dateStyles),
};

class DateInputElement extends FieldElement {
  declare layoutJson?: string;
  declare calendarConfig?: string;
  declare clearButtonVisible?: boolean;
  declare manualAdvance?: boolean;
  declare referenceDate?: string;
  declare birthday?: boolean;
  declare fitDayToMonth?: boolean;
  /** Both in seconds, and as text, since Flow takes 0 for no change. */
  declare step?: string;
  declare defaultTime?: string;
  declare valueChangeMode?: ValueChangeMode;
  declare valueChangeTimeout?: number;

  protected readonly channel = this.sync<Draft, Edit>(
    'value',
    { entries: [], unread: null, phase: 'LEFT' },
    (draft, edit) => ({
      ...draft,
      ...edit,
    }),
  );
  readonly #frame = this.root.lastChild as HTMLElement;
  readonly #entries = this.#frame.firstChild as HTMLElement;
  readonly #view = new View(this.#entries);
  readonly #textInput: TextInput;
  #editor = new Editor(NO_LAYOUT, [], () => this.#options());
  #builtLayout: string | undefined;
  #clearButton: HTMLElement | undefined;
  #calendar: CalendarButton | undefined;
  #sender: Sender | undefined;
  #narrator: Narrator | undefined;
  /** The segment that last had the focus, whose entry the calendar is for. */
  #lastFocus: number | undefined;
  #connections = 0;

  constructor() {
    super(kind);
    this.#textInput = new TextInput(this, this.#apply);
    this.addEventListener('keydown', (event) => this.#keyPressed(event));
    this.addEventListener('focusin', (event) => this.#focused(event));
    // Capturing, so that Java's blur listeners find the value already there.
    this.addEventListener('focusout', (event) => this.#blurred(event), true);
    this.#frame.addEventListener('mousedown', (event) => this.#pointedAt(event));
    this.root.firstChild?.addEventListener('click', () => this.focus());
  }

  /** The names that the field submits under, for form/index.ts. */
  get formNames(): string[] {
    return this.#submitted().entries.map(([name]) => name);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connections++;
    this.role = 'group';
  }

  protected focusTarget(): HTMLElement | undefined {
    // The next keys are likely the correction that the error asks for.
    return this.#view.inputs[this.invalid ? Math.max(0, this.#editor.faultySegment) : 0];
  }

  protected renderControl(): void {
    this.#followServer();
    const editor = this.#editor;
    const flags = {
      disabled: this.isDisabled,
      readonly: !!this.readonly,
      required: !!this.required,
      invalid: !!this.invalid,
      birthday: !!this.birthday,
      tabIndex: this.inputTabIndex,
    };
    this.#view.paint(this, editor, flags, this.#textInput.composing);
    for (const input of this.#view.inputs) setReferences(input, 'aria-describedby', this.notesFor(input));

    const hasValue = !editor.entries.every(isBlank);
    this.toggleAttribute('has-value', hasValue);
    const editable = !flags.disabled && !flags.readonly && !editor.layout.items.some((item) => item.readonly);
    this.#renderClearButton(!!this.clearButtonVisible && (hasValue || !!editor.unread) && editable);
    if (editor.focus >= 0) this.#lastFocus = editor.focus;
    if (this.calendarConfig && editor.entries.length) {
      this.#calendar ??= new CalendarButton(this.#forCalendar());
      const locked = this.#view.inputs[this.#calendarSegment()]?.readOnly;
      this.#calendar.show(!flags.disabled && !locked, this.#clearButton ?? this.#entries);
    }
    if (this.slotted('prefix')) this.addOnce('prefix', () => this.#frame.prepend(create('slot', { name: 'prefix' })));
    if (this.slotted('suffix')) this.addOnce('suffix', () => this.#frame.append(create('slot', { name: 'suffix' })));

    const { entries, empty, unreadable } = this.#submitted();
    const data = entries.length ? new FormData() : null;
    for (const [name, value] of entries) data?.append(name, value);
    this.internals.setFormValue(data);
    this.setValidity(empty, unreadable || !!editor.unread);
  }

  #renderClearButton(shown: boolean): void {
    if (shown && !this.#clearButton) {
      this.#clearButton = createPart('button', 'field-button clear-button', { type: 'button', tabindex: '-1' });
      this.#clearButton.addEventListener('click', () => this.#clear());
      this.#entries.after(this.#clearButton);
    }
    if (this.#clearButton) {
      this.#clearButton.hidden = !shown;
      setAttribute(this.#clearButton, 'aria-label', this.#editor.layout.clear);
    }
  }

  #calendarSegment(): number {
    const { layout, types, segmentCount } = this.#editor;
    const firstEditable = Math.max(
      0,
      entryItemsOf(layout).findIndex((item) => !item.readonly),
    );
    return Math.min(this.#lastFocus ?? firstEditable * types.length, segmentCount - 1);
  }

  #forCalendar(): ButtonField {
    const segment = () => this.#calendarSegment();
    const entry = () => (this.#editor.layout.interval ? 0 : this.#editor.entryAt(segment()));
    const iso = (digits: Digits) =>
      toIso(digits, { ...this.#editor.layout, format: this.#editor.layout.format.filter(({ type }) => !isTime(type)) });
    return {
      host: this,
      frame: this.#frame,
      values: () => this.#editor.entries.slice(entry(), this.#editor.layout.interval ? 2 : entry() + 1).map(iso),
      typed: () => this.#editor.digitsAt(segment()),
      pauseTyping: () => {
        this.#editor.enter(segment());
        this.#publish(false);
      },
      resumeTyping: () => {
        this.#view.inputs[segment()]?.focus();
        this.#showSelection();
      },
      pick: (dates) => {
        this.#editor.pick(dates, entry());
        // A time or another date that is still to come is no error yet.
        const whole = this.#editor.entries.every((digits) => toIso(digits, this.#editor.layout));
        this.#publish(whole || this.#editor.focus < 0);
        if (!whole && !isTouchScreen()) this.#view.inputs.find((input) => !input.value && !input.readOnly)?.focus();
        this.#showSelection();
      },
    };
  }

  /** The channel holds the user's own unanswered edits on top, so any difference is the server's doing. */
  #followServer(): void {
    const { entries, unread, phase, optional } = this.channel.state;
    const old = this.#editor;
    if (this.layoutJson && this.layoutJson !== this.#builtLayout) {
      const blueprint = blueprintOf(this.layoutJson);
      // The rest of what is being typed is meant for the order on screen.
      const typing = phase !== 'LEFT' && old.focus >= 0 && takeTheSame(old.layout, blueprint.layout);
      // Digits for another clock have crossed the layout. The server will put them on this one.
      const crossed = optional !== undefined && optional !== optionalOf(blueprint.layout);
      if (!typing && !(crossed && (phase !== 'LEFT' || this.channel.unanswered))) this.#build(blueprint);
    }
    if (!sameDigits(this.#editor.entries, entries) || this.#editor.unread !== unread) {
      this.#editor.load(entries, unread);
      if (this.#editor.focus >= 0) queueMicrotask(() => this.#showSelection());
    }
  }

  #build(blueprint: Blueprint): void {
    const old = this.#editor;
    this.#builtLayout = this.layoutJson;
    const hadFocus = this.#view.inputs[old.focus]?.matches(':focus');
    this.#view.build(blueprint);
    // With the same segments, typing goes on where it was.
    if (String(old.types) === String(typesOf(blueprint.layout))) return void (old.layout = blueprint.layout);
    const editor = (this.#editor = new Editor(blueprint.layout, [], old.options));
    if (old.focus < 0) return;
    const position = editor.types.indexOf(old.typeAt(old.focus));
    const index = old.entryAt(old.focus) * editor.types.length + (position < 0 ? editor.types.length - 1 : position);
    editor.focus = Math.min(index, this.#view.inputs.length - 1);
    const next = this.#view.inputs[editor.focus];
    if (!hadFocus) return;
    queueMicrotask(() => {
      next?.focus();
      // The next keys may be meant for the segment that has gone.
      if (position < 0 && !next?.readOnly) editor.continueAfterSegment();
    });
  }

  readonly #apply: Apply = (event, change) => {
    const input = event.target as HTMLInputElement;
    const index = this.#view.inputs.indexOf(input);
    if (index < 0) return;
    const editor = this.#editor;
    const focus = editor.focus;
    const elsewhere = !input.matches(':focus') && index !== focus;
    if (index !== focus) editor.enter(index);
    change(editor, input);
    if (elsewhere) {
      // Autofill writes to segments that have no focus, and must not take it.
      editor.enter(focus);
    }
    this.#publish(editor.focus < 0);
    if (!elsewhere) this.#moveFocus(input, movingByTyping);
    this.#showSelection();
  };

  #moveFocus(from: HTMLInputElement, moving?: typeof movingByArrow): void {
    const to = this.#view.inputs[this.#editor.focus];
    if (to && to !== from) moving?.(from, to);
    to?.focus();
  }

  #publish(leaving: boolean): void {
    this.#sender ??= new Sender({
      host: this,
      channel: this.channel,
      editor: () => this.#editor,
      unattended: () => this.#isUnattended(),
    });
    this.#sender.send(leaving);
    (this.#narrator ??= new Narrator(this.root)).follow(this.#editor, leaving);
    this.render();
  }

  #isUnattended(): boolean {
    const usable = this.isConnected && !this.isDisabled && !this.readonly && !this.closest('[hidden]');
    return usable && !this.#view.inputs.includes(focusedNear(this) as HTMLInputElement);
  }

  #showSelection(): void {
    const { focus, start, end } = this.#editor;
    const input = this.#view.inputs[focus];
    if (input?.matches(':focus') && !this.#textInput.composing) input.setSelectionRange(start, end);
  }

  #keyPressed(event: KeyboardEvent): void {
    const input = event.target as HTMLInputElement;
    if (event.isComposing || input !== this.#view.inputs[this.#editor.focus]) return;
    const editor = this.#editor;
    const { run } = editor;
    // Firefox places the caret when the mouse is released, and has then nothing to copy.
    if (editor.wholeSelected) input.select();
    editor.select(...selectionOf(input));
    if (event.key === 'Escape' && editor.dismiss()) event.stopPropagation();
    if (event.altKey && event.key === 'ArrowDown' && this.#calendar?.visible) {
      event.preventDefault();
      event.stopPropagation();
      this.#calendar.open();
    } else if (mayBeShortcut(event)) {
      const { text, start, end, wholeSelected } = editor;
      this.#commit();
      // A correction after a refusal goes on from the caret, as in a text input.
      const added = editor.text.length - text.length;
      if (editor.text.endsWith(text) && !wholeSelected && (!added || (!!text && start === end)))
        editor.select(start + added, end + added);
      this.#showSelection();
    } else if (pressKey(editor, event, input.readOnly, this.matches(':dir(rtl)'))) {
      event.preventDefault();
      this.#publish(false);
      this.#moveFocus(input, event.key.startsWith('Arrow') ? movingByArrow : undefined);
      this.#showSelection();
    } else if (run !== editor.run || event.key.startsWith('Arrow')) {
      this.#publish(false);
    }
  }

  #focused(event: FocusEvent): void {
    // The same segment again is the window coming back, or focus following the editor.
    if (event.target !== this.#view.inputs[this.#editor.focus]) this.#apply(event, () => undefined);
  }

  #blurred({ target, relatedTarget }: FocusEvent): void {
    // From out here, the calendar is this element.
    const inCalendar = relatedTarget === this && !!this.#calendar?.opened;
    const stays = inCalendar || this.#view.inputs.includes(relatedTarget as HTMLInputElement);
    const otherWindow = focusedNear(this) === target && !document.hasFocus();
    if (stays || otherWindow || this.#editor.focus < 0) return;
    const connections = this.#connections;
    const leave = () => {
      // Being hidden, moved or removed is not the user's leaving: half-typed input stays as it is.
      if (this.isConnected && connections === this.#connections && !this.closest('[hidden]')) this.#commit();
      if (this.#view.inputs.some((input) => input.matches(':focus'))) return;
      this.#editor.focus = -1;
      this.#narrator?.left();
    };
    // Chromium sends this event just before it removes an element, so only a moment later can one tell.
    if (relatedTarget) leave();
    else queueMicrotask(leave);
  }

  #commit(): void {
    if (!this.readonly) this.#editor.commit();
    this.#editor.wholeSelected = false;
    this.#publish(true);
  }

  #pointedAt(event: MouseEvent): void {
    const target = event.target as HTMLElement;
    const [view, editor] = [this.#view, this.#editor];
    const isInput = view.inputs.includes(target as HTMLInputElement);
    // A press on a prefix or suffix is that component's own.
    if (target.closest('[slot=prefix],[slot=suffix]') || this.isDisabled) return;
    if (target === this.#clearButton || this.#calendar?.owns(event)) return event.preventDefault();
    // The menu of the other button is for what is selected.
    if (!event.button && (editor.wholeSelected || editor.run)) {
      editor.wholeSelected = false;
      editor.endRun();
      this.#publish(false);
    }
    const nearest = isInput ? target : view.nearestInput(event);
    // A click in the focused segment places the caret. One beside the segments goes to the first that is empty.
    if (!target.matches(':focus') || event.detail > 2) {
      event.preventDefault();
      ((!isInput && view.inputs.find((input) => !input.value)) || nearest)?.focus();
    }
    const selectEntry = () => {
      nearest?.focus();
      if (this.#editor.focus < 0) return;
      this.#editor.selectEntry();
      this.#publish(false);
      view.inputs[this.#editor.focus]?.focus();
      this.#showSelection();
    };
    if (event.detail > 2) selectEntry();
    else if (!event.button) watchDrag(event, (moved) => view.nearestInput(moved), selectEntry);
  }

  #clear(): void {
    this.#view.inputs[0]?.focus();
    this.#editor.clear();
    this.#publish(true);
  }

  #submitted() {
    return submitted(this.#editor.entries, this.#editor.layout, this.getAttribute('name'));
  }

  #options(): Options {
    const date = new Date();
    const now = {
      year: date.getFullYear(),
      month: date.getMonth() + 1,
      day: date.getDate(),
      hour: date.getHours(),
      minute: date.getMinutes(),
      second: date.getSeconds(),
    };
    return {
      autoAdvance: !this.manualAdvance,
      birthday: !!this.birthday,
      fitDayToMonth: !!this.fitDayToMonth,
      reference: this.referenceDate?.split('-').map(Number) ?? [now.year, now.month, now.day],
      now,
      step: Number(this.step ?? 1),
      defaultTime: this.defaultTime ? Number(this.defaultTime) : undefined,
    };
  }
}

keepSteadyDuringPresses('fw-date-input');
DateInputElement.define('fw-date-input', [
  'layoutJson',
  'calendarConfig',
  'calendarAnswer',
  'calendarCommand',
  'calendarRestart',
  'clearButtonVisible',
  'manualAdvance',
  'referenceDate',
  'birthday',
  'fitDayToMonth',
  'step',
  'defaultTime',
  'valueChangeMode',
  'valueChangeTimeout',
]);
