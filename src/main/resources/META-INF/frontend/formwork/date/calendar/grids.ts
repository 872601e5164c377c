// The three kinds of grid. Their cells are made once and painted again, so the focused one never leaves the page.
import { create, setAttribute } from '../../field/dom.js';
import {
  columnOf,
  dateOf,
  type Day,
  FIRST_MONTH,
  firstDayOf,
  isoOf,
  type Month,
  monthOf,
  weekOf,
  yearOf,
} from './days.js';
import type { Names } from './names.js';
import { type CalendarState, COLUMNS, type Page } from './state.js';

export interface Scene {
  state: CalendarState;
  names: Names;
  today: Day;
  disabled: boolean;
  invalid: boolean;
}

/** An element with a part name, by which the style sheet finds it too. */
export const piece = (
  tag: 'div' | 'button' | 'span',
  name: string,
  attributes = {},
  ...children: (Node | string)[]
): HTMLElement =>
  create(tag, { part: name, class: name, ...(tag === 'button' && { type: 'button' }), ...attributes }, ...children);

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** A short text to see, and a whole one to hear. */
const twoTexts = () => [create('span', { 'aria-hidden': true }), create('span', { class: 'calendar-spoken' })];

function setTexts(element: Element, seen: string, heard: string): void {
  setText(element.children[0] as Element, seen);
  setText(element.children[1] as Element, heard);
}

export class Grid {
  readonly element: HTMLElement;
  readonly cells: HTMLElement[] = [];
  readonly #page: Page;
  readonly #weekdays: HTMLElement[] = [];
  readonly #weeks: HTMLElement[] = [];
  readonly #rows: HTMLElement[];

  constructor(page: Page, { state: { config } }: Scene) {
    this.#page = page;
    const numbered = page === 'days' && config.weekNumbers;
    const times = <T>(count: number, make: () => T) => Array.from({ length: count }, make);
    const add = (list: HTMLElement[], element: HTMLElement) => (list.push(element), element);
    const cell = () =>
      add(
        this.cells,
        create(
          'div',
          { role: 'gridcell', tabindex: -1 },
          ...twoTexts(),
          piece('span', 'calendar-note', { 'aria-hidden': true }),
        ),
      );
    const row = (...children: HTMLElement[]) => create('div', { role: 'row', class: 'calendar-row' }, ...children);
    this.#rows = times({ days: 6, months: 4, years: 20 }[page], () =>
      row(
        ...(numbered ? [add(this.#weeks, piece('div', 'calendar-week', { role: 'rowheader' }))] : []),
        ...times(COLUMNS[page], cell),
      ),
    );
    const header = (name: string) => piece('div', name, { role: 'columnheader' }, ...twoTexts());
    const weekHeader = numbered ? [header('calendar-week')] : [];
    for (const element of weekHeader) setTexts(element, '#', config.texts.week);
    const head =
      page === 'days' ? [row(...weekHeader, ...times(7, () => add(this.#weekdays, header('calendar-weekday'))))] : [];
    const attributes = {
      role: 'grid',
      'data-page': page,
      'aria-multiselectable': page === 'days' && config.mode === 'RANGE',
    };
    this.element = piece('div', 'calendar-grid', attributes, ...head, ...this.#rows);
  }

  /** Shows the month, or the year or century that starts with it. */
  paint(scene: Scene, first: Month, label: string): void {
    const { state, names } = scene;
    setAttribute(this.element, 'aria-label', label);
    setAttribute(this.element, 'aria-busy', this.#page === state.home && !state.days.knows(first));
    if (this.#page !== 'days') {
      const step = this.#page === 'months' ? 1 : 12;
      this.cells.forEach((cell, index) => {
        const month = first + index * step;
        const [text, name] =
          step > 1 ? [String(yearOf(month)), ''] : [names.shortMonth(month), names.monthAndYear(month)];
        paintCell(cell, scene, month < FIRST_MONTH ? undefined : firstDayOf(month), text, name);
      });
      return;
    }
    const start = firstDayOf(first) - columnOf(firstDayOf(first), state.config.firstDay);
    this.#weekdays.forEach((header, column) => {
      setTexts(header, names.shortWeekday(start + 7 + column), names.weekday(start + 7 + column));
    });
    this.cells.forEach((cell, index) => {
      const day = start + index;
      if (monthOf(day) === first) paintCell(cell, scene, day, String(dateOf(day)), names.day(day));
      else paintCell(cell, scene, undefined, '', '');
    });
    this.#rows.forEach((row, index) => {
      const empty = monthOf(start + 7 * index) > first;
      setAttribute(row, 'aria-hidden', empty);
      const week = this.#weeks[index];
      if (week) setText(week, empty ? '' : String(weekOf(start + 7 * index)));
    });
  }
}

function paintCell(
  cell: HTMLElement,
  { state, today, disabled, invalid }: Scene,
  day: Day | undefined,
  text: string,
  name: string,
) {
  const { page, marked, anchor } = state;
  const blank = day === undefined;
  const [first, last] = blank ? [NaN, NaN] : state.spanOf(day);
  const has = (other: Day | undefined) => other !== undefined && other >= first && other <= last;
  const info = !blank && page === state.home ? state.days.infoOf(first) : {};
  const chosen = has(marked?.[0]) || has(marked?.[1]);
  const inRange = page === 'days' && !!marked && marked[0] < marked[1] && first >= marked[0] && first <= marked[1];
  const states = Object.entries({
    today: has(today),
    selected: chosen,
    'in-range': inRange,
    'range-start': inRange && has(marked[0]),
    'range-end': inRange && has(marked[1]),
    preview: anchor !== undefined && (chosen || inRange) && !has(anchor),
    unavailable: !blank && !state.canPick(day),
  }).flatMap(([key, on]) => (on ? `cell-${key}` : []));
  const parts = blank ? '' : [`calendar-${page.slice(0, -1)}`, ...states].join(' ');
  const focused = has(state.focus);
  const attributes = {
    class: parts && `calendar-cell ${parts}`,
    part: parts && `calendar-cell ${parts} ${info.part ?? ''}`.trim(),
    'data-date': !blank && isoOf(first),
    tabindex: disabled ? undefined : focused ? 0 : -1,
    title: info.reason,
    // The name has the reason, which the title would repeat.
    'aria-description': info.reason && ' ',
    'aria-selected': !blank && String(anchor === undefined ? chosen || inRange : has(anchor)),
    'aria-disabled': !blank && (disabled || states.includes('cell-unavailable')),
    'aria-current': has(today) && 'date',
    'aria-invalid': focused && invalid,
  };
  for (const [attribute, value] of Object.entries(attributes)) setAttribute(cell, attribute, value);
  setTexts(cell, blank ? '' : text, blank ? '' : [name || text, info.text, info.reason].filter(Boolean).join(', '));
  setText(cell.lastChild as Element, info.text ?? '');
}
