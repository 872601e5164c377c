/**
 * Calls `check` whenever a field that was disabled, hidden or behind a modal dialog may be back, until it returns true.
 * The server takes no edits in between, and no event tells of the return.
 */
export function watchReturn(check: () => boolean): void {
  const done = new AbortController();
  const look = () => {
    if (!check()) return;
    observer.disconnect();
    done.abort();
  };
  const observer = new MutationObserver(look);
  observer.observe(document, { subtree: true, attributeFilter: ['hidden', 'disabled'] });
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, look, { signal: done.signal, capture: true });
}
