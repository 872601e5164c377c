// What the short forms that people type stand for.
import type { Digits } from './model.js';

/** The year for one or two digits: within 50 years of the reference date, or for a birthday in the 100 up to it. */
export function fullYear({ year, month, day }: Digits, reference: number[], birthday: boolean): number {
  const [referenceYear = 0, referenceMonth = 0, referenceDay = 0] = reference;
  const laterInYear = Number(month || 0) * 100 + Number(day || 0) > referenceMonth * 100 + referenceDay;
  const latest = Math.min(9999, birthday ? referenceYear - Number(laterInYear) : referenceYear + 49);
  const full = latest - ((latest - Number(year) + 100) % 100);
  return full < 1 ? full + 100 : full;
}

/** The half of the day that letters name: 0 or 1, undefined while they could be either, or null for neither. */
export function periodOf(typed: string, periods: string[]): number | undefined | null {
  const letters = typed.toLowerCase();
  const names = periods.map((period) => period.toLowerCase().replace(/[^\p{L}\p{M}]/gu, ''));
  const tests = [
    (name: string) => name.startsWith(letters),
    // Every keyboard has these two, and 午前 differs from 午後 only in its end.
    (_: string, half: number) => letters === 'ap'[half],
    (name: string) => /^[^a-z]$/.test(letters) && name.includes(letters),
  ];
  for (const test of tests) {
    const found = names.flatMap((name, half) => (test(name, half) ? half : []));
    if (found.length) return found.length === 1 ? found[0] : undefined;
  }
  return null;
}
