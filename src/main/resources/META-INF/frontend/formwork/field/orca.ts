// Ways round what browsers on Linux tell Orca. `./run speech` shows what each is for.
import { create, setAttribute } from './dom.js';

const ON_LINUX = /X11;.*Linux/.test(navigator.userAgent);
const IN_CHROMIUM = navigator.userAgent.includes('Chrome/');
export const IN_FIREFOX = navigator.userAgent.includes('Firefox/');
/** Long enough for a browser to have reported the state in between. */
const STEP_MS = 60;
/** An image has no text and no ticks. Test tools do not know this role, and go on finding the control by its own. */
const IMAGE = 'graphics-symbol';

const returns = new WeakMap<Element, () => void>();

/**
 * Takes a control from the screen reader for a moment, so that it is then read afresh. The real focus, and with it
 * every key, stays where it is. If the control has it, the screen reader's waits on `standIn`.
 */
function reintroduce(control: HTMLElement, standIn?: HTMLElement): void {
  if (!ON_LINUX) return;
  for (const element of [control, standIn]) if (element) returns.get(element)?.();
  control.ariaActiveDescendantElement = standIn ?? null;
  control.role = `${IMAGE} ${control.role ?? ''}`;
  const showAgain = () => setAttribute(control, 'role', control.role?.replace(IMAGE, '').trim());
  const comeBack = () => {
    timers.forEach(clearTimeout);
    returns.delete(control);
    showAgain();
    control.ariaActiveDescendantElement = null;
  };
  // In one step, Orca would take the image's going for the control's, and move on to a neighbour.
  const timers = [setTimeout(showAgain, STEP_MS), setTimeout(comeBack, 2 * STEP_MS)];
  returns.set(control, comeBack);
}

/**
 * Chromium reports only the state that a box enters, so it would stay mixed, or ticked, for good. Orca also misses
 * some changes to and from mixed in Firefox, and every tick of a box that can expand.
 */
export function boxChanged(input: HTMLElement, from: string | undefined, to: string): void {
  const mixed = from === 'MIXED' || to === 'MIXED';
  if (!ON_LINUX || !from || from === to || !(mixed || input.ariaExpanded)) return;
  if (input.matches(':focus')) {
    // Orca says nothing about an empty paragraph. One inside the label would have it lose the box.
    const box = input.closest('label') ?? input;
    const blank = create('span', { slot: box.slot, role: 'paragraph' });
    blank.style.position = 'absolute';
    box.parentNode?.append(blank);
    reintroduce(input, blank);
    setTimeout(() => blank.remove(), 5 * STEP_MS);
  } else if (IN_CHROMIUM && mixed && from !== 'UNCHECKED') {
    reintroduce(input);
  }
}

/** A new description may be reported after the focus that came with it, and Orca reads it twice. */
export function movedToNewError(event: FocusEvent): void {
  const control = event.composedPath()[0] as HTMLElement;
  const name = control.hasAttribute('aria-description') ? 'aria-description' : 'aria-describedby';
  const description = control.getAttribute(name);
  if (!ON_LINUX || !event.relatedTarget || !description) return;
  reintroduce(control, event.relatedTarget as HTMLElement);
  control.removeAttribute(name);
  setTimeout(() => control.hasAttribute(name) || control.setAttribute(name, description), STEP_MS);
}

/** Chromium reports the caret before the focus. After an arrow key, Orca then reads the text without its name. */
export function movingByArrow(from: HTMLElement, to: HTMLElement): void {
  if (IN_CHROMIUM) reintroduce(to, from);
}

/** Firefox reports the typed text after the focus, and Orca goes back to read it. */
export function movingByTyping(from: HTMLElement, to: HTMLElement): void {
  if (IN_FIREFOX) reintroduce(to, from);
}

/** Firefox reports a dialog as a new window, whereupon Orca keeps the arrow keys for itself. The first role is a group's. */
export const DIALOG = ON_LINUX && IN_FIREFOX ? 'graphics-object dialog' : 'dialog';
