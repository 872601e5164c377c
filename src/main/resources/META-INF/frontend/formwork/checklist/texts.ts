const formats = new Map<string | undefined, Intl.NumberFormat>();

/** Fills in {0} and {1}. A function, since a replacement string would give a label's "$&" a meaning. */
export const fillIn = (template = '', ...parts: string[]) =>
  template.replace(/{(\d)}/g, (whole, index: number) => parts[index] ?? whole);

/** Fills in a count and its total, as the locale writes numbers. */
export function fillInCount(template: string | undefined, locale: string | undefined, ...counts: number[]): string {
  const format = formats.get(locale) ?? new Intl.NumberFormat(locale);
  formats.set(locale, format);
  return fillIn(template, ...counts.map((count) => format.format(count)));
}
