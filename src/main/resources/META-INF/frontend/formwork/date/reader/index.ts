// The one reader of typed, pasted, dropped and autofilled text. It has no DOM.
//
// Text is cut into tokens, which are read in two ways: as a whole date, time or range (whole.ts), and as the contents of
// the segments one after another (fill.ts). This file chooses between the two.
import { type Digits, isBlank, isPossible, isTime, type SegmentType, typesOf } from '../model.js';
import { fill, type Filled, type Place } from './fill.js';
import { type Token, tokenize } from './tokens.js';
import { isThai } from './vocabulary.js';
import { readWhole } from './whole.js';

export type { Place };

export interface Reading extends Omit<Filled, 'exact'> {
  /** Whether the segments show just the characters that were typed, so that those can be edited there. */
  literal: boolean;
}

/** The type of the segment that text begins in. */
function startOf({ layout, index }: Place): SegmentType | undefined {
  const types = typesOf(layout);
  return types[index % types.length];
}

/** The changes to each entry. A text for all entries starts at the first, and any other at the focused one. */
function wholeAt(tokens: Token[], place: Place): Digits[] | undefined {
  const { layout, entryCount, index } = place;
  const read = readWhole(tokens, layout, entryCount, isTime(startOf(place)));
  const first = read?.length === entryCount ? 0 : Math.floor(index / typesOf(layout).length);
  if (!read || first + read.length > entryCount) return undefined;
  return Array.from({ length: entryCount }, (_, entry) => read[entry - first] ?? {});
}

/** The tokens, unless the text starts like "+7", or like a range without its start. */
function tokensOf(text: string, { layout, edited }: Place): Token[] | undefined {
  const tokens = tokenize(text, layout);
  return !edited && tokens?.[0]?.digits && /[+−\p{Pd}]/u.test(tokens[0].sign) ? undefined : tokens;
}

/** Whether what was read as a far year is rather the time, as at the end of "5/3 1430". */
function yearMayBeTime(tokens: Token[], changes: Digits[] | undefined, { layout }: Place): boolean {
  const { digits = '', sign = '' } = tokens.at(-1) ?? {};
  const timeLike = /^(0\d|1[0-8]|2[1-3])[0-5]\d$/.test(digits) && / $/.test(sign);
  return timeLike && typesOf(layout).includes('hour') && !!changes?.some(({ year, hour }) => year === digits && !hour);
}

/** Whether typing that was read whole may as well be meant for the time's segment that it began in. */
function mayBeForSegment(text: string, changes: Digits[], place: Place): boolean {
  const start = startOf(place);
  // 09.10.30 is a date, or a time with other signs. In a minute, 455 is 4:55, or 45 with a doubled key.
  if (/^([01]?\d|2[0-3])(\.[0-5]?\d){2}$/.test(text)) return isTime(start) && changes.some(({ year }) => year);
  return /^\d{3}$/.test(text) && (start === 'minute' || start === 'second') && changes.some(({ hour }) => hour);
}

/** Whether a far year was cut out of a number that may be a whole date, as 010227 is when typed in a middle segment. */
function yearMayBeDate([first]: Token[], { changes }: Filled, place: Place): boolean {
  const [start, digits] = [startOf(place), first?.digits ?? ''];
  const inMiddle = (start === 'day' || start === 'month') && start !== typesOf(place.layout)[0];
  if (!inMiddle || digits.length <= 4) return false;
  const near = isThai(place.layout.language) ? /^(19|20|25)/ : /^(19|20)/;
  return changes.some(({ year }) => year?.length === 4 && digits.includes(year) && !near.test(year));
}

const listed = (digits: Digits) => Object.entries(digits) as [SegmentType, string][];

/** The best reading of what has been typed so far. `atOnce` is for text that began with many characters in one event. */
export function readTyped(text: string, place: Place, atOnce: boolean): Reading | undefined {
  const tokens = tokensOf(text, place);
  const reading = tokens && readingOf(text, tokens, place, atOnce);
  if (!reading) return undefined;
  const doubtful =
    yearMayBeTime(tokens, reading.changes, place) || (!atOnce && mayBeForSegment(text, reading.changes, place));
  return doubtful ? { ...reading, doubtful } : reading;
}

function readingOf(text: string, tokens: Token[], place: Place, atOnce: boolean): Reading | undefined {
  const types = typesOf(place.layout);
  const filled = fill(tokens, place);
  const literal = !/\p{L}/u.test(text);
  // Typing leaves the AM or PM that is there, unless it says otherwise.
  const whole = (place.before || place.after ? undefined : wholeAt(tokens, place))?.map((digits): Digits =>
    Object.fromEntries(listed(digits).filter(([, part]) => part)),
  );
  if (filled && !filled.doubtful && !(atOnce && whole) && yearMayBeDate(tokens, filled, place))
    return { ...filled, literal, doubtful: true };
  if (!whole) return filled && { ...filled, literal };

  // In a minute, 9:30 may be a time, or a minute and a second. With AM or PM it is a time.
  const at = place.index % types.length;
  const likeTime = types[at] === 'minute' && !!tokens[1]?.digits && /[:.]/.test(tokens[1].sign);
  if (filled && !filled.doubtful && (literal || !likeTime)) {
    // In the middle of a date, "10 11 12" is what the segments from there on hold.
    const atStart = atOnce || !at || types[at] === 'hour' || (types[at] === 'day_period' && types[at + 1] === 'hour');
    if (!atStart || !whole.every(isPossible)) return { ...filled, literal, doubtful: likeTime };
    const agrees = filled.changes.every((digits, entry) =>
      listed(digits).every(([type, part]) => Number(part) === Number(whole[entry]?.[type])),
    );
    // What the text leaves out, such as the seconds of "14:30", shows at once as it would be saved.
    if (agrees)
      return { ...filled, literal, changes: whole.map((digits, entry) => ({ ...digits, ...filled.changes[entry] })) };
    if (!atOnce) return { ...filled, literal: false, changes: whole };
  }
  const entry = whole.findLastIndex((digits) => !isBlank(digits));
  const last = types.findLastIndex((type) => whole[entry]?.[type]);
  return {
    changes: whole,
    focus: entry * types.length + last,
    caret: whole[entry]?.[types[last] as SegmentType]?.length,
    finished: tokens.at(-1)?.digits?.length !== 1,
    advanced: false,
    doubtful: false,
    literal: false,
  };
}

/** The changes that pasted text makes: it is whole, or in the field's own format, or one segment's content. */
export function readPasted(text: string, place: Place): Digits[] | undefined {
  const tokens = tokensOf(text, place);
  if (!tokens) return undefined;
  const single = tokens.length === 1 && fill(tokens, { ...place, autoAdvance: false });
  if (single && !single.doubtful && !single.changes.every(isBlank)) return single.changes;
  const types = typesOf(place.layout);
  const own = fill(tokens, { ...place, autoAdvance: true, index: place.index - (place.index % types.length) });
  const entries = own?.exact && !own.doubtful ? own.changes.filter((digits) => !isBlank(digits)) : [];
  const complete = (digits: Digits) =>
    types.every((type) => digits[type]) && (digits.year ?? '0000').length === 4 && digits.minute?.length !== 1;
  const changes = wholeAt(tokens, place) ?? (entries.length && entries.every(complete) ? own?.changes : undefined);
  return yearMayBeTime(tokens, changes, place) ? undefined : changes;
}
