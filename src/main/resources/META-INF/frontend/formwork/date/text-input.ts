import type { Editor } from './editor.js';

/** Runs a change for the segment that an event came from, and then draws the result. */
export type Apply = (event: Event, change: (editor: Editor, input: HTMLInputElement) => void) => void;

/**
 * Turns what the browser has done to an input into edits. It reads input events and not keys, which IMEs, Android
 * keyboards and autofill do not send.
 */
export class TextInput {
  /** The input in which an IME is composing. */
  composing: EventTarget | null = null;
  #selection: [number, number] | undefined;

  constructor(host: HTMLElement, apply: Apply) {
    const remember = ({ target }: Event) => (this.#selection = selectionOf(target as HTMLInputElement));
    host.addEventListener('compositionstart', (event) => {
      remember(event);
      this.composing = event.target;
    });
    host.addEventListener('compositionend', (event) => {
      this.composing = null;
      apply(event, (editor, input) => this.#read(editor, input, !event.data));
    });
    host.addEventListener('beforeinput', (event) => {
      if (!this.composing) remember(event);
      // Undo from a menu, or by a key of another alphabet.
      if (event.inputType.startsWith('history'))
        apply(event, (editor, input) => {
          event.preventDefault();
          if (!input.readOnly) editor.travel(event.inputType === 'historyUndo');
        });
    });
    host.addEventListener('input', (event) => {
      const { inputType = '' } = event as Partial<InputEvent>;
      if (this.composing) return;
      // Firefox sends one more input event after compositionend.
      apply(
        event,
        (editor, input) =>
          inputType.includes('Composition') || this.#read(editor, input, inputType.startsWith('delete')),
      );
    });
    const take = (event: Event, data: DataTransfer | null) =>
      apply(event, (editor, input) => {
        event.preventDefault();
        if (!input.readOnly) editor.paste(data?.getData('text/plain') ?? '');
      });
    host.addEventListener('paste', (event) => take(event, event.clipboardData));
    host.addEventListener('drop', (event) => take(event, event.dataTransfer));
    for (const type of ['copy', 'cut'] as const) {
      host.addEventListener(type, (event) =>
        apply(event, (editor, input) => {
          editor.select(...selectionOf(input));
          if (!editor.wholeSelected) return;
          event.preventDefault();
          event.clipboardData?.setData('text/plain', editor.entryText);
          if (type === 'cut' && !input.readOnly) editor.erase(0, 0);
        }),
      );
    }
  }

  #read(editor: Editor, input: HTMLInputElement, deletion: boolean): void {
    const [old, now] = [editor.text, input.value];
    const [start, end] = this.#selection ?? [0, old.length];
    this.#selection = undefined;
    if (deletion || !now) {
      const caret = Math.min(selectionOf(input)[0], now.length);
      if (now !== old) editor.erase(caret, caret + old.length - now.length);
      return;
    }
    const [before, after] = [old.slice(0, start), old.slice(end)];
    if (now.length > before.length + after.length && now.startsWith(before) && now.endsWith(after)) {
      editor.select(start, end);
      editor.insert(now.slice(start, now.length - after.length));
    } else {
      editor.select(0, old.length);
      editor.insert(now);
    }
  }
}

export const selectionOf = (input: HTMLInputElement): [number, number] => [
  input.selectionStart ?? 0,
  input.selectionEnd ?? 0,
];
