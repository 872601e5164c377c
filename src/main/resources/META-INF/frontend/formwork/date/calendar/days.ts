// Days and months of the Gregorian calendar as whole numbers, so that no time zone can shift one.

/** Counted from 0 for Monday, 1 January of the year 1. */
export type Day = number;
/** Twelve times the year, plus the month from 0. */
export type Month = number;

export const FIRST_MONTH: Month = 12;
export const LAST_MONTH: Month = 9999 * 12 + 11;

export const yearOf = (month: Month) => Math.floor(month / 12);
export const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(max, value));
const modulo = (value: number, by: number) => ((value % by) + by) % by;

export function firstDayOf(month: Month): Day {
  // Years that start in March have the leap day last, and months that follow a regular pattern.
  const year = yearOf(month - 2);
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  return year * 365 + leapDays + Math.floor((153 * modulo(month - 2, 12) + 2) / 5) - 306;
}

export const lastDayOf = (month: Month): Day => firstDayOf(month + 1) - 1;

export function monthOf(day: Day): Month {
  let month = FIRST_MONTH + Math.floor(day / (365.2425 / 12)) + 1;
  while (firstDayOf(month) > day) month--;
  return month;
}

/** The day of the month, from 1. */
export const dateOf = (day: Day) => day - firstDayOf(monthOf(day)) + 1;

/** That day of a month, or its last if it is too short. */
export const dayIn = (month: Month, date: number): Day => Math.min(firstDayOf(month) + date - 1, lastDayOf(month));

/** The column of a day, in weeks that start on `firstDay`: from 1 for Monday to 7 for Sunday. */
export const columnOf = (day: Day, firstDay: number) => modulo(day + 1 - firstDay, 7);

/** The ISO number of the week whose Thursday is among the seven days from this one. */
export function weekOf(rowStart: Day): number {
  const thursday = rowStart + modulo(3 - rowStart, 7);
  return Math.floor((thursday - firstDayOf(yearOf(monthOf(thursday)) * 12)) / 7) + 1;
}

const padded = (number: number, width: number) => String(number).padStart(width, '0');
export const monthIso = (month: Month) => `${padded(yearOf(month), 4)}-${padded((month % 12) + 1, 2)}`;
export const isoOf = (day: Day) => `${monthIso(monthOf(day))}-${padded(dateOf(day), 2)}`;

/** Reads a date, a month as its first day, or the date of a date and time. A year outside 1 to 9999 stays outside. */
export function dayOf(iso: string): Day {
  const [, year, month, date = 1] = /^([-+]?\d+)-(\d+)(?:-(\d+))?/.exec(iso) ?? [];
  return dayIn(Number(year) * 12 + Number(month) - 1, Number(date));
}

/** Today where the browser is. */
export function today(now = new Date()): Day {
  return dayIn(now.getFullYear() * 12 + now.getMonth(), now.getDate());
}
