import type { Editor } from './editor.js';

export interface Key {
  key: string;
  shiftKey?: boolean;
  ctrlKey?: boolean;
  metaKey?: boolean;
  altKey?: boolean;
  getModifierState?: (modifier: string) => boolean;
}

const STEPS: Record<string, Parameters<Editor['step']>> = {
  ArrowUp: [1, 'one'],
  ArrowDown: [-1, 'one'],
  PageUp: [1, 'page'],
  PageDown: [-1, 'page'],
  End: [1, 'limit'],
  Home: [-1, 'limit'],
};

/** Whether the key may be the application's shortcut, which must find the value that is on screen. */
export function mayBeShortcut(event: Key): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (/^(Enter|Escape|F\d+)$/.test(key)) return true;
  // AltGr types characters, and Windows reports it as Ctrl with Alt.
  if (!(ctrlKey || metaKey || altKey) || event.getModifierState?.('AltGraph')) return false;
  if (/^(Control|Meta|Alt|Shift|Tab|Backspace|Delete|ArrowLeft|ArrowRight)$/.test(key)) return false;
  return !!altKey || !(shiftKey ? /^[vz]$/i : /^([acvxzy]|Insert)$/i).test(key);
}

/** The segment to the left or right on screen. Entries follow the page's direction, segments their language's. */
export function neighbour(editor: Editor, toRight: boolean, pageRtl: boolean): number | undefined {
  const inOrder = (count: number, reversed: boolean) =>
    Array.from({ length: count }, (_, n) => (reversed ? count - 1 - n : n));
  const { length } = editor.types;
  const onScreen = inOrder(editor.entries.length, pageRtl).flatMap((entry) =>
    inOrder(length, editor.layout.rtl).map((n) => entry * length + n),
  );
  return onScreen[onScreen.indexOf(editor.focus) + (toRight ? 1 : -1)];
}

/** Applies a key that is not text. Returns false to leave it to the browser. */
export function pressKey(editor: Editor, event: Key, readonly: boolean, pageRtl: boolean): boolean {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  if (ctrlKey || metaKey || altKey) {
    const letter = altKey ? '' : key.toLowerCase();
    if (letter === 'a' && !shiftKey) editor.selectEntry();
    else if (!readonly && (letter === 'z' || (letter === 'y' && !shiftKey))) editor.travel(letter === 'z' && !shiftKey);
    else return false;
    return true;
  }
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    editor.endRun();
    editor.wholeSelected = false;
    const { start, end, text } = editor;
    const right = key === 'ArrowRight';
    const leaves = end - start === text.length || (start === end && start === (right ? text.length : 0));
    const next = leaves && !shiftKey ? neighbour(editor, right, pageRtl) : undefined;
    if (next !== undefined) editor.enter(next);
    return next !== undefined;
  }
  if (readonly) return false;
  if (key === 'Tab') return !shiftKey && editor.tab();
  if (key === 'Backspace' && editor.takeBack()) return true;
  if ((key === 'Backspace' || key === 'Delete') && !editor.text && editor.dismiss()) return true;
  const step = Object.hasOwn(STEPS, key) && !shiftKey ? STEPS[key] : undefined;
  if (step) editor.step(...step);
  else if (editor.wholeSelected && (key === 'Backspace' || key === 'Delete')) editor.erase(0, 0);
  else if (key === 'Backspace' && !editor.text && editor.focus > 0) editor.enter(editor.focus - 1);
  else return false;
  return true;
}
