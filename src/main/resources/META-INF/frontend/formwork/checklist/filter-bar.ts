import { create } from '../field/dom.js';

const inputs = new WeakSet<EventTarget>();

// Escape in a filter with text only clears it. This has to come before an overlay or a shortcut hears the key.
addEventListener(
  'keydown',
  (event) => {
    const input = event.composedPath()[0] as HTMLInputElement;
    if (event.key === 'Escape' && !event.isComposing && inputs.has(input) && input.value) {
      event.preventDefault();
      event.stopImmediatePropagation();
      input.value = '';
      input.dispatchEvent(new Event('input'));
    }
  },
  true,
);

interface Host extends HTMLElement {
  /** "serial:text", which changes when Java has set the text. See FilterText.java. */
  filterState?: string;
  /** How often Java has reset the list. */
  resets?: number;
}

/** The filter field and the "only selected" toggle. */
export class FilterBar {
  readonly input = create('input', {
    type: 'search',
    slot: 'filter',
    autocomplete: 'off',
    maxlength: '1000',
    form: 'fw-none',
  });
  readonly button = create('button', { type: 'button', slot: 'only-selected', class: 'fw-only-selected' });
  onlySelected = false;
  readonly #host: Host;
  #state = '0:';
  #resets: number | undefined;

  constructor(host: Host, onChange: () => void) {
    this.#host = host;
    inputs.add(this.input);
    this.input.addEventListener('input', () => {
      this.#report();
      onChange();
    });
    this.button.addEventListener('click', () => {
      this.onlySelected = !this.onlySelected;
      onChange();
    });
  }

  /** Takes in what Java has set since the last call. */
  settle(): void {
    const { filterState = '0:', resets } = this.#host;
    if (filterState !== this.#state) this.input.value = filterState.replace(/^\d+:/, '');
    if (resets !== this.#resets) this.onlySelected = false;
    this.#state = filterState;
    this.#resets = resets;
  }

  clear(): void {
    this.onlySelected = false;
    if (this.input.value) {
      this.input.value = '';
      this.#report();
    }
  }

  #report(): void {
    this.#host.dispatchEvent(new CustomEvent('fw-filter', { detail: `${parseInt(this.#state)}:${this.input.value}` }));
  }
}
