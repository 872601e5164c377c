import { create, createPart, part, setAttribute, setReferences } from '../field/dom.js';
import { Entrances } from '../field/entrances.js';
import { FieldElement, type FieldKind, shadowContent } from '../field/field-element.js';
import { focusedNear } from '../field/focus.js';
import { stackedSheets } from '../field/stacked.js';
import checklistStyles from './checklist.css';
import { FilterBar } from './filter-bar.js';
import { counter, type Flags, only } from './flags.js';
import { rowReader } from './journal.js';
import { boxAfterKey, firstBox, lastBox, parentBox } from './navigation.js';
import { LIST_TAG } from './placement.js';
import { adoptRowStyles } from './row-styles.js';
import { expand, type Runs } from './runs.js';
import { Sight } from './sight.js';
import { type Edit, NO_TICKS, type Policy, type Rows, type Ticks } from './state.js';
import structureStyles from './structure.css';
import { fillInCount } from './texts.js';
import { type Target, View } from './view.js';

const slots = (...names: string[]) => names.map((name) => create('slot', { name }));

const kind: FieldKind = {
  content: shadowContent(
    createPart(
      'div',
      'control',
      {},
      part('input-field filter', 'filter'),
      ...slots('only-selected', 'select-all'),
      createPart('div', 'group-field', {}, ...slots('rows', '')),
      part('status', 'status'),
      ...slots('required-hint'),
    ),
  ),
  sheets: stackedSheets(structureStyles, checklistStyles),
};

class ChecklistElement extends FieldElement {
  declare selectAllHidden?: boolean;
  declare selectAllLabel?: string;
  declare selectAllPolicy?: Policy;
  declare filterVisible?: boolean;
  declare countVisible?: boolean;
  declare submitOnEnter?: boolean;
  declare selectAllText?: string;
  declare filterText?: string;
  declare noMatchesText?: string;
  declare countText?: string;
  declare shownText?: string;
  declare requiredHintText?: string;
  declare numberLocale?: string;
  declare expandText?: string;
  declare collapseText?: string;
  declare onlySelectedText?: string;
  declare onlySelectedVisible?: boolean;
  declare sectionsCollapsible?: boolean;
  /** "serial:keys". See Branches.java. */
  declare toggled?: string;

  readonly #readRows = rowReader(this);
  protected readonly channel = this.sync<Ticks, Edit>('value', NO_TICKS, (ticks, edit) =>
    this.#readRows().reduce(ticks, edit),
  );
  readonly #view = new View(this, () => this.requestRender());
  readonly #sight = new Sight();
  readonly #bar = new FilterBar(this, () => this.render());
  readonly #status = create('div', { slot: 'status', role: 'status' });
  readonly #entrances = new Entrances((control, isEntrance) => {
    const own = this.#view.targetOf(control)?.row;
    const notes = [...(own?.input === control ? own.notes : []), ...(isEntrance ? this.notesFor(control) : [])];
    setReferences(control, 'aria-describedby', notes);
    setAttribute(control, 'aria-invalid', isEntrance && control.matches('.fw-box') && this.invalid);
  });
  #requiredHint: HTMLElement | undefined;
  #toggled: string | undefined;
  /** The key of the row that was clicked last, where a shift-click's range starts. */
  #anchor: number | undefined;

  constructor() {
    super(kind);
    this.addEventListener('click', (event) => this.#clicked(event));
    this.addEventListener('keydown', (event) => this.#keyPressed(event));
    for (const type of ['focusin', 'focusout']) this.addEventListener(type, () => this.#describeEntrances());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.role = 'group';
    adoptRowStyles(this);
  }

  override formResetCallback(): void {
    this.#view.forget();
    this.#bar.clear();
    super.formResetCallback();
  }

  protected focusTarget(): HTMLElement | undefined {
    return firstBox(this) ?? this.#bar.input;
  }

  protected renderControl(): void {
    const rows = this.#readRows();
    const { flipped, unlisted } = this.channel.state;
    const ticked = rows.ticked(flipped);
    const name = this.getAttribute('name');
    this.#renderBar();
    this.#look(rows, ticked);
    this.#view.draw(rows, ticked, this.#sight, {
      shared: {
        name: rows.treeMode ? null : name,
        form: this.getAttribute('form'),
        disabled: this.isDisabled,
        readonly: !!this.readonly,
        tabIndex: this.inputTabIndex,
        indicators: { CHECKED: this.slotted('row-indicator') },
      },
      parentIndicators: { CHECKED: this.slotted('checked-indicator'), MIXED: this.slotted('mixed-indicator') },
      selectAllLabel: this.selectAllHidden ? undefined : (this.selectAllLabel ?? this.selectAllText ?? ''),
      content: this.slotted('row-content'),
      texts: this,
      unlisted,
    });
    // A tree makes its inputs only as it is opened, so they cannot submit it.
    const values = new FormData();
    if (name && rows.treeMode) for (const value of rows.values(ticked).concat(unlisted)) values.append(name, value);
    this.internals.setFormValue(values);
    const counted = only(rows.tickable, rows.listed);
    const count = (flags: Flags) => counter(flags)(rows.all);
    this.#renderStatus(count(only(counted, ticked)), count(only(counted, this.#sight.shown)), count(counted));
    this.#renderRequiredHint();
    this.#describeEntrances();
    this.setValidity(!ticked.includes(1) && !unlisted.length);
  }

  #look(rows: Rows, ticked: Flags): void {
    const sight = this.#sight;
    if (this.toggled && this.toggled !== this.#toggled)
      sight.toggled = new Set(expand(JSON.parse(this.toggled.replace(/^\d+:/, '')) as Runs));
    this.#toggled = this.toggled;
    sight.collapsible = !!(rows.treeMode ?? this.sectionsCollapsible);
    sight.onlySelected = this.#bar.onlySelected;
    sight.update(rows, ticked, this.#bar.input.value);
  }

  #renderBar(): void {
    const { input, button } = this.#bar;
    this.#bar.settle();
    this.toggleAttribute('has-filter', !!this.filterVisible);
    input.disabled = button.disabled = this.isDisabled;
    if (this.filterVisible) {
      this.keep(input);
      input.ariaLabel = input.placeholder = this.filterText ?? '';
    } else {
      input.remove();
    }
    if (this.onlySelectedVisible) {
      this.keep(button);
      if (button.textContent !== this.onlySelectedText) button.textContent = this.onlySelectedText ?? '';
      button.ariaPressed = String(this.#bar.onlySelected);
    } else {
      button.remove();
      this.#bar.onlySelected = false;
    }
  }

  #renderStatus(ticked: number, shown: number, total: number): void {
    const of = (template: string | undefined, count: number) => fillInCount(template, this.numberLocale, count, total);
    const sight = this.#sight;
    const matches = sight.shown.includes(1) ? sight.filtering && of(this.shownText, shown) : this.noMatchesText;
    const text = [total && matches, this.countVisible && of(this.countText, ticked)].filter(Boolean).join(' · ');
    // A live region must be in the page before its text changes.
    if (text || this.filterVisible || this.onlySelectedVisible) this.keep(this.#status);
    else this.#status.remove();
    if (this.#status.textContent !== text) this.#status.textContent = text;
    this.toggleAttribute('has-status', !!text);
  }

  /** A group cannot have aria-required, and on a box it would ask for that box. */
  #renderRequiredHint(): void {
    if (!this.required) return this.#requiredHint?.remove();
    const hint = (this.#requiredHint ??= create('span', { slot: 'required-hint', hidden: true }));
    if (hint.textContent !== this.requiredHintText) hint.textContent = this.requiredHintText ?? '';
    this.keep(hint);
    this.notes.unshift(hint);
  }

  #describeEntrances(): void {
    this.#entrances.update(this, focusedNear(this), () => {
      if (!this.notes.some(Boolean)) return [];
      const box = firstBox(this);
      const { input, button } = this.#bar;
      const first = [input, button, this.#view.targetOf(box ?? null)?.row.toggle?.button];
      return [first.find((control) => control?.isConnected), box, lastBox(this)];
    });
  }

  #clicked(event: MouseEvent): void {
    const clicked = event.target as Element;
    const target = this.#view.targetOf(clicked);
    if (target) {
      if (clicked !== target.row.input) this.#flip(target.position);
      else if (this.readonly) event.preventDefault();
      else this.#toggle(target, event.shiftKey);
      return;
    }
    const row = clicked.closest('.fw-row');
    const box = this.#view.targetOf(row?.firstChild ?? null);
    const control = clicked.closest('a[href],button,input,select,textarea,label,[tabindex],[data-fw-field]');
    if (!box) return;
    if (control !== row) {
      // A label takes a click on a custom control in its content, such as Vaadin's button, for its own.
      if (!control?.matches('a,button,input,select,textarea,label')) event.preventDefault();
    } else if (event.shiftKey) {
      // Firefox does not pass a shift-click from a label on to its input.
      event.preventDefault();
      box.row.input.focus();
      if (!this.readonly && !box.row.input.disabled) this.#toggle(box, true);
    }
  }

  #toggle({ row, position }: Target, range: boolean): void {
    const rows = this.#readRows();
    const ticks = this.channel.state;
    const { shown, visible } = this.#sight;
    this.#sight.keepShown(rows);
    if (rows.tickable[position]) {
      const anchor = range ? rows.keys.indexOf(this.#anchor ?? -1) : -1;
      const from = anchor < 0 ? position : anchor;
      const span = { start: Math.min(from, position), end: Math.max(from, position) + 1 };
      // A closed branch in the range stands for its rows, unless its tick is its own.
      const among = anchor < 0 ? rows.listed : rows.treeMode === 'INDEPENDENT' ? visible : shown;
      this.channel.send(rows.edit(span, !rows.ticked(ticks.flipped)[position], among, false));
      this.#anchor = rows.keys[position];
    } else {
      const span = position < 0 ? rows.all : rows.inside(position);
      this.channel.send(rows.parentEdit(ticks, span, shown, this.selectAllPolicy ?? 'MIXED_CLEARS'));
    }
    row.forget();
    this.render();
  }

  /** Opens or closes a branch. */
  #flip(position: number): void {
    const rows = this.#readRows();
    const { key } = rows.at(position);
    if (this.#sight.flip(key))
      this.dispatchEvent(new CustomEvent('fw-branch', { detail: `${key}:${this.#sight.isOpen(rows, position)}` }));
    this.render();
  }

  /** The arrow that points into a branch opens it and then enters it. The other closes it and then leaves it. */
  #movedSideways({ row, position }: Target, inwards: boolean): void {
    const open = row.toggle && this.#sight.isOpen(this.#readRows(), position);
    if (open === !inwards) this.#flip(position);
    else if (!inwards) parentBox(row.input)?.focus();
    else if (open) boxAfterKey(this, row.input, 'ArrowDown')?.focus();
  }

  #keyPressed(event: KeyboardEvent): void {
    const { key, target } = event;
    if (event.ctrlKey || event.altKey || event.metaKey || event.isComposing) return;
    if (target === this.#bar.input) {
      if (key === 'Enter' || key === 'ArrowDown') {
        event.preventDefault();
        firstBox(this)?.focus();
      }
      return;
    }
    const box = /^(Enter|Arrow.+|Home|End)$/.test(key) ? this.#view.targetOf(target) : undefined;
    const sideways = /Left|Right/.test(key);
    if (!box || (sideways && !this.#sight.collapsible)) return;
    if (key === 'Enter' && this.submitOnEnter && target === box.row.input) return;
    event.preventDefault();
    if (key === 'Enter') {
      // The key has done its work here, and is not also the application's save shortcut.
      event.stopPropagation();
      (target as HTMLElement).click();
    } else if (sideways) {
      this.#movedSideways(box, (key === 'ArrowLeft') === (getComputedStyle(this).direction === 'rtl'));
    } else {
      boxAfterKey(this, box.row.input, key)?.focus();
    }
  }
}

ChecklistElement.define(LIST_TAG, [
  'rows',
  'ticks',
  'treeMode',
  'toggled',
  'filterState',
  'resets',
  'sectionsCollapsible',
  'onlySelectedVisible',
  'selectAllHidden',
  'selectAllLabel',
  'selectAllPolicy',
  'filterVisible',
  'countVisible',
  'submitOnEnter',
  'selectAllText',
  'filterText',
  'noMatchesText',
  'countText',
  'shownText',
  'requiredHintText',
  'numberLocale',
  'expandText',
  'collapseText',
  'onlySelectedText',
]);
