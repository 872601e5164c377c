import { create } from './dom.js';

/** What has the focus is spoken first, and a new live region is noticed by then. */
const DELAY_MS = 250;
/** The words must not stay to be read beside another value. */
const KEPT_MS = 2000;

/** A field's own live region, since one in the body would be silent behind a modal dialog. */
export class Announcer {
  readonly region = create('div', { 'aria-live': 'polite' });
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(root: ShadowRoot) {
    const holder = create('div');
    holder.style.cssText = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
    // Closed, so that a test which looks for a text on the page does not find it twice.
    holder.attachShadow({ mode: 'closed' }).append(this.region);
    root.append(holder);
  }

  /** Says a text in a moment, in place of one that is still waiting. */
  say(text: () => string): void {
    clearTimeout(this.#timer);
    this.region.textContent = '';
    this.#timer = setTimeout(() => {
      this.region.textContent = text();
      this.#timer = setTimeout(() => (this.region.textContent = ''), KEPT_MS);
    }, DELAY_MS);
  }
}
