// clock = [T | period] hour [minute [second [fraction]]] [period] [offset], with a zone's name before or after it
import { isTime, type Layout, typesOf } from '../model.js';
import { hasDash, type Token } from './tokens.js';
import { habitsOf } from './vocabulary.js';

export interface Clock {
  hour: number;
  minute: string;
  second: string;
  /** Whether the text says which half of the day it is: "2:30" does not. */
  definite: boolean;
  /** The tokens that are no part of it. */
  rest: Token[];
}

/** How many tokens an offset such as +02:00 takes at this place. */
function offsetAt(tokens: Token[], at: number): number {
  const [hours, minutes] = [tokens[at], tokens[at + 1]];
  if (!/[-+−]$/.test(hours?.sign ?? '') || !/^(0?\d|1[0-4])([0-5]\d)?$/.test(hours?.digits ?? '')) return 0;
  return minutes?.digits?.length === 2 && /^[:.]$/.test(minutes.sign) ? 2 : 1;
}

/** A value is the time as written, so a zone says only that the text is a timestamp. */
function withoutZones(tokens: Token[]): Token[] {
  const at = tokens.findIndex((token) => token.zone && !token.month && !token.hours && !token.weekday);
  return at < 0 ? tokens : withoutZones(tokens.toSpliced(at, 1 + offsetAt(tokens, at + 1)));
}

/** The hour, minute and second that start at a number, what joins them, and where they end. */
function numbersAt(tokens: Token[], at: number, digits: string) {
  if (digits.length > 2) return { numbers: digits.split(/(?=(?:\d\d)+$)/), joint: '', end: at + 1 };
  const numbers = [digits];
  let [joint, end] = ['', at + 1];
  for (const unit of ['hour', 'minute']) {
    const named = tokens[end]?.unit === unit;
    const { digits = '', sign = '' } = tokens[end + Number(named)] ?? {};
    const next = named ? !sign.trim() && 'h' : sign.trim() === ':' ? ':' : digits[1] && /^[.\s]$/.test(sign) && sign;
    if (!digits || digits.length > 2 || !next || (joint && joint !== next)) break;
    numbers.push(digits);
    [joint, end] = [next, end + 1 + Number(named)];
  }
  return { numbers, joint, end };
}

function clockAt(tokens: Token[], at: number, layout: Layout, zoned: boolean, inTime: boolean): Clock | undefined {
  const [before, first] = [tokens[at - 1], tokens[at]];
  const digits = first?.digits ?? '';
  if (!first || !/^(\d{1,4}|\d{6})$/.test(digits) || (before?.digits && /^[-.:]$/.test(first.sign))) return undefined;
  const { numbers, joint, end: afterNumbers } = numbersAt(tokens, at, digits);
  if (before?.digits && first.sign === '/' && joint !== ':') return undefined;
  const [hour = '', minute = '0', second] = numbers;
  let end = afterNumbers;
  if (second && tokens[end]?.digits && /^[.,]$/.test(tokens[end]?.sign ?? '')) end++;

  let [period, named] = [0, false];
  for (let word; (word = tokens[end]); end++) {
    if (word.hours && !period) period = word.hours;
    else if (numbers.length > 1 ? isTime(word.unit) : word.unit === 'hour') named = true;
    else break;
  }
  // Before a time, "à" and the Welsh "am" mean "at".
  const led = !period && !before?.filler && !!(before?.hours ?? before?.stamp);
  if (led) period = before?.hours ?? 0;
  const stamp = zoned || (led && !period);
  // "9:00-12:00" is two times.
  if (stamp || (at && second) || tokens[end]?.sign.endsWith('+')) end += offsetAt(tokens, end);
  const rest = tokens.toSpliced(at - Number(led), end - at + Number(led));

  if (!period && !led && !named && !/[:h]/.test(joint)) {
    // Bare numbers are a time only where nothing else can stand. 130 is also how 13:00 starts.
    const types = typesOf(layout);
    const alone = inTime && !rest.some((token) => token.digits);
    const afterDate =
      at > 0 && /\s/.test(first.sign) && !hasDash(first.sign) && !tokens.slice(end).some((t) => t.digits);
    const expected = types.includes('hour') || (joint === '.' && (layout.items.length < 2 || !before?.digits));
    const dateLike = second && (joint === '.' ? !habitsOf(layout.language).dottedTime : !types.includes('second'));
    if (!(alone || afterDate) || !expected || dateLike || numbers.length < 2 || /^[012]\d\d$/.test(digits))
      return undefined;
  }
  const number = Number(hour);
  const hours = (period && number <= 12 ? [number % 12, (number % 12) + 12] : [number]).filter(
    (one) => one < 24 && (!period || (period >> one) & 1),
  );
  if (hours.length !== 1 || Number(minute) > 59 || Number(second) > 59) return undefined;
  // Machines write 2026-03-05 09:30 on the 24-hour clock, unless that is how this field starts its own text.
  const iso = tokens[0]?.digits?.length === 4 && tokens[1]?.sign === '-' && (!!second || typesOf(layout)[0] !== 'year');
  const definite = !!period || !number || number > 12 || (hour.length === 2 && (stamp || iso));
  return { hour: hours[0] as number, minute, second: second ?? '0', definite, rest };
}

/** Every way to find a time among the tokens. `inTime` is whether they were entered in a time's segment. */
export function clocksIn(all: Token[], layout: Layout, inTime: boolean): Clock[] {
  const tokens = withoutZones(all);
  return tokens.flatMap((_, at) => clockAt(tokens, at, layout, tokens !== all, inTime) ?? []);
}
