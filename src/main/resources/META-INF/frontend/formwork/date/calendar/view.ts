import { create, setAttribute } from '../../field/dom.js';
import { dayOf, FIRST_MONTH, type Month, yearOf } from './days.js';
import { Grid, piece, type Scene, setText } from './grids.js';
import type { Page } from './state.js';
import type { TextKey } from './wire.js';

const ARROWS: Record<Page, [TextKey, TextKey]> = {
  days: ['previousMonth', 'nextMonth'],
  months: ['previousYear', 'nextYear'],
  years: ['earlierYears', 'laterYears'],
};

const button = (name: string, action: string, text = '') =>
  piece('button', `calendar-button ${name}`, { 'data-action': action }, text);

/** The nodes of a calendar, for one configuration and number of months. Each button names what it does in `data-action`. */
export class View {
  readonly element: HTMLElement;
  readonly #previous = button('calendar-previous', 'previous');
  readonly #next = button('calendar-next', 'next');
  readonly #titles: { element: HTMLElement; month: HTMLElement; year: HTMLElement }[];
  readonly #body = create('div', { class: 'calendar-body' });
  readonly #grids: Partial<Record<Page, Grid[]>> = {};
  readonly #presets: HTMLElement[];
  readonly #today: HTMLElement;

  constructor(scene: Scene) {
    const { config, monthCount } = scene.state;
    this.#titles = Array.from({ length: monthCount }, () => {
      const [month, year] = [button('calendar-title', 'months'), button('calendar-title', 'years')];
      const text = scene.names.monthAndYear(2001 * 12);
      const parts = text.startsWith('2001') ? [year, month] : [month, year];
      return { element: create('div', { class: 'calendar-titles' }, ...parts), month, year };
    });
    this.#presets = (config.presets ?? []).map((label, index) => button('calendar-preset', `preset ${index}`, label));
    this.#today = button('calendar-today', 'today', config.texts.today);
    this.element = create(
      'div',
      {
        class: 'calendar-content',
        'data-notes': config.dayTexts,
        'data-weeks': config.weekNumbers,
        'data-count': monthCount,
      },
      ...(this.#presets.length ? [piece('div', 'calendar-presets', {}, ...this.#presets)] : []),
      piece('div', 'calendar-header', {}, this.#previous, ...this.#titles.map(({ element }) => element), this.#next),
      this.#body,
      piece('div', 'calendar-footer', {}, this.#today, button('calendar-close', 'close', config.texts.close)),
    );
  }

  /** The cell that has, or would get, the focus. */
  get focusedCell(): HTMLElement | undefined {
    return this.#body.querySelector<HTMLElement>('[data-current] [tabindex="0"]') ?? undefined;
  }

  /** Returns what the page shows, in words. `moveFocus` runs while the old page is still there to hold the focus. */
  paint(scene: Scene, moveFocus: () => void): string {
    const { state, names, disabled } = scene;
    const { page, config } = state;
    const [first, last] = state.shown;
    const labelOf = (month: Month) =>
      page === 'days'
        ? names.monthAndYear(month)
        : page === 'months'
          ? names.year(month)
          : `${yearOf(Math.max(month, FIRST_MONTH))}–${yearOf(last)}`;
    const grids = (this.#grids[page] ??= Array.from({ length: page === 'days' ? state.monthCount : 1 }, () => {
      const grid = new Grid(page, scene);
      this.#body.append(grid.element);
      return grid;
    }));
    const all = Object.values(this.#grids).flat();
    for (const grid of all) grid.element.toggleAttribute('data-current', grids.includes(grid));
    grids.forEach((grid, index) => {
      grid.element.hidden = false;
      grid.paint(scene, first + index, labelOf(first + index));
    });
    moveFocus();
    for (const grid of all) grid.element.hidden = !grids.includes(grid);

    this.#titles.forEach(({ element, month, year }, index) => {
      element.hidden = index >= grids.length;
      month.hidden = page !== 'days';
      setText(month, names.month(first + index));
      setText(year, page === 'days' ? names.year(first + index) : labelOf(first));
      setAttribute(month, 'aria-label', `${month.textContent}, ${config.texts.month}`);
      setAttribute(year, 'aria-label', `${year.textContent}, ${config.texts.year}`);
    });
    // Not disabled, which would throw the focus out at the last month.
    [this.#previous, this.#next].forEach((arrow, index) => {
      setAttribute(arrow, 'aria-label', config.texts[ARROWS[page][index] as TextKey]);
      setAttribute(arrow, 'aria-disabled', !state.canTurn(index ? 1 : -1));
    });
    setAttribute(this.#today, 'aria-disabled', scene.today < state.days.min || scene.today > state.days.max);
    this.#presets.forEach((preset, index) => {
      const range = state.days.presets[index];
      setAttribute(preset, 'aria-disabled', range === '');
      setAttribute(
        preset,
        'aria-pressed',
        String(!!range && String(range.split('/').map(dayOf)) === String(state.selection)),
      );
    });
    for (const control of this.element.querySelectorAll('button')) control.disabled = disabled;
    return grids.map((_, index) => labelOf(first + index)).join(', ');
  }
}
