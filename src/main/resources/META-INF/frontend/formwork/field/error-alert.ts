import { Announcer } from './announcer.js';
import { focusedNear } from './focus.js';
import { movedToNewError } from './orca.js';

/** Has an error spoken once: by itself, or as the description of the field that a refused submit focuses. */
export class ErrorAlert {
  /** The control that had the focus when the error came. A change of its description would be spoken too. */
  witness: Element | null = null;
  readonly #host: HTMLElement;
  readonly #announcer: Announcer;
  #text = '';
  #waiting = false;

  constructor(host: HTMLElement, root: ShadowRoot) {
    this.#host = host;
    this.#announcer = new Announcer(root);
    host.addEventListener('focusin', (event) => this.#waiting && movedToNewError(event));
  }

  show(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    this.#waiting = !!text;
    const before = (this.witness = text ? focusedNear(this.#host) : null);
    this.#announcer.say(() => {
      this.#waiting = false;
      const focused = focusedNear(this.#host);
      return focused !== before && focused?.closest('[invalid]') ? '' : text;
    });
  }
}
