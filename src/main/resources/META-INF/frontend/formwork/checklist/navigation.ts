import { LIST_TAG } from './placement.js';

/** The list's boxes in the order of the screen. Its own parts come before what the application added. */
function boxesOf(list: Element): HTMLInputElement[] {
  const order = ['select-all', 'rows', ''];
  return order.flatMap((slot) =>
    [...list.children]
      .filter((child) => child.slot === slot)
      .flatMap((child) => [...child.querySelectorAll<HTMLInputElement>('.fw-row > .fw-box')]),
  );
}

const reachableIn = (list: Element) => (box: HTMLInputElement) =>
  !box.disabled && !box.closest('[hidden]') && box.closest(LIST_TAG) === list;

export const firstBox = (list: Element) => boxesOf(list).find(reachableIn(list));

export const lastBox = (list: Element) => boxesOf(list).findLast(reachableIn(list));

/** The box of the branch that a box is in. */
export const parentBox = (box: HTMLInputElement) =>
  box.closest('.fw-rows')?.parentElement?.querySelector<HTMLInputElement>(':scope.fw-section > .fw-row > .fw-box');

/** The box that Up, Down, Home or End leads to from another. */
export function boxAfterKey(list: Element, from: HTMLInputElement, key: string): HTMLInputElement | undefined {
  const boxes = boxesOf(list);
  const index = boxes.indexOf(from);
  const reachable = reachableIn(list);
  if (key === 'Home') return boxes.find(reachable);
  if (key === 'End') return boxes.findLast(reachable);
  return key === 'ArrowUp' ? boxes.slice(0, index).findLast(reachable) : boxes.slice(index + 1).find(reachable);
}
