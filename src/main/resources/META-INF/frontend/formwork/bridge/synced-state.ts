import { Channel } from './channel.js';
import { formText, toJsonData } from './json.js';

/** T is the live object, S its data as the server has it, and E an edit of that data. */
export interface SyncedStateOptions<T, S = T, E = S> {
  /** The data until the server has sent some. */
  initial: S;
  /** Builds the live object, on the first read of `value`. By default the data itself is the value. */
  deserialize?: (data: S) => T;
  /** Applies each later change to the live object, or returns another. Without it, the next read builds anew. */
  update?: (current: T, data: S) => T | undefined;
  /** Gives the data of the live object. By default the value itself is the data. */
  serialize?: (value: T) => S | Promise<S>;
  /** The counterpart of the reducer in Java, for `edit`. It must not change the data that it is given. */
  reduce?: (data: S, edit: E) => S;
  /** Called when the server has changed the data, or a change was taken back. A Lit element is also asked to update. */
  onChange?: () => void;
  /** Submits the data in a form, under the element's `name`. The element must be form-associated. */
  form?: ElementInternals;
}

/** Calls back in a microtask whenever a property is set, also if Flow did so before the element was defined. */
function watch(host: HTMLElement, property: string, callback: () => void): void {
  let current: unknown;
  const set = (value: unknown) => {
    current = value;
    if (value != null) queueMicrotask(callback);
  };
  set(Reflect.get(host, property));
  Object.defineProperty(host, property, { get: () => current, set, configurable: true });
}

/** A value that an element shares with the Java `SyncedState` of the same name. */
export class SyncedState<T, S = T, E = S> {
  readonly #host: HTMLElement & { requestUpdate?: () => void };
  readonly #name: string;
  readonly #options: SyncedStateOptions<T, S, E>;
  readonly #channel: Channel<S, E | S>;
  #live: { value: T } | undefined;
  /** The JSON of the data that the live object stands for. */
  #shown: string;
  #started = 0;
  #finished = 0;

  constructor(host: HTMLElement, name: string, options: SyncedStateOptions<T, S, E>) {
    this.#host = host;
    this.#name = name;
    this.#options = options;
    this.#shown = JSON.stringify(options.initial);
    const reduce = options.reduce as ((data: S, edit: E | S) => S) | undefined;
    this.#channel = new Channel(host, name, options.initial, reduce, () => this.#serverChanged());
    for (const prefix of ['sync:', 'ack:']) watch(host, prefix + name, () => this.#channel.settle());
    this.#submit(options.initial);
  }

  /** The live object. Assigning to it sends the new one, or throws if that cannot be serialized. */
  get value(): T {
    if (!this.#live) {
      const data = this.#copyOfData();
      const { deserialize } = this.#options;
      this.#live = { value: deserialize ? deserialize(data) : (data as unknown as T) };
    }
    return this.#live.value;
  }

  set value(value: T) {
    this.#live = { value };
    void this.#send();
  }

  /** Sends the live object after a change inside it. Rejects if it cannot be serialized. */
  async changed(): Promise<void> {
    await this.#send();
  }

  /** Applies a small edit through `reduce`, and sends only that. */
  edit(edit: E): void {
    if (!this.#options.reduce) throw new TypeError(`"${this.#name}" needs the reduce option for edit()`);
    this.#channel.send(toJsonData(edit, this.#name) as E);
    this.#show();
  }

  /** Waits only if serialize gives a promise: a click that follows at once must find the value already sent. */
  #send(): Promise<void> | undefined {
    const { serialize, reduce } = this.#options;
    if (reduce) throw new TypeError(`"${this.#name}" has a reducer, so change it with edit()`);
    const turn = ++this.#started;
    const deliver = (result: unknown) => {
      const data = (toJsonData(result, this.#name) ?? null) as S;
      if (turn < this.#finished) return;
      this.#channel.send(data);
      this.#finished = turn;
      this.#shown = JSON.stringify(data);
      this.#submit(data);
      this.#host.requestUpdate?.();
    };
    const fail = (error: unknown) => {
      // What could not be sent must not stay on screen as if it had been.
      if (turn === this.#started) {
        this.#finished = turn;
        this.#show();
        this.#options.onChange?.();
      }
      throw error;
    };
    try {
      const result = serialize ? serialize(this.value) : this.value;
      if (result instanceof Promise) return result.then(deliver).catch(fail);
      deliver(result);
    } catch (error) {
      fail(error);
    }
    return undefined;
  }

  #serverChanged(): void {
    // An edit that is still being serialized is newer than anything that the server has.
    if (this.#started === this.#finished && JSON.stringify(this.#channel.state) !== this.#shown) {
      this.#show();
      // Not from inside the element's constructor, where a first read may have brought us.
      queueMicrotask(() => this.#options.onChange?.());
    }
  }

  #show(): void {
    const { update } = this.#options;
    const data = this.#copyOfData();
    this.#submit(data);
    this.#live = this.#live && update ? { value: update(this.#live.value, data) ?? this.#live.value } : undefined;
    this.#host.requestUpdate?.();
  }

  /** A copy, because the live object may keep and change what it is given. */
  #copyOfData(): S {
    this.#shown = JSON.stringify(this.#channel.state);
    return JSON.parse(this.#shown) as S;
  }

  #submit(data: S): void {
    this.#options.form?.setFormValue(formText(data));
  }
}
