// Puts tokens into the segments one after another, as typing does. The text need not be whole.
import { type Digits, isFull, isTime, type Layout, type SegmentType, typesOf, widthOf } from '../model.js';
import { signsAgree, type Token } from './tokens.js';
import { fold } from './vocabulary.js';

/** Where text goes in. */
export interface Place {
  layout: Layout;
  entryCount: number;
  /** The segment, counted across all entries. */
  index: number;
  autoAdvance: boolean;
  /** The segment's digits that stay on either side of the caret. */
  before?: string;
  after?: string;
  /** Whether the segment has just been edited, so that a separator moves on. */
  edited?: boolean;
}

export interface Filled {
  /** For each entry, the digits that the text gives. */
  changes: Digits[];
  focus: number;
  /** The caret, if the focused segment is being typed in. */
  caret?: number;
  /** Whether the last digit or word has completed a segment. */
  finished: boolean;
  /** Whether focus has just moved on by itself. */
  advanced: boolean;
  /** Whether this may be shown on the way, but would be a guess if the text ended here. */
  doubtful: boolean;
  /** Whether the text has the format's own signs, and leaves no doubt where its numbers end. */
  exact: boolean;
}

const signsOnly = (text: string) => text.replace(/[\p{L}\p{M}\s]/gu, '');

export function fill(tokens: Token[], place: Place): Filled | undefined {
  const { layout, entryCount, autoAdvance } = place;
  const types = typesOf(layout);
  const changes = Array.from({ length: entryCount }, (): Digits => ({}));
  const filled: Filled = {
    changes,
    focus: place.index,
    finished: false,
    advanced: false,
    doubtful: false,
    exact: true,
  };
  let { before = '', after = '', edited = false } = place;
  /** Whether the last segment has been left, so that nothing more has a place. */
  let closed = false;
  let lastType: SegmentType | undefined;
  /** The signs since the last number, and those before each part of this date. */
  let [sign, dateSigns] = ['', [] as { sign: string; own: boolean }[]];

  const type = () => types[filled.focus % types.length] as SegmentType;
  const isLast = () => filled.focus + 1 === entryCount * types.length;
  const moveOn = () => {
    filled.finished = true;
    if ((closed = isLast())) return;
    filled.focus++;
    [before, after, edited, filled.caret] = ['', '', false, undefined];
    if (filled.focus % types.length === 0) dateSigns = [];
  };
  const write = (text: string, complete: boolean) => {
    (changes[Math.floor(filled.focus / types.length)] as Digits)[(lastType = type())] = text;
    [edited, filled.finished, filled.advanced] = [true, complete, complete && autoAdvance && !isLast()];
    if (filled.advanced) moveOn();
  };

  const writeNumber = (digits: string, ended: boolean): boolean => {
    const start = type();
    const inDayOrMonth = start === 'day' || start === 'month';
    let [split, afterCutOff] = [false, false];
    for (const [at, digit] of [...digits].entries()) {
      // Digits pass over a leading AM or PM.
      if (type() === 'day_period') moveOn();
      const [into, text] = [type(), (before += digit) + after];
      if (closed || text.length > widthOf(into)) return false;
      // "25/" in a month: the user meant one number, and gets to see it.
      const complete = isFull(into, text, layout) && !(ended && digits.length === 2 && !at && text.length === 1);
      const cutOff = complete && text.length === 1 && at + 1 < digits.length;
      // 10:75 and 1075 have an impossible minute, not 7 minutes and 5 seconds. 789 has a digit for each segment.
      if (cutOff && into === 'minute' && !afterCutOff) filled.doubtful = true;
      [split, afterCutOff] = [split || cutOff, cutOff];
      filled.caret = before.length;
      write(text, complete);
      // A far year that was cut out of a longer number is rather a date in another order: 31122026, 261224.
      const farYear = into === 'year' && complete && digits.length > 4 && !/^(1[89]|2[01])/.test(text);
      if (farYear && (split || (inDayOrMonth ? /^(19|20)/.test(digits) : digits.length === 6))) filled.doubtful = true;
    }
    // A year has gone into a day and a month: "2024-03", "March 2024". Or a day into a month and a year: "12/25".
    const isYear = /^(19|20)\d\d$/.test(digits);
    const afterSign = dateSigns.length > 1;
    if (inDayOrMonth && (isYear ? ended || afterSign || split : afterSign && split && digits.length === 2))
      filled.doubtful = true;
    // 230 is rather 2:30 than 23:00, and 1326 rather 1/3/26 than a date in the year 6. Leading zeros tell them apart.
    const parts = changes[Math.floor(filled.focus / types.length)] ?? {};
    const loneDigit = lastType !== start && parts[lastType as SegmentType]?.length === 1;
    const endsLikeMinutes = (lastType === 'minute' || lastType === 'second') && /\d[0-5]\d$/.test(digits);
    if (loneDigit && (lastType === 'year' ? !digits.startsWith('0') : endsLikeMinutes)) filled.doubtful = true;
    filled.exact &&= !split;
    return true;
  };

  /** Whether the signs before a number can stand there. */
  const takeSign = (digits: string): boolean => {
    const literal = layout.format[layout.format.findIndex((piece) => piece.type === type()) - 1];
    const own = signsOnly(sign) === signsOnly(literal && !literal.type ? fold(literal.text) : '');
    const inDate = !isTime(type());
    if (!own && sign.includes(':') && (inDate || (lastType && !isTime(lastType)))) return false;
    filled.exact &&= own || !signsOnly(sign) || filled.focus % types.length === 0;
    // In "5.3. 9.15" the time starts after the space, and there is no year.
    if (!inDate && lastType === 'year' && !own && !/[\s,]/.test(sign) && sign !== dateSigns.at(-1)?.sign)
      filled.doubtful ||= !!sign;
    // A Tab goes with any sign.
    if (inDate) dateSigns.push({ sign: sign === '\t' ? '' : sign, own });
    const [, first, second] = dateSigns;
    if (inDate && first?.sign && second?.sign && !(first.own && second.own))
      filled.doubtful ||= !signsAgree(first.sign, second.sign, digits);
    sign = '';
    return true;
  };

  for (const [index, token] of tokens.entries()) {
    const { digits, month, hours = 0 } = token;
    if (index || token.sign) {
      if (edited) moveOn();
      filled.advanced = false;
    }
    sign += token.sign;
    // A narrower period, such as "at night", depends on the hour, and is read with the whole time.
    const half = hours === 0xfff ? 0 : hours === 0xfff000 ? 1 : undefined;
    if (digits) {
      if (!takeSign(digits) || !writeNumber(digits, index + 1 < tokens.length)) return undefined;
    } else if (!closed && (month ? type() === 'month' : hours && half !== undefined && type() === 'day_period')) {
      if (!takeSign('')) return undefined;
      write(String(month ?? half), true);
    } else if (token.unit && tokens[index - 1]?.digits && (!token.filler || !token.sign)) {
      if (token.unit !== lastType && !token.own) return undefined;
    } else if (token.filler && !month) {
      filled.doubtful ||= !token.own;
    } else {
      return undefined;
    }
  }
  // The 5 of "5 Mar 26", "Mar 5" or a leading "5/3" is rather a day than a year.
  const named = tokens.some((token) => token.month);
  const yearFirst = types.indexOf('year') < types.indexOf('month');
  const mayBeDay = ({ year = '', month }: Digits) =>
    !!month && (year.length === 1 ? named || yearFirst : year.length === 2 && named && yearFirst);
  return { ...filled, doubtful: filled.doubtful || changes.some(mayBeDay) };
}
