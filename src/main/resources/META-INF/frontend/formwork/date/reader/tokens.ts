// Cuts text into numbers and known words. One character that is neither, nor a sign, makes the text unreadable.
import type { Layout } from '../model.js';
import { fold, keyOf, type Meaning, vocabularyOf, type Words, zoneNames } from './vocabulary.js';

/** A number if it has digits, and otherwise a word. The signs that end a text are a token with nothing after them. */
export interface Token extends Meaning {
  /** The signs and spaces before it. */
  sign: string;
  digits?: string;
  /** The month that a word names, from 1. */
  month?: number;
}

const MAX_LENGTH = 200;
const MAX_PHRASE = 80;
/** Punctuation separates, unless it says something of its own. */
const SEPARATES = /(?![?!%#&@¿¡])[\p{P}\s~+|−]/u;
/** Where a word cannot end. Scripts without capitals run their words together. */
const JOINED = /^(\d\d|\p{Ll}\p{Ll}|.\p{M})/u;

/** The longest word or phrase that the text starts with, and its length. */
function phraseAt(text: string, vocabulary: Words[]): [number, Meaning] | undefined {
  let found: [number, Meaning] | undefined;
  for (let end = 1; end <= Math.min(text.length, MAX_PHRASE); end++) {
    const around = text.slice(end - 1, end + 1);
    if (!/^[\p{L}\p{M}\d]/u.test(around)) {
      if (!SEPARATES.test(around.charAt(0))) break;
    } else if (!JOINED.test(around)) {
      const key = keyOf(text.slice(0, end));
      const meanings = vocabulary.flatMap((words) => words.get(key) ?? []);
      // Hungarian "du." is the afternoon, whatever the French mean by it.
      const merge = (first: Meaning, later: Meaning) => (first.hours && key[1] ? first : { ...later, ...first });
      if (meanings.length) found = [end, meanings.reduce(merge)];
      if (/^\d[^-]/.test(around)) break;
    }
  }
  return found;
}

/** What a word stands for as the start of a name, or as a month without its vowels: "Tues", "Mrz". */
function abbreviated(word: string, vocabulary: Words[]): Meaning | undefined {
  const consonants = /^[^aeiou]+$/.test(word) && new RegExp(`^${[...word].join('[aeiou]*')}`);
  for (const words of word.length < 3 ? [] : vocabulary) {
    let [months, filler] = [0, false];
    for (const [name, meaning] of words) {
      if (name.startsWith(word) || (consonants && consonants.test(name))) months |= meaning.months ?? 0;
      filler ||= !!meaning.weekday && name.startsWith(word);
    }
    if (months || filler) return { months, filler };
  }
  return undefined;
}

function scan(text: string, layout: Layout, vocabulary: Words[]): Token[] | undefined {
  const tokens: Token[] = [];
  const isSign = (sign: string) =>
    SEPARATES.test(sign) || layout.format.some((piece) => !piece.type && fold(piece.text).includes(sign));
  // Java ends a timestamp with the zone's id.
  for (let rest = fold(text).replace(/\[[a-z]+(\/[\w+-]+)+]\s*$/, ''); rest;) {
    const [, sign = '', digits = '', letters = ''] = /^([^\p{L}\p{M}\d]*)(?:(\d+)|([\p{L}\p{M}]*))/u.exec(rest) ?? [];
    if (![...sign].every(isSign)) return undefined;
    rest = rest.slice(sign.length);
    if (!rest) return [...tokens, { sign, filler: true, own: true }];
    let [length, meaning] = phraseAt(rest, vocabulary) ?? [digits.length];
    if (length < letters.length) {
      // Intl knows the short names of only some zones in each language.
      const zone = /^([a-z]{1,4}[tz]|msk)$/.test(letters) && text.includes(letters.toUpperCase());
      const whole = abbreviated(letters, vocabulary) ?? (zone && { zone });
      if (whole) [length, meaning] = [letters.length, whole];
    }
    if (!length) return undefined;
    const month = Math.log2(meaning?.months ?? 0) + 1;
    tokens.push(meaning ? { ...meaning, sign, month: Number.isInteger(month) ? month : undefined } : { sign, digits });
    rest = rest.slice(length);
  }
  return tokens;
}

export function tokenize(text: string, layout: Layout): Token[] | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  if (!/\p{L}/u.test(text)) return scan(text, layout, []);
  const vocabulary = vocabularyOf(layout);
  const mayHaveZone = /\d:\d\d|\d\D+\d\d?\D+\d\d?\b/.test(fold(text)) && /[\p{L}\p{M}]{3}/u.test(text);
  return (
    scan(text, layout, vocabulary) ??
    (mayHaveZone ? scan(text, layout, [...vocabulary, zoneNames(layout.language), zoneNames('en')]) : undefined)
  );
}

export const hasDash = (sign: string) => /[\p{Pd}~]/u.test(sign);

/** Whether the two signs in a date of numbers make it one date: "3/5-10" is not, and "5/3-2026" is. */
export const signsAgree = (first: string, second: string, last: string) =>
  first.trimEnd() === second.trimEnd() || (last.length === 4 && !hasDash(first));
