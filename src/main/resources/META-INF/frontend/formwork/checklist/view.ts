import type { CheckState } from '../checkbox/check-state.js';
import { create, idOf, setAttribute } from '../field/dom.js';
import { focusedNear } from '../field/focus.js';
import { Outline } from './outline.js';
import { findPlaces } from './placement.js';
import { Row, type Shared } from './row.js';
import { counter, type Rows, type Span, type Ticks } from './state.js';

/** Beyond this many rows, a parent box's aria-controls is a burden to screen readers and not a help. */
const MAX_CONTROLLED = 100;

export interface Settings {
  shared: Shared;
  parentIndicators: Shared['indicators'];
  selectAllLabel: string | undefined;
  /** Holds the components that a renderer made. */
  content: Element | undefined;
}

/** A box, and the rows that it stands for. */
export interface Target {
  row: Row;
  span: Span;
  parent: boolean;
}

/** Draws a checklist's boxes in its light DOM. */
export class View {
  readonly #host: HTMLElement;
  readonly #hiding: MutationObserver;
  readonly #outline = new Outline();
  readonly #selectAll = new Row();
  /** Submits what the rows' own inputs cannot: rows with no place, disabled ticked rows, and items with no row. */
  readonly #offstage = create('div', { slot: 'offstage' });
  readonly #extraValues = this.#offstage.appendChild(create('div'));
  #rows: Row[] = [];
  #drawn: Rows | undefined;
  #shared: [Shared, Shared] | undefined;
  #holder: Element | undefined;
  #contentByKey = new Map<number, Element>();
  #extraSignature = '';

  constructor(host: HTMLElement, onHiding: () => void) {
    this.#hiding = new MutationObserver(onHiding);
    this.#host = host;
    this.#selectAll.element.classList.add('fw-parent', 'fw-select-all');
  }

  /** Draws everything but the ticks. */
  draw(rows: Rows, settings: Settings): void {
    const shared = this.#share(settings);
    const contentChanged = this.#readContent(settings.content);
    const old = this.#drawn;
    if (old !== rows) this.#matchRows(rows);
    if (old !== rows || contentChanged || shared !== this.#shared) {
      const { labels, values, descriptions } = rows.data;
      this.#rows.forEach((row, position) => {
        row.setLabel(this.#contentByKey.get(Number(rows.keys[position])) ?? labels[position] ?? '');
        row.setDescription(descriptions[position]);
        row.configure(shared[0], !!rows.disabled[position], (values ?? labels)[position]);
      });
    }
    this.#drawn = rows;
    this.#shared = shared;

    const focused = focusedNear(this.#host);
    if (old !== rows) {
      const shape = (of?: Rows) => JSON.stringify([of?.data.keys, of?.data.sections, of?.data.placed]);
      if (shape(old) !== shape(rows))
        this.#outline.build(this.#rows.slice(0, rows.keys.length - rows.data.placed), rows.data.sections);
      for (const { row, span } of this.#parents(rows)) {
        const controlled = span.end - span.start > MAX_CONTROLLED ? [] : this.#rows.slice(span.start, span.end);
        setAttribute(row.input, 'aria-controls', controlled.map(({ input }) => idOf(input)).join(' '));
      }
    }
    this.#place(rows, settings.selectAllLabel);
    // Moving a row takes its focus.
    if (focused && this.#host.contains(focused) && focused !== focusedNear(this.#host))
      focused.focus({ preventScroll: true });
  }

  /** Shows the ticks and the filter. Returns how many rows are ticked, and how many are shown. */
  paint(rows: Rows, ticks: Ticks, filter: string): [number, number] {
    const [shared, parentShared] = this.#shared as [Shared, Shared];
    const ticked = rows.flags(ticks.ticked);
    const shown = rows.matching(filter);
    const extra = [];
    for (let position = 0; position < ticked.length; position++) {
      this.#rows[position]?.show(ticked[position] ? 'CHECKED' : 'UNCHECKED', !shown[position]);
      if (ticked[position] && rows.disabled[position])
        extra.push((rows.data.values ?? rows.data.labels)[position] ?? '');
    }
    const stateOf = rows.parentStates(ticked, filter);
    for (const { row, span } of this.#parents(rows)) {
      const [state, usable]: [CheckState, boolean] = stateOf(span);
      row.configure(parentShared, !usable);
      row.show(state, false);
    }
    const countShown = counter(shown);
    this.#outline.applyFilter(countShown);
    this.#submitAlso(shared, shared.name && !shared.disabled ? [...extra, ...ticks.unlisted] : []);
    return [counter(ticked)(rows.all), countShown(rows.all)];
  }

  /** Makes the next paint set every input again. */
  forget(): void {
    if (this.#drawn)
      [...this.#rows, ...this.#parents(this.#drawn).map(({ row }) => row)].forEach((row) => row.forget());
  }

  /** What an input stands for, if it is one of this list's boxes. */
  targetOf(input: EventTarget | null): Target | undefined {
    const position = this.#rows.findIndex((row) => row.input === input);
    const row = this.#rows[position];
    return row
      ? { row, span: { start: position, end: position + 1 }, parent: false }
      : this.#drawn && this.#parents(this.#drawn).find((parent) => parent.row.input === input);
  }

  #parents(rows: Rows): Target[] {
    return [
      { row: this.#selectAll, span: rows.all, parent: true },
      ...this.#outline.sections.map((section) => ({ row: section.row, span: section, parent: true })),
    ];
  }

  /** Keeps the row of each key that stays, and with it the focus. */
  #matchRows(rows: Rows): void {
    const old = new Map(this.#drawn?.keys.map((key, position) => [key, this.#rows[position]]));
    this.#rows = rows.keys.map((key) => {
      const row = old.get(key) ?? new Row();
      old.delete(key);
      return row;
    });
    for (const row of old.values()) if (row?.element.slot) row.element.remove();
  }

  #share({ shared, parentIndicators }: Settings): [Shared, Shared] {
    const next: [Shared, Shared] = [shared, { ...shared, name: null, indicators: parentIndicators }];
    const facts = (pair?: Shared[]) =>
      pair?.flatMap((one) => [
        one.name,
        one.form,
        one.disabled,
        one.readonly,
        one.tabIndex,
        one.indicators.CHECKED,
        one.indicators.MIXED,
      ]);
    const old = facts(this.#shared);
    return this.#shared && facts(next)?.every((fact, index) => fact === old?.[index]) ? this.#shared : next;
  }

  #readContent(holder: Element | undefined): boolean {
    if (holder === this.#holder) return false;
    this.#holder = holder;
    this.#contentByKey = new Map(
      [...(holder?.children ?? [])].map((wrapper) => [Number(wrapper.getAttribute('data-key')), wrapper]),
    );
    return true;
  }

  #place(rows: Rows, selectAllLabel: string | undefined): void {
    const put = (element: HTMLElement, parent: Element, slot: string) => {
      element.slot = slot;
      if (element.parentNode !== parent) parent.prepend(element);
    };
    const places = findPlaces(this.#host);
    for (const child of places.content) this.#hiding.observe(child, { subtree: true, attributeFilter: ['hidden'] });
    // Each goes to the front, so the last one here comes first, and the form's order is that of the screen.
    put(this.#offstage, this.#host, 'offstage');
    put(this.#outline.element, this.#host, 'rows');
    this.#outline.element.hidden = rows.keys.length === rows.data.placed;
    if (selectAllLabel === undefined) {
      this.#selectAll.element.remove();
    } else {
      this.#selectAll.setLabel(selectAllLabel);
      put(this.#selectAll.element, places.selectAll ?? this.#host, places.selectAll ? 'row' : 'select-all');
    }
    rows.away.clear();
    for (let position = rows.keys.length - rows.data.placed; position < rows.keys.length; position++) {
      const place = places.items.get(Number(rows.keys[position]));
      put((this.#rows[position] as Row).element, place ?? this.#offstage, 'row');
      const hidden = place?.closest('[hidden]');
      if (!place || (hidden && !hidden.contains(this.#host))) rows.away.add(position);
    }
  }

  #submitAlso({ name, form }: Shared, values: string[]): void {
    const signature = JSON.stringify([name, form, values]);
    if (signature !== this.#extraSignature) {
      this.#extraSignature = signature;
      this.#extraValues.replaceChildren();
      for (const value of values)
        this.#extraValues.append(create('input', { type: 'hidden', name: name ?? '', form: form ?? '', value }));
    }
  }
}
