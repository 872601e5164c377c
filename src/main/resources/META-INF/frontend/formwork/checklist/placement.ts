import { create, define } from '../field/dom.js';

export const LIST_TAG = 'fw-checklist';
const ITEM_TAG = 'fw-checklist-item';
const SELECT_ALL_TAG = 'fw-checklist-select-all';

type List = Element & { requestRender?: () => void };

/** Marks where the application wants a row. The list puts the row there. */
class Placeholder extends HTMLElement {
  static observedAttributes = ['data-key', 'data-labelled'];
  #list: List | null = null;
  #label: Element | null = null;

  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).append(
      create('slot', { name: 'row' }),
      create('div', { part: 'content' }, create('slot')),
    );
  }

  /** The holder of the label component, which is remembered because the row takes it from here. */
  get ownLabel(): Element | null {
    this.#label ??= this.querySelector(':scope > [slot=label]');
    return this.hasAttribute('data-labelled') ? this.#label : null;
  }

  connectedCallback(): void {
    this.#list = this.closest(LIST_TAG);
    this.#list?.requestRender?.();
  }

  disconnectedCallback(): void {
    this.#list?.requestRender?.();
  }

  attributeChangedCallback(): void {
    this.#list?.requestRender?.();
  }
}

/** The application's content, and in it the places for rows by key and for select-all. Those of a list inside this one are that list's. */
export function findPlaces(list: Element) {
  // Only the application's own children: the data rows may be a hundred thousand.
  const content = [...list.children].filter((child) => !child.slot);
  const places = content
    .flatMap((child) => [child, ...child.querySelectorAll(`${ITEM_TAG},${SELECT_ALL_TAG}`)])
    .filter((place) => place.closest(LIST_TAG) === list);
  return {
    content,
    items: new Map(
      places
        .filter((place) => place.matches(`${ITEM_TAG}[data-key]`))
        .map((place) => [Number(place.getAttribute('data-key')), place]),
    ),
    selectAll: places.find((place) => place.localName === SELECT_ALL_TAG) as Placeholder | undefined,
  };
}

define(ITEM_TAG, class extends Placeholder {});
define(SELECT_ALL_TAG, class extends Placeholder {});
