import { Editor, type Options } from 'formwork/date/editor';
import { pressKey } from 'formwork/date/keys';
import { isBlank, type Layout, timeDigits, toIso } from 'formwork/date/model';

const TYPES = { y: 'year', M: 'month', d: 'day', H: 'hour', h: 'hour', m: 'minute', s: 'second', a: 'day_period' };

export function layoutOf(pattern: string, language = 'en-US', entries = 1): Layout {
  return {
    format: pattern
      .match(/([yMdHhmsa])\1*|[^yMdHhmsa]+/g)
      .map((token) =>
        TYPES[token[0]] ? { type: TYPES[token[0]], text: token, pad: token.length > 1 } : { text: token },
      ),
    items: Array.from({ length: entries }, () => ({})),
    language,
    rtl: false,
    periods: pattern.includes('a') ? ['AM', 'PM'] : [],
    clear: '',
    empty: '',
    interval: false,
  };
}

/** Drives an editor as the element does, and stands in for what a text input does by itself. */
export class Typist {
  readonly editor: Editor;

  constructor(layout: Layout, options: Partial<Options> = {}) {
    this.editor = new Editor(
      layout,
      layout.items.map(() => ({})),
      () => ({
        autoAdvance: true,
        birthday: false,
        fitDayToMonth: false,
        reference: [2026, 6, 15],
        now: { year: 2026, month: 1, day: 31, hour: 15, minute: 4, second: 5 },
        ...options,
      }),
    );
    this.editor.enter(0);
  }

  /** Starts from ISO texts, one for each entry, as if the server had sent them. */
  over(...values: string[]): this {
    const { layout, types } = this.editor;
    const entries = values.map((iso) => {
      const [, year, month, day, hour, minute, second = '00'] =
        /^(?:(\d{4})-(\d\d)(?:-(\d\d))?)?T?(?:(\d\d):(\d\d)(?::(\d\d))?)?$/.exec(iso);
      const all = { year, month, day, ...timeDigits(Number(hour), minute, second, layout) };
      const width = (type) => (type === 'year' ? 4 : layout.format.find((piece) => piece.type === type).pad ? 2 : 1);
      return Object.fromEntries(types.map((type) => [type, String(Number(all[type])).padStart(width(type), '0')]));
    });
    this.editor.load(entries, null);
    return this;
  }

  /** {Name} is a key, {paste:TEXT} a paste, and anything else is typed. */
  type(keys: string): this {
    const { editor } = this;
    for (const [token, pasted, key] of keys.matchAll(/\{paste:(.*?)\}|\{(.+?)\}|./gsu)) {
      if (pasted !== undefined) editor.paste(pasted);
      else if (key) this.#press(key);
      else editor.insert(token);
    }
    return this;
  }

  get segments(): string[] {
    return Array.from({ length: this.editor.segmentCount }, (_, index) => this.editor.textAt(index));
  }

  /** Leaves the field, and gives each entry's ISO text, "empty" or "error". */
  leave(): string {
    const { editor } = this;
    editor.commit();
    if (editor.unread) return 'error';
    return editor.entries
      .map((digits) => toIso(digits, editor.layout) || (isBlank(digits) ? 'empty' : 'error'))
      .join(' ');
  }

  #press(name: string) {
    const { editor } = this;
    const key = name.replace(/.*\+/, '');
    const event = { key, ctrlKey: name.includes('Control+'), shiftKey: name.includes('Shift+') };
    if (pressKey(editor, event, false, false)) return;
    if (key === 'Tab') return editor.enter((editor.focus + 1) % editor.segmentCount);
    const { start, end, text } = editor;
    if (key === 'Backspace' || key === 'Delete') {
      const [from, to] =
        start < end
          ? [start, end]
          : key === 'Delete'
            ? [start, Math.min(end + 1, text.length)]
            : [Math.max(start - 1, 0), end];
      if (from < to) editor.erase(from, to);
    } else {
      const caret = key === 'ArrowLeft' ? (start < end ? start : start - 1) : start < end ? end : end + 1;
      editor.select(...([0, 0].fill(Math.min(Math.max(caret, 0), text.length)) as [number, number]));
    }
  }
}
