/**
 * The controls by which the focus enters a group of many. Orca does not read a group's description, so these carry it.
 * They have it before the focus comes, since one that is set then is read twice, and lose it once the focus is inside.
 */
export class Entrances {
  readonly #mark: (control: HTMLElement, isEntrance: boolean) => void;
  #marked: HTMLElement[] = [];

  constructor(mark: (control: HTMLElement, isEntrance: boolean) => void) {
    this.#mark = mark;
  }

  update(field: Element, focused: Element | null, find: () => (HTMLElement | null | undefined)[]): void {
    const old = this.#marked;
    this.#marked = field.hasAttribute('focused')
      ? old.filter((control) => control === focused)
      : find().filter((control) => !!control);
    for (const control of new Set([...old, ...this.#marked])) this.#mark(control, this.#marked.includes(control));
  }
}
