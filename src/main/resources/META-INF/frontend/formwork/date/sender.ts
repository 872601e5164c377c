import type { Channel } from '../bridge/channel.js';
import type { Editor } from './editor.js';
import { watchReturn } from './interruption.js';
import { type Draft, type Edit, optionalOf, sameDigits } from './model.js';

const DEFAULT_TIMEOUT_MS = 400;

export type ValueChangeMode = 'EAGER' | 'LAZY' | 'TIMEOUT' | 'ON_BLUR' | 'ON_CHANGE';

export interface SendingField {
  host: HTMLElement & { valueChangeMode?: ValueChangeMode; valueChangeTimeout?: number };
  channel: Channel<Draft, Edit>;
  editor: () => Editor;
  /** Whether the server takes edits, and the user is elsewhere. */
  unattended: () => boolean;
}

/** Sends the digits on screen, and says by their phase when the server is to make a value of them. */
export class Sender {
  readonly #field: SendingField;
  #watching = false;
  #delayed: ReturnType<typeof setTimeout> | undefined;

  constructor(field: SendingField) {
    this.#field = field;
  }

  send(leaving: boolean): void {
    const { host, channel, editor } = this.#field;
    const { entries, unread, finished, entered, run, layout } = editor();
    // Text that will not be read is worth its message at once, not on leaving.
    const left = leaving || (!!unread && !run);
    const draft = channel.state;
    const mode = host.valueChangeMode ?? 'EAGER';
    const phase = left ? 'LEFT' : finished && mode === 'EAGER' ? 'FINISHED' : 'TYPING';
    const changed = !sameDigits(entries, draft.entries) || unread !== draft.unread;
    editor().entered = false;
    if (changed || (entered && draft.phase === 'LEFT'))
      channel.send({ entries, unread, phase, optional: optionalOf(layout) });
    else if (draft.phase !== 'LEFT' && phase !== 'TYPING' && phase !== draft.phase) channel.send({ phase });

    if (left || (changed && mode === 'LAZY')) {
      clearTimeout(this.#delayed);
      this.#delayed = undefined;
    }
    if (channel.state.phase === 'TYPING' && (mode === 'LAZY' || mode === 'TIMEOUT')) {
      this.#delayed ??= setTimeout(() => {
        this.#delayed = undefined;
        if (editor().finished && channel.state.phase === 'TYPING') channel.send({ phase: 'FINISHED' });
      }, host.valueChangeTimeout ?? DEFAULT_TIMEOUT_MS);
    }
    if (phase === 'TYPING' && !this.#watching) {
      this.#watching = true;
      watchReturn(() => !(this.#watching = this.#catchUp()));
    }
  }

  /** Hands over digits whose typing was cut short, since nobody will leave the field. Returns whether to try again. */
  #catchUp(): boolean {
    const { host, channel, unattended } = this.#field;
    const pending = channel.state.phase === 'TYPING';
    if (pending && unattended()) channel.send({ phase: 'FINISHED' });
    return pending && host.isConnected;
  }
}
