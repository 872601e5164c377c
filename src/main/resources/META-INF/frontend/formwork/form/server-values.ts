import { controlsOf, fieldNames, isPlain } from './controls.js';

/** From Entries.java: the server's own values, and those that the page's controls had when it was submitted. */
export type ServerValues = Record<'known' | 'taken', [string, string[]][]>;

/**
 * Puts the server's values into what a form posts, each where the browser had that name. The page's own may be stale,
 * as a hidden field's are, or missing, or a label in place of a value.
 */
export function useServerValues(form: HTMLFormElement, data: FormData, { known, taken }: ServerValues): void {
  const waiting = new Map(known);
  const plain = new Set(
    controlsOf(form)
      .filter(isPlain)
      .map((control) => control.name),
  );
  const onPage = fieldNames(form);
  // Under a name that a plain control shares, the browser's entries cannot be told apart, and all stay.
  for (const name of plain) if (onPage.has(name)) waiting.delete(name);
  const replaced = new Set([...waiting.keys()].filter((name) => !plain.has(name)));
  for (const [name, texts] of taken) {
    if (!waiting.has(name) && !onPage.has(name)) {
      waiting.set(name, texts);
      replaced.add(name);
    }
  }

  const insert = (name: string) => {
    for (const text of waiting.get(name) ?? []) data.append(name, text);
    waiting.delete(name);
  };
  const entries = [...data];
  for (const name of new Set(data.keys())) data.delete(name);
  for (const [name, value] of entries) {
    if (replaced.has(name) && typeof value === 'string') insert(name);
    else data.append(name, value);
  }
  [...waiting.keys()].forEach(insert);
}
