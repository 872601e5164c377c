import fc from 'fast-check';
import { submitted } from 'formwork/date/form-value';
import { widthOf } from 'formwork/date/model';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { layoutOf, Typist } from './typist';

fc.configureGlobal({ seed: 20261220, numRuns: 1500 });

const format = fc.constantFrom(
  'M/d/yyyy',
  'MM/dd/yyyy',
  'dd.MM.yyyy',
  'd.M.yyyy',
  'yyyy-MM-dd',
  'yyyy. M. d.',
  'yyyy年M月d日',
  'yyyy.dd.MM',
  'dd-MM-yyyy',
);
const between = (min: string, max: string) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const date = between('0001-01-01', '9999-12-31');
const isoOf = (value: Date) => value.toISOString().slice(0, 10);

function spell(value: Date, pattern: string, separators: boolean) {
  const [y, M, d] = isoOf(value).split('-');
  const text = pattern.replace(/y+|M+|d+/g, (token) => {
    const digits = { y, M, d }[token[0]];
    return token.length === 1 && separators ? String(Number(digits)) : digits;
  });
  return separators ? text : text.replace(/\D/g, '');
}

test('any date typed or pasted in the format, with separators or none, comes back the same', () => {
  fc.assert(
    fc.property(date, format, fc.boolean(), fc.boolean(), (value, pattern, separators, pasted) => {
      const text = spell(value, pattern, separators);
      // These digits could also be a recent ISO date, and get a message.
      fc.pre(!(/^(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d$/.test(text) && pattern[0] !== 'y'));
      assert.equal(new Typist(layoutOf(pattern)).type(pasted ? `{paste:${text}}` : text).leave(), isoOf(value));
    }),
  );
});

test('any date pasted as ISO or in words comes back the same', () => {
  const language = fc.constantFrom(
    'en-US',
    'en-GB',
    'de',
    'fr',
    'es',
    'it',
    'pt',
    'nl',
    'fi',
    'sv',
    'pl',
    'ru',
    'tr',
    'ca',
    'el',
    'he',
    'ja',
    'zh',
    'ko',
    'ar',
  );
  fc.assert(
    fc.property(
      between('1000-01-01', '9999-12-31'),
      format,
      language,
      fc.constantFrom('iso', 'long', 'full'),
      (value, pattern, locale, style) => {
        const text =
          style === 'iso'
            ? value.toISOString()
            : value.toLocaleDateString(locale, { dateStyle: style, timeZone: 'UTC' });
        assert.equal(new Typist(layoutOf(pattern, locale)).type(`{paste:${text}}`).leave(), isoOf(value), text);
      },
    ),
  );
});

const key = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...'00112234567899') },
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      '/',
      'x',
      ...[
        'Tab',
        'Backspace',
        'Delete',
        'ArrowLeft',
        'ArrowRight',
        'ArrowUp',
        'ArrowDown',
        'Home',
        'End',
        'PageUp',
        'Control+a',
      ].map((name) => `{${name}}`),
    ),
  },
);

test('no keys yield a value other than what the segments show', () => {
  fc.assert(
    fc.property(format, fc.array(key, { maxLength: 40, size: 'max' }), (pattern, keys) => {
      const typist = new Typist(layoutOf(pattern));
      const { editor } = typist;
      for (const pressed of keys) {
        const shown = Object.fromEntries(
          typist.type(pressed).segments.map((text, index) => [editor.typeAt(index), text]),
        );
        const candidate = `${shown.year}-${shown.month.padStart(2, '0')}-${shown.day.padStart(2, '0')}`;
        const parsed = new Date(`${candidate}T00:00Z`);
        const real = shown.year !== '0000' && !Number.isNaN(parsed.getTime()) && isoOf(parsed) === candidate;
        assert.deepEqual(submitted(editor.entries, editor.layout, 'x').entries, [['x', real ? candidate : '']]);
        assert.ok(editor.start >= 0 && editor.start <= editor.end && editor.end <= editor.text.length);
      }
    }),
  );
});

test('any pasted text gives a message, or digits that the text holds', () => {
  const piece = fc.oneof(
    fc.constantFrom(...'0123/.-: T', '2024', 'Mar', 'PM', 'Z', '(', '__proto__'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  fc.assert(
    fc.property(format, fc.array(piece, { maxLength: 14, size: 'max' }), (pattern, pieces) => {
      const text = pieces.join('');
      const { editor } = new Typist(layoutOf(pattern));
      editor.paste(text);
      for (const [type, digits] of Object.entries(editor.entries[0]))
        assert.match(digits, new RegExp(`^\\d{0,${widthOf(type)}}$`));
      assert.ok((editor.unread?.length ?? 0) <= 100);
      assert.ok(!text.trim() || editor.unread || Object.values(editor.entries[0]).some(Boolean));
      if (editor.entries[0].day && /^[ -~]*$/.test(text))
        assert.ok(text.includes(String(Number(editor.entries[0].day))));
    }),
    { numRuns: 10000 },
  );
});
