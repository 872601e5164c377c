import { type Digits, entryItemsOf, isBlank, type Layout, toIso } from './model.js';

export interface Submitted {
  entries: [string, string][];
  empty: boolean;
  /** Whether an entry is unreadable, or empty although it is required by itself. */
  unreadable: boolean;
}

/** What a form submits for the digits on screen. It matches getFormValues in Java. */
export function submitted(digits: Digits[], layout: Layout, fieldName: string | null): Submitted {
  const read = digits.map((entry) => toIso(entry, layout));
  const whole = read.every(Boolean);
  const values = layout.interval && !whole ? read.map(() => '') : read;
  const items = entryItemsOf(layout);
  const entries = items.flatMap<[string, string]>((item, index) => {
    const name = item.name ?? (layout.interval ? null : fieldName);
    return name ? [[name, values[index] ?? '']] : [];
  });
  if (layout.interval && fieldName) entries.push([fieldName, whole ? values.join('/') : '']);
  return {
    entries,
    empty: !whole,
    unreadable: digits.some((entry, index) => !values[index] && (!isBlank(entry) || items[index]?.required)),
  };
}
