// What the years that people type stand for.
import type { Digits } from './model.js';

const BUDDHIST_ERA = 543;
const NEAR_YEARS = 10;

/** The Gregorian year for four digits in a Thai field. */
export const fromBuddhist = (year: string) => (/^2[4-7]\d\d$/.test(year) ? String(Number(year) - BUDDHIST_ERA) : year);

/**
 * The year for one or two digits: within 50 years of the reference date, or for a birthday in the 100 up to it. Thais
 * shorten the years of both eras, so there it must be near the reference date in one of them, and no birthday.
 */
export function fullYear(digits: Digits, reference: number[], birthday: boolean, thai: boolean): number | undefined {
  const { year, month, day } = digits;
  const [referenceYear = 0, referenceMonth = 0, referenceDay = 0] = reference;
  const laterInYear = Number(month || 0) * 100 + Number(day || 0) > referenceMonth * 100 + referenceDay;
  const latest = Math.min(9999, birthday ? referenceYear - Number(laterInYear) : referenceYear + 49);
  const expand = (short: number) => {
    const full = latest - ((latest - short + 100) % 100);
    return full < 1 ? full + 100 : full;
  };
  if (!thai) return expand(Number(year));
  const eras = birthday ? [] : [Number(year), Number(year) - BUDDHIST_ERA];
  return eras.map(expand).find((full) => Math.abs(full - referenceYear) <= NEAR_YEARS);
}
