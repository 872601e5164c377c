// date = three parts, or two in a month field, or one number that holds them all
// part = (number [unit] | month name), with any fillers around it
import { type Digits, isPossible, isTime, type Layout, type SegmentType, typesOf, widthOf } from '../model.js';
import { signsAgree, type Token } from './tokens.js';
import { habitsOf } from './vocabulary.js';

/** The part that each of the year, the month and the day came from. */
export type DateParts = Partial<Record<SegmentType, Token>>;

const ISO: SegmentType[] = ['year', 'month', 'day'];

const dateTypesOf = (layout: Layout) => typesOf(layout).filter((type) => !isTime(type));

export const digitsOf = (date: DateParts): Digits =>
  Object.fromEntries(Object.entries(date).map(([type, part]) => [type, part.digits ?? String(part.month)]));

/** Cuts a number such as 05032026 into its parts, in the field's order or as ISO, but never if it could be both. */
function cut({ digits = '', sign }: Token, own: SegmentType[]): Token[] | undefined {
  const inOrder = (order: SegmentType[]) => {
    const yearWidth = digits.length - 2 * (order.length - 1);
    // Where the year is first, 201011 and 2603 also start a date with a long year.
    const short = yearWidth === 2 && !(order[0] === 'year' && /^(19|20|\d{4}$)/.test(digits));
    if (!order.length || (yearWidth !== 4 && !short)) return undefined;
    let at = 0;
    return order.map((unit) => ({ sign, unit, digits: digits.slice(at, (at += unit === 'year' ? yearWidth : 2)) }));
  };
  const possible = (parts?: Token[]) =>
    !!parts && isPossible(Object.fromEntries(parts.map(({ unit, digits }) => [unit ?? '', digits])));
  const mine = inOrder(own);
  const recent = /^(19|20)/.test(digits) && (own[0] !== 'year' || !mine);
  const iso = recent ? inOrder(ISO.slice(0, own.length === 2 && digits.length === 6 ? 2 : 3)) : undefined;
  return !possible(iso) ? mine : possible(mine) ? undefined : iso;
}

/** The numbers and month names, or nothing if a word is left that means something else. */
export function partsOf(tokens: Token[], layout: Layout): Token[] | undefined {
  const parts: Token[] = [];
  let [sign, at] = ['', false];
  for (const [index, token] of tokens.entries()) {
    const number = tokens[index - 1]?.digits && parts.at(-1);
    sign += token.sign;
    if (token.digits || token.month) {
      parts.push({ digits: token.digits, month: token.month, filler: token.filler, sign, at });
      [sign, at] = ['', false];
    } else if (number && token.unit && !isTime(token.unit) && !(token.filler ? token.sign : token.sign.trim())) {
      number.unit = token.unit;
    } else if (token.filler) {
      at ||= !!token.at;
    } else {
      return undefined;
    }
  }
  // "mar" is Tuesday if the month is there without it.
  const weekday = parts.findIndex((part) => part.filler);
  if (weekday >= 0 && (parts.length > 3 || parts.filter((part) => part.month).length > 1)) parts.splice(weekday, 1);
  return (parts.length === 1 && cut(parts[0] as Token, dateTypesOf(layout))) || parts;
}

/** Says which part is which. Nothing is guessed: a unit, a name or a long year tells, or else the field's order. */
function orderOf(parts: Token[], layout: Layout, inRange: boolean): (SegmentType | undefined)[] | undefined {
  if (parts.every((part) => part.unit)) return parts.map((part) => part.unit);
  const own = dateTypesOf(layout);
  const order = parts.length === own.length ? own : habitsOf(layout.language).date;
  const [first, second, third] = parts as [Token, Token, Token?];
  const last = third ?? second;
  const yearAt = parts.findIndex(({ unit, digits = '' }) => unit === 'year' || digits.length > 2);

  if (parts.some((part) => part.month)) {
    // A short number could be anything, as in "March 5-17" or "5 March at 10", unless it stands where a year does.
    const joined = !third || /^[\s.,'’]*$/.test(last.sign) || last.sign === second.sign;
    const shortYear = last.digits?.length === 2 && !last.at && joined && !(third && order[0] === 'year');
    const year = yearAt < 0 && shortYear ? last : parts[yearAt];
    return parts.map((part) => (part.month ? 'month' : part === year ? 'year' : 'day'));
  }
  if (third && !first.unit && !signsAgree(second.sign, third.sign, third.digits ?? '')) return undefined;
  if (!third && yearAt === 1) return ['month', 'year'];
  // South Africa and Canada put the year first in a date, and last in a range.
  if (inRange && yearAt === 2 && order[0] === 'year') return habitsOf(layout.language).range;
  const dashes = second.sign === '-' && !layout.format.some(({ text }) => text === '-');
  return yearAt === 0 && (order[0] !== 'year' || first.unit || dashes) ? ISO : order;
}

export function dateOf(parts: Token[], layout: Layout, inRange = false): DateParts | undefined {
  const size = parts.length;
  if (size !== 3 && (size !== 2 || dateTypesOf(layout).length !== 2)) return undefined;
  const order = orderOf(parts, layout, inRange);
  const date: DateParts = {};
  for (const [index, part] of parts.entries()) {
    const type = order?.[index];
    if (!type || date[type] || (part.unit ?? type) !== type || (index && part.sign.includes(':'))) return undefined;
    if (part.digits && part.digits.length > widthOf(type)) return undefined;
    date[type] = part;
  }
  // One digit that starts a date is a day, or a year of a Japanese era.
  return date.year === parts[0] && date.year?.digits?.length === 1 ? undefined : date.year && date.month && date;
}
