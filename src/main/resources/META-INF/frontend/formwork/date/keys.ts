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

/** Applies a key that is not text. Returns false to leave it to the browser. */
export function pressKey(editor: Editor, event: Key, readonly: boolean, pageRtl: boolean): boolean {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  if (ctrlKey || metaKey || altKey) {
    if (key.toLowerCase() !== 'a' || altKey || shiftKey) return false;
    // A browser sends a copy event only if some text is selected.
    const first = editor.focus - (editor.focus % editor.types.length);
    editor.enter(
      editor.text
        ? editor.focus
        : first +
            Math.max(
              0,
              editor.types.findIndex((_, n) => editor.textAt(first + n)),
            ),
    );
    return (editor.wholeSelected = true);
  }
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    editor.wholeSelected = false;
    const { start, end, text } = editor;
    const right = key === 'ArrowRight';
    const leaves = end - start === text.length || (start === end && start === (right ? text.length : 0));
    const next = leaves && !shiftKey ? editor.neighbour(right, pageRtl) : undefined;
    if (next !== undefined) editor.enter(next);
    return next !== undefined;
  }
  if (readonly) return false;
  if (editor.unread && !editor.text && (key === 'Backspace' || key === 'Delete')) {
    editor.unread = null;
    return true;
  }
  const step = Object.hasOwn(STEPS, key) && !shiftKey ? STEPS[key] : undefined;
  if (step) editor.step(...step);
  else if (editor.wholeSelected && (key === 'Backspace' || key === 'Delete')) editor.erase(0, 0);
  else if (key === 'Backspace' && !editor.text && editor.focus > 0) editor.enter(editor.focus - 1);
  else return false;
  return true;
}
