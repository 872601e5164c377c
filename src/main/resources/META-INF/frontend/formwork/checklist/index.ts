import { create, createPart, part, setAttribute, setReferences } from '../field/dom.js';
import { FieldElement, type FieldKind, shadowContent } from '../field/field-element.js';
import { focusedNear } from '../field/focus.js';
import { stackedSheets } from '../field/stacked.js';
import checklistStyles from './checklist.css';
import { boxAfterKey, firstBox } from './navigation.js';
import { LIST_TAG } from './placement.js';
import { adoptRowStyles } from './row-styles.js';
import { type Edit, NO_ROWS, NO_TICKS, type Policy, Rows, type Ticks } from './state.js';
import structureStyles from './structure.css';
import { type Target, View } from './view.js';

const slots = (...names: string[]) => names.map((name) => create('slot', { name }));

const kind: FieldKind = {
  content: shadowContent(
    createPart(
      'div',
      'control',
      {},
      part('input-field filter', 'filter'),
      createPart('div', 'group-field', {}, ...slots('select-all', 'rows', '')),
      part('status', 'status'),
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

  readonly #rowData = this.sync('rows', NO_ROWS);
  protected readonly channel = this.sync<Ticks, Edit>('value', NO_TICKS, (ticks, edit) =>
    this.#rows.reduce(ticks, edit),
  );
  readonly #view = new View(this, () => this.requestRender());
  readonly #filterInput = create('input', {
    type: 'search',
    slot: 'filter',
    autocomplete: 'off',
    maxlength: '1000',
    form: 'fw-none',
  });
  readonly #status = create('div', { slot: 'status', role: 'status' });
  #knownRows = new Rows(NO_ROWS);
  /** The key of the row that was clicked last, where a shift-click's range starts. */
  #anchor: number | undefined;

  constructor() {
    super(kind);
    this.addEventListener('click', (event) => this.#clicked(event));
    this.addEventListener('keydown', (event) => this.#keyPressed(event));
    this.addEventListener('focusin', () => this.#describeFocused());
    this.#filterInput.addEventListener('input', () => this.requestRender());
  }

  get #rows(): Rows {
    const data = this.#rowData.state;
    return this.#knownRows.data === data ? this.#knownRows : (this.#knownRows = new Rows(data));
  }

  get #filter(): string {
    return this.filterVisible ? this.#filterInput.value : '';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.role = 'group';
    adoptRowStyles(this);
  }

  override formResetCallback(): void {
    this.#view.forget();
    this.#filterInput.value = '';
    super.formResetCallback();
  }

  protected focusTarget(): HTMLElement | undefined {
    return firstBox(this) ?? this.#filterInput;
  }

  protected renderControl(): void {
    const rows = this.#rows;
    const ticks = this.channel.state;
    this.#view.draw(rows, {
      shared: {
        name: this.getAttribute('name'),
        form: this.getAttribute('form'),
        disabled: this.isDisabled,
        readonly: !!this.readonly,
        tabIndex: this.inputTabIndex,
        indicators: { CHECKED: this.slotted('row-indicator') },
      },
      parentIndicators: { CHECKED: this.slotted('checked-indicator'), MIXED: this.slotted('mixed-indicator') },
      selectAllLabel: this.selectAllHidden ? undefined : (this.selectAllLabel ?? this.selectAllText ?? ''),
      content: this.slotted('row-content'),
    });
    const [ticked, shown] = this.#view.paint(rows, ticks, this.#filter);
    this.#renderFilter();
    this.#renderStatus(ticked, rows.keys.length, shown);
    this.#describeFocused();
    this.setValidity(!ticked && !ticks.unlisted.length);
  }

  #renderFilter(): void {
    const input = this.#filterInput;
    this.toggleAttribute('has-filter', !!this.filterVisible);
    if (!this.filterVisible) return input.remove();
    this.keep(input);
    input.disabled = this.isDisabled;
    input.ariaLabel = input.placeholder = this.filterText ?? '';
  }

  #renderStatus(ticked: number, total: number, shown: number): void {
    const count = this.countText?.replace('{0}', String(ticked)).replace('{1}', String(total));
    const text = [total && !shown && this.noMatchesText, this.countVisible && count].filter(Boolean).join(' · ');
    // A live region must be in the page before its text changes.
    if (this.countVisible || this.filterVisible) this.keep(this.#status);
    else this.#status.remove();
    if (this.#status.textContent !== text) this.#status.textContent = text;
    this.toggleAttribute('has-status', !!text);
  }

  /** Only the focused box carries the list's helper and error, so that a new error does not touch every row. */
  #describeFocused(): void {
    const row = this.#view.targetOf(focusedNear(this))?.row;
    if (row) {
      setReferences(row.input, 'aria-describedby', [row.description, ...this.notes]);
      setAttribute(row.input, 'aria-invalid', this.invalid);
    }
  }

  #clicked(event: MouseEvent): void {
    const clicked = event.target as Element;
    const target = this.#view.targetOf(clicked);
    if (target) {
      if (this.readonly) event.preventDefault();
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

  #toggle({ row, span, parent }: Target, range: boolean): void {
    const rows = this.#rows;
    const ticks = this.channel.state;
    if (parent) {
      this.channel.send(rows.parentEdit(ticks, span, this.#filter, this.selectAllPolicy ?? 'MIXED_CLEARS'));
    } else {
      const anchor = range ? rows.keys.indexOf(this.#anchor ?? -1) : -1;
      const reach = anchor < 0 ? span : { start: Math.min(anchor, span.start), end: Math.max(anchor + 1, span.end) };
      this.channel.send(rows.edit(reach, !rows.flags(ticks.ticked)[span.start], anchor < 0 ? '' : this.#filter, false));
      this.#anchor = rows.keys[span.start];
    }
    row.forget();
    this.render();
  }

  #keyPressed(event: KeyboardEvent): void {
    const { key, target } = event;
    if (event.ctrlKey || event.altKey || event.metaKey || event.isComposing) return;
    if (target === this.#filterInput) {
      if (key === 'Enter' || key === 'ArrowDown') {
        event.preventDefault();
        firstBox(this)?.focus();
      }
      return;
    }
    const box = /^(Enter|ArrowUp|ArrowDown|Home|End)$/.test(key) ? this.#view.targetOf(target) : undefined;
    if (!box || (key === 'Enter' && this.submitOnEnter)) return;
    event.preventDefault();
    if (key === 'Enter') {
      // The key has done its work here, and is not also the application's save shortcut.
      event.stopPropagation();
      box.row.input.click();
    } else {
      boxAfterKey(this, box.row.input, key)?.focus();
    }
  }
}

ChecklistElement.define(LIST_TAG, [
  'sync:rows',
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
]);
