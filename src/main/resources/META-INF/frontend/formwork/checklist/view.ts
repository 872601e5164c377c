import type { CheckState } from '../checkbox/check-state.js';
import { create, idOf, setAttribute } from '../field/dom.js';
import { focusedNear } from '../field/focus.js';
import { counter, type Flags, only, type Span } from './flags.js';
import { Outline } from './outline.js';
import { findPlaces } from './placement.js';
import { Row, type Shared } from './row.js';
import type { Sight } from './sight.js';
import { Rows } from './state.js';
import { fillIn, fillInCount } from './texts.js';
import { Toggle } from './toggle.js';

/** Beyond this many rows, a parent box's aria-controls is a burden to screen readers and not a help. */
const MAX_CONTROLLED = 100;

export interface Settings {
  shared: Shared;
  parentIndicators: Shared['indicators'];
  selectAllLabel: string | undefined;
  /** Holds the components that a renderer made. */
  content: Element | undefined;
  texts: { numberLocale?: string; countText?: string; expandText?: string; collapseText?: string };
  /** The form values of selected items that have no row. */
  unlisted: string[];
}

/** A box and its row's position, which for select-all is -1. */
export interface Target {
  row: Row;
  position: number;
}

/** Draws a checklist's boxes in its light DOM. */
export class View {
  readonly #host: HTMLElement;
  readonly #hiding: MutationObserver;
  readonly #outline = new Outline((position) => this.#rowAt(position));
  readonly #selectAll = new Row();
  /** Submits what the rows' own inputs cannot: rows with no place, disabled ticked rows, and items with no row. */
  readonly #offstage = create('div', { slot: 'offstage' });
  readonly #extraValues = this.#offstage.appendChild(create('div'));
  /** By position. Rows in a tree's closed branches may not have been made yet. */
  #rows: (Row | undefined)[] = [];
  #drawn = new Rows([]);
  #shared: [Shared, Shared] | undefined;
  #holder: Element | undefined;
  #contentByKey = new Map<number, Element>();
  #extraSignature = '';
  /** Whether more than ticks and the filter have changed, which a click need not look at. */
  #outdated = true;

  constructor(host: HTMLElement, onHiding: () => void) {
    this.#hiding = new MutationObserver(onHiding);
    this.#host = host;
    this.#selectAll.element.classList.add('fw-parent', 'fw-select-all');
  }

  draw(rows: Rows, ticked: Flags, sight: Sight, settings: Settings): void {
    const focused = focusedNear(this.#host);
    const changed = rows !== this.#drawn;
    if (changed) this.#matchRows(rows);
    this.#outline.show(rows, sight);
    this.#outline.element.classList.toggle('fw-collapsible', sight.collapsible && rows.branches.length > 0);
    this.#place(rows, settings.selectAllLabel);
    this.#readContent(settings.content);
    this.#paint(rows, ticked, sight, settings);
    if (changed) this.#listControlled(rows);
    if (focused && this.#host.contains(focused)) {
      // Moving a row takes its focus, and so does closing its branch.
      const closed = focused.closest('.fw-section > .fw-rows[hidden]');
      const target = closed?.parentElement?.querySelector('button') ?? focused;
      if (target !== focusedNear(this.#host)) target.focus({ preventScroll: true });
    }
  }

  /** Makes the next draw set every input again. */
  forget(): void {
    for (const row of [this.#selectAll, ...this.#rows]) row?.forget();
  }

  /** The row of a box or a branch's button, if it is one of this list's. */
  targetOf(control: EventTarget | null): Target | undefined {
    if (!control) return;
    const position = this.#rows.findIndex((row) => row?.input === control || row?.toggle?.button === control);
    const row = control === this.#selectAll.input ? this.#selectAll : this.#rows[position];
    return row && { row, position };
  }

  #paint(rows: Rows, ticked: Flags, sight: Sight, settings: Settings): void {
    const [shared, parentShared] = this.#share(settings);
    const { texts } = settings;
    const stateOf = rows.parentStates(ticked, sight.shown);
    const memberState = rows.memberStates(ticked);
    const counted = only(rows.tickable, rows.listed);
    const [total, on] = [counter(counted), counter(only(counted, ticked))];
    const showParent = (row: Row, span: Span, disabled?: boolean, state?: CheckState) => {
      const [usableState, usable] = stateOf(span);
      row.configure(parentShared, !usable || !!disabled);
      row.show(state ?? usableState, false);
    };
    const extra = [];
    showParent(this.#selectAll, rows.all);
    for (let position = 0; position < ticked.length; position++) {
      const row = this.#rows[position];
      if (!row) continue;
      const { key, label, value, description, disabled } = rows.at(position);
      if (this.#outdated) {
        row.setLabel(this.#contentByKey.get(key) ?? label);
        row.setDescription(description);
        if (rows.tickable[position]) row.configure(shared, !!disabled, value);
      }
      if (rows.tickable[position]) {
        row.show(ticked[position] ? 'CHECKED' : 'UNCHECKED', !sight.shown[position]);
        if (ticked[position] && disabled) extra.push(value);
      }
      if (row.toggle) {
        const span = rows.inside(position);
        const open = sight.isOpen(rows, position);
        if (!rows.tickable[position]) showParent(row, span, disabled, memberState?.(span));
        row.toggle.show(
          sight.collapsible ? open : undefined,
          sight.collapsible ? fillIn(open ? texts.collapseText : texts.expandText, label) : '',
          open ? '' : fillInCount(texts.countText, texts.numberLocale, on(span), total(span)),
          shared.disabled,
          shared.tabIndex,
        );
      }
    }
    this.#outdated = false;
    this.#submitAlso(shared, shared.name && !shared.disabled ? [...extra, ...settings.unlisted] : []);
  }

  #rowAt(position: number): Row {
    let row = this.#rows[position];
    if (!row) {
      row = this.#rows[position] = new Row();
      this.#outdated = true;
      if (this.#drawn.at(position).size) {
        row.element.classList.add('fw-parent');
        row.toggle = new Toggle(row);
      }
    }
    return row;
  }

  /** Keeps the row of each key that stays, and with it the focus. */
  #matchRows(rows: Rows): void {
    const before = this.#drawn;
    const old = new Map(before.keys.map((key, position) => [key, this.#rows[position]]));
    this.#drawn = rows;
    this.#outdated = true;
    this.#rows = rows.data.map(({ key, size }) => {
      const row = old.get(key);
      if (!row || !row.toggle !== !size) return undefined;
      old.delete(key);
      return row;
    });
    for (const row of old.values()) if (row?.element.slot) row.element.remove();
    const sameShape =
      rows.keys.length === before.keys.length &&
      rows.data.every(({ key, size, kind }, position) => {
        const was = before.at(position);
        return key === was.key && size === was.size && kind === was.kind;
      });
    if (!sameShape) this.#outline.build(rows, firstPlaced(rows));
  }

  /** A tree's rows may not exist yet, and its groups say what a box stands for. */
  #listControlled(rows: Rows): void {
    const list = (row: Row, { start, end }: Span) => {
      const inside = rows.treeMode || end - start > MAX_CONTROLLED ? [] : this.#rows.slice(start, end);
      const ids = inside.flatMap((one) => (one && !one.toggle ? idOf(one.input) : []));
      setAttribute(row.input, 'aria-controls', ids.join(' '));
    };
    list(this.#selectAll, rows.all);
    if (!rows.treeMode) for (const position of rows.branches) list(this.#rowAt(position), rows.inside(position));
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
    if (this.#shared && facts(next)?.every((fact, index) => fact === old?.[index])) return this.#shared;
    this.#outdated = true;
    return (this.#shared = next);
  }

  #readContent(holder: Element | undefined): void {
    if (holder === this.#holder) return;
    this.#holder = holder;
    this.#outdated = true;
    this.#contentByKey = new Map(
      [...(holder?.children ?? [])].map((wrapper) => [Number(wrapper.getAttribute('data-key')), wrapper]),
    );
  }

  #place(rows: Rows, selectAllLabel: string | undefined): void {
    const put = (element: HTMLElement, parent: Element, slot: string) => {
      element.slot = slot;
      if (element.parentNode !== parent) parent.prepend(element);
    };
    const places = findPlaces(this.#host);
    const placedFrom = firstPlaced(rows);
    for (const child of places.content) this.#hiding.observe(child, { subtree: true, attributeFilter: ['hidden'] });
    // Each goes to the front, so the last one here comes first, and the form's order is that of the screen.
    put(this.#offstage, this.#host, 'offstage');
    put(this.#outline.element, this.#host, 'rows');
    this.#outline.element.hidden = !placedFrom;
    if (selectAllLabel === undefined) {
      this.#selectAll.element.remove();
    } else {
      this.#selectAll.setLabel(places.selectAll?.ownLabel ?? selectAllLabel);
      put(this.#selectAll.element, places.selectAll ?? this.#host, places.selectAll ? 'row' : 'select-all');
    }
    rows.away.clear();
    for (let position = placedFrom; position < rows.keys.length; position++) {
      const place = places.items.get(Number(rows.keys[position]));
      put(this.#rowAt(position).element, place ?? this.#offstage, 'row');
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

const firstPlaced = (rows: Rows) => rows.data.findLastIndex(({ kind }) => kind !== 'PLACED') + 1;
