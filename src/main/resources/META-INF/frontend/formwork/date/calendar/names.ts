import { type Day, firstDayOf, type Month } from './days.js';

/** From day 0 to 1 January 1970. */
const EPOCH: Day = 719162;
const DAY_MS = 86_400_000;

export type Names = ReturnType<typeof create>;
const byLanguage = new Map<string, Names>();

/** Only for show: Intl takes a time, which is given in UTC. Digits are those of the field's segments. */
function create(language: string) {
  const format = (options: Intl.DateTimeFormatOptions) => {
    const all = { ...options, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' };
    let formatter: Intl.DateTimeFormat | undefined;
    return (day: Day) => (formatter ??= new Intl.DateTimeFormat([language, 'en'], all)).format((day - EPOCH) * DAY_MS);
  };
  const ofMonth = (options: Intl.DateTimeFormatOptions) => {
    const ofDay = format(options);
    return (month: Month) => ofDay(firstDayOf(month));
  };
  const short = format({ weekday: 'short' });
  // Some languages have no abbreviation that fits a column.
  const fits = [0, 1, 2, 3, 4, 5, 6].every((day) => short(day).length <= 4);
  return {
    day: format({ dateStyle: 'full' }),
    weekday: format({ weekday: 'long' }),
    shortWeekday: fits ? short : format({ weekday: 'narrow' }),
    month: ofMonth({ month: 'long' }),
    shortMonth: ofMonth({ month: 'short' }),
    monthAndYear: ofMonth({ month: 'long', year: 'numeric' }),
    year: ofMonth({ year: 'numeric' }),
  };
}

export function namesIn(language: string): Names {
  if (!byLanguage.has(language)) byLanguage.set(language, create(language));
  return byLanguage.get(language) as Names;
}
