const FIRST_RETRY_MS = 2000;
const LAST_RETRY_MS = 16000;

/**
 * The browser's end of Channel.java. Its state is the server's last snapshot with the unacknowledged edits on top, so
 * an answer that is still on its way never undoes what the user did since.
 */
export class Channel<S, E = S> {
  readonly #host: HTMLElement;
  readonly #name: string;
  readonly #onServerChange: () => void;
  readonly #reduce: (state: S, edit: E) => S;
  #state: S;
  #confirmed: S;
  #pending: [number, E][] = [];
  #sent = 0;
  #acknowledged = 0;
  #snapshot: string | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    host: HTMLElement,
    name: string,
    initial: S,
    onServerChange: () => void,
    reduce: (state: S, edit: E) => S = (_, edit) => edit as unknown as S,
  ) {
    this.#host = host;
    this.#name = name;
    this.#state = this.#confirmed = initial;
    this.#onServerChange = onServerChange;
    this.#reduce = reduce;
    this.#watch<string>('sync:', (snapshot) => (this.#snapshot = snapshot));
    this.#watch<number>('ack:', (number) => (this.#acknowledged = number));
  }

  get state(): S {
    this.#settle();
    return this.#state;
  }

  /** Applies an edit at once, and sends it. */
  send(edit: E): void {
    this.#state = this.#reduce(this.state, edit);
    this.#pending.push([this.#sent + 1, edit]);
    this.#post(JSON.stringify(edit), FIRST_RETRY_MS);
  }

  #post(json: string, retryMs: number): void {
    // Flow drops events for a hidden component without a word, so an unanswered edit ends in asking for a snapshot.
    const retry = () => {
      this.#retry = setTimeout(() => {
        if (this.#host.isConnected && this.#pending.length) {
          if (this.#host.closest('[hidden]')) retry();
          else this.#post('', Math.min(retryMs * 2, LAST_RETRY_MS));
        }
      }, retryMs);
    };
    clearTimeout(this.#retry);
    retry();
    this.#host.dispatchEvent(new CustomEvent('fw-sync:' + this.#name, { detail: `${++this.#sent}:${json}` }));
  }

  #watch<V>(prefix: string, store: (value: V) => void): void {
    const property = prefix + this.#name;
    let current: V | undefined;
    const set = (value: V | undefined) => {
      if (value != null) {
        store((current = value));
        // Flow sets a response's properties in any order, and the two belong together.
        queueMicrotask(() => this.#settle());
      }
    };
    // Flow may have set it before the element was defined.
    set(Reflect.get(this.#host, property) as V | undefined);
    Object.defineProperty(this.#host, property, { get: () => current, set, configurable: true });
  }

  #settle(): void {
    const snapshot = this.#snapshot;
    const [header = '', included] = /^\d+:(\d+):/.exec(snapshot ?? '') ?? [];
    this.#snapshot = undefined;
    if (snapshot) {
      this.#confirmed = JSON.parse(snapshot.slice(header.length)) as S;
      this.#pending = this.#pending.filter(([number]) => number > Number(included));
    }
    if (this.#sent < this.#acknowledged) {
      // A new element counts on from where the one before it stopped, and needs a snapshot with that one's edits.
      this.#sent = this.#acknowledged;
      if (Number(included) !== this.#sent) this.#post('', FIRST_RETRY_MS);
    }
    while (this.#pending[0] && this.#pending[0][0] <= this.#acknowledged) {
      this.#confirmed = this.#reduce(this.#confirmed, this.#pending[0][1]);
      this.#pending.shift();
    }
    if (snapshot) {
      this.#state = this.#pending.reduce((state, [, edit]) => this.#reduce(state, edit), this.#confirmed);
      this.#onServerChange();
    }
  }
}
