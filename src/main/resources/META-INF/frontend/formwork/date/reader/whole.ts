// text   = moment | range
// moment = a date, a clock, or both in either order
// range  = moment (dash | "to" | space) (moment | range), where two ends may share a month and a year
import { type Digits, isPossible, isTime, type Layout, timeDigits, typesOf } from '../model.js';
import { clocksIn } from './clock.js';
import { dateOf, digitsOf, partsOf } from './date.js';
import { hasDash, type Token } from './tokens.js';
import { habitsOf } from './vocabulary.js';

/** Whether numbers are written as an hour, a minute and a second are: 093000, or 9 30 00. */
function isWrittenLikeTime(tokens: Token[], layout: Layout): boolean {
  const text = tokens.map(({ sign, digits = '?' }) => sign + digits).join('');
  const spaced = habitsOf(layout.language).dottedTime ? text.replaceAll('.', ' ') : text;
  return /^\s*(\d{6}|\d\d?\s+\d\d?\s+\d\d?)$/.test(spaced);
}

function momentOf(tokens: Token[], layout: Layout, inTime: boolean): Digits | undefined {
  const types = typesOf(layout);
  const [hasDate, hasTime] = [types.includes('year'), types.includes('hour')];
  const clocks = clocksIn(tokens, layout, inTime);
  for (const clock of inTime && isWrittenLikeTime(tokens, layout) ? clocks : [undefined, ...clocks]) {
    const parts = partsOf(clock?.rest ?? tokens, layout);
    const found = parts?.length ? dateOf(parts, layout) : parts && clock && hasTime && {};
    if (!found || !(hasDate || clock)) continue;
    const date = digitsOf(found);
    // The segments show what is wrong with their own digits, but not with those that they have no place for.
    if (!types.includes('day') && date.day && !isPossible(date)) continue;
    const all = { ...date, ...(clock && timeDigits(clock.hour, clock.minute, clock.second, layout)) };
    if (clock && !clock.definite) all.day_period = '';
    return Object.fromEntries(types.flatMap((type) => ((isTime(type) ? clock : date.year) ? [[type, all[type]]] : [])));
  }
  return undefined;
}

/** The parts of the date at one end of a range, which may be too few. */
const endOf = (tokens: Token[], layout: Layout) =>
  [tokens, ...clocksIn(tokens, layout, false).map(({ rest }) => rest)]
    .map((rest) => partsOf(rest, layout))
    .find((parts) => parts?.length && parts.length <= 3);

/** What the ends have in common is written once, before both or after both: "March 5 – 10, 2026". */
function pairOf(left: Token[], right: Token[], layout: Layout, mayShare: boolean): Digits[] | undefined {
  const differing = left.length + right.length - 3;
  const shared = left.length - differing;
  if (differing < (mayShare ? 1 : 3)) return undefined;
  const second = [...left.slice(0, shared), { ...right[0], sign: left[shared]?.sign ?? '' }, ...right.slice(1)];
  const first = [...left, ...right.slice(differing)];
  const [start, end] = [dateOf(first, layout, true), dateOf(second, layout, true)];
  if (!start || !end) return undefined;
  if (differing < 3) {
    const alike = first.every((part, index) => !part.month === !second[index]?.month);
    // "3/5-6/10" is rather two days without a year.
    const yearless = left.length === 2 && right.length === 2 && start.year?.digits?.length !== 4;
    if (!alike || yearless || start.year !== end.year || start.day === end.day) return undefined;
  }
  return [digitsOf(start), digitsOf(end)];
}

function rangeOf(tokens: Token[], layout: Layout, room: number): Digits[] | undefined {
  for (let at = 1; room > 1 && at < tokens.length; at++) {
    const { sign, until } = tokens[at] as Token;
    const [before, after] = [tokens.slice(0, at), tokens.slice(until ? at + 1 : at)];
    const joined = until ?? hasDash(sign);
    const left = (joined || /[\s/,;]/.test(sign)) && endOf(before, layout);
    if (!left) continue;
    const right = endOf(after, layout);
    const pair = right && pairOf(left, right, layout, joined);
    if (pair) return pair;
    const first = dateOf(left, layout);
    const others = first && rangeOf(after, layout, room - 1);
    if (others) return [digitsOf(first), ...others];
  }
  return undefined;
}

/** The entries that the tokens spell out in full. A date alone has no time's digits, and a time alone no date's. */
export function readWhole(tokens: Token[], layout: Layout, room: number, inTime: boolean): Digits[] | undefined {
  const range = rangeOf(tokens, layout, room);
  const moment = range ? undefined : momentOf(tokens, layout, inTime);
  return range ?? (moment && [moment]);
}
