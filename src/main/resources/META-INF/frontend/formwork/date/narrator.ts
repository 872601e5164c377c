import { Announcer } from '../field/announcer.js';
import type { Editor } from './editor.js';
import { type Digits, isBlank, type Layout, toIso, typesOf } from './model.js';

/** Only for speech: Intl takes a time, which is given in UTC. */
function inWords(digits: Digits, layout: Layout): string {
  const types = typesOf(layout);
  const { year = 2000, month = 1, day = 1, hour = 0, minute = 0, second = 0, day_period: period } = digits;
  const time = new Date(0);
  time.setUTCFullYear(+year, +month - 1, +day);
  time.setUTCHours(period ? (+hour % 12) + 12 * +period : +hour, +minute, +second);
  const fields = types
    .filter((type) => type !== 'day_period')
    .map((type) => [type, type === 'month' ? 'long' : 'numeric']);
  return new Intl.DateTimeFormat([layout.language, 'en'], {
    ...(Object.fromEntries(fields) as Intl.DateTimeFormatOptions),
    hourCycle: layout.periods.length ? 'h12' : 'h23',
    timeZone: 'UTC',
    calendar: 'gregory',
  }).format(time);
}

/** Has a screen reader say a whole date on entering and on finishing it, and the format of an empty one. */
export class Narrator {
  readonly #announcer: Announcer;
  /** The entry that has the focus, or -1. */
  #entry = -1;
  /** What the user knows each entry to be. */
  #known: string[] = [];

  constructor(root: ShadowRoot) {
    this.#announcer = new Announcer(root);
  }

  /** Call it after each thing that the user does. */
  follow(editor: Editor, leaving: boolean): void {
    const { entries, layout, finished } = editor;
    const entry = editor.focus < 0 ? -1 : editor.entryAt(editor.focus);
    const values = entries.map((digits) => toIso(digits, layout));
    const known = this.#entry < 0 ? values : this.#known;
    const settled = (index: number) => finished || leaving || index !== entry;
    const news = entries.filter(
      (digits, index) =>
        (index === entry && entry !== this.#entry && (values[index] || isBlank(digits))) ||
        (values[index] && values[index] !== known[index] && settled(index)),
    );
    const changed = String(values) !== String(known);
    this.#known = values.map((value, index) => (value && !settled(index) ? (known[index] ?? '') : value));
    this.#entry = entry;
    if (news.length || changed) this.#say(news, layout);
  }

  /** The focus has gone from the field. */
  left(): void {
    this.#entry = -1;
  }

  #say(entries: Digits[], layout: Layout): void {
    const format = layout.format.map(({ text }) => text || ' ').join('');
    this.#announcer.region.lang = layout.language;
    this.#announcer.say(() => entries.map((digits) => (isBlank(digits) ? format : inWords(digits, layout))).join('. '));
  }
}
