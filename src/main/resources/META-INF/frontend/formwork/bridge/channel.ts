const FIRST_RETRY_MS = 2000;
const LAST_RETRY_MS = 16000;

/**
 * The browser's end of Channel.java. Its state is the server's last snapshot with the unacknowledged edits on top, so
 * an answer that is still on its way never undoes what the user did since.
 *
 * It reads the host's properties `sync:<name>` and `ack:<name>`. Its owner watches them, and calls `settle` once Flow
 * has set both, which it does in any order.
 */
export class Channel<S, E = S> {
  readonly #host: HTMLElement;
  readonly #name: string;
  readonly #reduce: ((state: S, edit: E) => S) | undefined;
  readonly #onServerChange: (() => void) | undefined;
  #state: S;
  #pending: [number, E][] = [];
  #sent = 0;
  #snapshot: string | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;

  /** Without `reduce`, an edit is the whole next state. */
  constructor(
    host: HTMLElement,
    name: string,
    initial: S,
    reduce?: (state: S, edit: E) => S,
    onServerChange?: () => void,
  ) {
    this.#host = host;
    this.#name = name;
    this.#state = initial;
    this.#reduce = reduce;
    this.#onServerChange = onServerChange;
  }

  get state(): S {
    this.settle();
    return this.#state;
  }

  /** Whether an edit is on its way, or its answer. */
  get unanswered(): boolean {
    this.settle();
    return this.#pending.length > 0;
  }

  /** Applies an edit at once, and sends it. */
  send(edit: E): void {
    this.settle();
    this.#apply(edit);
    this.#pending.push([this.#sent + 1, edit]);
    this.#post(JSON.stringify(edit), FIRST_RETRY_MS);
  }

  /** Takes in what the server has sent since the last call. */
  settle(): void {
    const snapshot = Reflect.get(this.#host, 'sync:' + this.#name) as string | undefined;
    const acknowledged = (Reflect.get(this.#host, 'ack:' + this.#name) ?? 0) as number;
    const news = snapshot !== this.#snapshot && /^\d+:(\d+):/.exec(snapshot ?? '');
    const included = news ? Number(news[1]) : -1;
    if (news) {
      this.#snapshot = snapshot;
      this.#state = JSON.parse(news.input.slice(news[0].length)) as S;
      for (const [number, edit] of this.#pending) if (number > included) this.#apply(edit);
    }
    while (this.#pending[0] && this.#pending[0][0] <= acknowledged) this.#pending.shift();
    if (this.#sent < acknowledged) {
      // A new element counts on from where the one before it stopped, and needs a snapshot with that one's edits.
      this.#sent = acknowledged;
      if (included !== acknowledged) this.#post('', FIRST_RETRY_MS);
    }
    if (news) this.#onServerChange?.();
  }

  #apply(edit: E): void {
    this.#state = this.#reduce ? this.#reduce(this.#state, edit) : (edit as unknown as S);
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
}
