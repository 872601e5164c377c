import { type Digits, isBlank, type Layout, toIso } from './model.js';

export interface Submitted {
  entries: [string, string][];
  empty: boolean;
  unreadable: boolean;
}

/** What a form submits for the digits on screen. It matches getFormValues in Java. */
export function submitted(digits: Digits[], layout: Layout, fieldName: string | null): Submitted {
  const read = digits.map((entry) => toIso(entry, layout));
  const whole = read.every(Boolean);
  const values = layout.interval && !whole ? read.map(() => '') : read;
  const entries = layout.items
    .filter((item) => !item.separator)
    .flatMap<[string, string]>((item, index) => {
      const name = item.name ?? (layout.interval ? null : fieldName);
      return name ? [[name, values[index] ?? '']] : [];
    });
  if (layout.interval && fieldName) entries.push([fieldName, whole ? values.join('/') : '']);
  return {
    entries,
    empty: !whole,
    unreadable: digits.some((entry, index) => !values[index] && !isBlank(entry)),
  };
}
