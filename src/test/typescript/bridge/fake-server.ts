/** An element, and a server that follows Channel.java, with the wire between them under the test's control. */
export class FakeServer {
  readonly host = new EventTarget() as HTMLElement;
  readonly toServer: string[] = [];
  readonly toBrowser: Record<string, unknown>[] = [];
  #revision = 0;
  #acknowledged = 0;

  constructor(
    public value: unknown,
    readonly reduce = (_: unknown, edit: unknown) => edit,
  ) {
    this.host.addEventListener('fw-sync:value', (event) => this.toServer.push((event as CustomEvent).detail));
    Object.assign(this.host, this.#snapshot());
  }

  set(value: unknown) {
    this.value = value;
    this.toBrowser.push(this.#snapshot());
  }

  receive(refuse = false) {
    const [, number, json] = /^(\d+):(.*)$/s.exec(this.toServer.shift());
    const gap = Number(number) !== this.#acknowledged + 1;
    this.#acknowledged = Number(number);
    if (json && !refuse) this.value = this.reduce(this.value, JSON.parse(json));
    this.toBrowser.push({ 'ack:value': this.#acknowledged, ...((refuse || gap || !json) && this.#snapshot()) });
  }

  async deliver() {
    Object.assign(this.host, this.toBrowser.shift());
    await new Promise((resolve) => setImmediate(resolve));
  }

  async settle() {
    while (this.toServer.length) this.receive();
    while (this.toBrowser.length) await this.deliver();
  }

  #snapshot() {
    return { 'sync:value': `${++this.#revision}:${this.#acknowledged}:${JSON.stringify(this.value)}` };
  }
}
