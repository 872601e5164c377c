import assert from 'node:assert/strict';
import { test } from 'node:test';
import { layoutOf, Typist } from './typist';

const GB = ['dd/MM/yyyy', 'en-GB'];
const US = ['M/d/yyyy', 'en-US'];
const DE = ['dd.MM.yyyy', 'de'];
const JA = ['yyyy/MM/dd', 'ja'];

const march5: [string[], string[]][] = [
  [US, ['20240305', '3/5/2024 2 PM', 'Tues, March 5, 2024', 'Tue Mar 05 10:00:00 CET 2024', 'March 5, 24']],
  [DE, ['20240305', '05.03.2024 14:30 MEZ', '05/03/2024 14h30']],
  [JA, ['2024年3月5日火曜日']],
  [['d/M/yyyy', 'th'], ['5 มี.ค. 2024']],
  [
    GB,
    [
      '5/3/24',
      '05032024',
      '050324',
      '5 3 2024',
      '05-03-2024',
      '\u200e05/03/2024\u00a0',
      '2024/03/05',
      '2024-3-5',
      '5-Mar-24',
      '05MAR2024',
      '5th of March, 2024',
    ],
  ],
  [
    GB,
    [
      'Tue, 05 Mar 2024 23:30:00 GMT',
      'Tue Mar 05 2024 23:30:00 GMT-0800 (Pacific Standard Time)',
      '2024-03-05 00:00:00.000',
      '2024-03-05T23:30+02:00[Europe/Helsinki]',
      '"05/03/2024"\n',
    ],
  ],
  [
    US,
    [
      '3/5/2024 11:30 PM',
      '3/5/2024, 1:30:00\u202fa.m. EST',
      'March 5, 2024',
      'Tuesday, March 5th, 2024 at 9:00 AM',
      '5 March 2024',
      '2024 Mar 5',
    ],
  ],
  [DE, ['5. März 2024', '5. MARZ 2024', 'Di., 5. Mär. 2024', '5 March 2024', '05.03.2024 14:30 Uhr', '5. 3. 2024.']],
  [
    ['dd/MM/yyyy', 'es'],
    ['5 de marzo de 2024', 'mar, 5 mar 2024', '5 mar 2024'],
  ],
  [
    ['dd/MM/yyyy', 'fr'],
    ['mardi 5 mars 2024', 'mar. 5 mars 2024 à 14:30'],
  ],
  [
    ['d.M.yyyy', 'fi'],
    ['5. maaliskuuta 2024', '5.3.2024 klo 14.30'],
  ],
  [['dd.MM.yyyy', 'ru'], ['5 марта 2024 г.']],
  [
    ['d/M/yyyy', 'ar-EG'],
    ['٥\u200f/٣\u200f/٢٠٢٤', '٥ مارس ٢٠٢٤'],
  ],
  [JA, ['2024年3月5日', '２０２４／０３／０５', '20240305', '24/3/5', '5 March 2024', '2024年3月5日(火)']],
];

const paste = ([format, language]: string[], text: string, entries = 1) => {
  const typist = new Typist(layoutOf(format, language, entries));
  typist.editor.paste(text);
  return typist.leave();
};

for (const [field, texts] of march5) {
  for (const text of texts)
    test(`${field[1]} reads ${JSON.stringify(text)}`, () => assert.equal(paste(field, text), '2024-03-05'));
}

const refused: [string[], string[]][] = [
  [US, ['March 5-7', 'March 5-17', 'March 5 at 10', '5 March at 10']],
  [DE, ['20120305']],
  [['dd/MM/yyyy', 'fr'], ['mar. 5/3']],
  [
    US,
    [
      '21/10/2023',
      '07/35/2025',
      '45356',
      '1709596800',
      'tomorrow',
      '3/5',
      'March 2024',
      '3/5/202',
      '3/5/20245',
      '1/2/3/4',
      'March April 2024',
    ],
  ],
  [
    US,
    [
      '3/5/2024 10:00 - 3/7/2024',
      '3/5/2024 - 3/7/2024',
      'not before 3/5/2024',
      '5 March 2024 BC',
      '2024-W10-2',
      '<img onerror=x>',
      '10:11:12',
    ],
  ],
  [JA, ['05/03/2024', '24 Mar 5']],
  [['dd/MM/yyyy', 'fr'], ['5 jui 2024']],
];

for (const [field, texts] of refused) {
  for (const text of texts)
    test(`${field[1]} refuses ${JSON.stringify(text)}`, () => assert.equal(paste(field, text), 'error'));
}

const others: [string[], string, string][] = [
  [['h:mm a', 'en'], '14:30', '14:30:00'],
  [['h:mm a', 'en'], '12:05 a.m.', '00:05:00'],
  [['h:mm a', 'en'], '2:30', 'error'],
  [['h:mm a', 'en'], '25:00', 'error'],
  [['HH:mm', 'de'], '2:30 PM', '14:30:00'],
  [['HH:mm', 'de'], '14:30 AM', 'error'],
  [['H.mm', 'fi'], '9.05', '09:05:00'],
  [['HH:mm', 'de'], '130', 'error'],
  [['HH:mm', 'de'], '1430', '14:30:00'],
  [['HH:mm', 'de'], '05.03.2024', 'error'],
  [['M/d/yyyy h:mm a', 'en'], '2024-03-05T02:30:00Z', '2024-03-05T02:30:00'],
  [['dd.MM.yyyy HH:mm', 'de'], '5.3.2024', 'error'],
  [['M/d/yyyy h:mm a', 'en'], '2024-03-05 09:30:00', '2024-03-05T09:30:00'],
  [['d/M/yyyy', 'th'], '5 พ.ค. 2024', '2024-05-05'],
  [['MM/yyyy', 'en'], '03/28', '2028-03'],
  [['MM/yyyy', 'en'], '2028-03', '2028-03'],
  [['MM/yyyy', 'en'], 'March 2028', '2028-03'],
  [['dd/MM/yyyy', 'es'], 'mar, 2 abr 2024', '2024-04-02'],
];

for (const [field, text, expected] of others) {
  test(`${field[0]} takes ${text} as ${expected}`, () => assert.equal(paste(field, text), expected));
}

test('a range fills two entries', () => {
  assert.equal(paste(DE, '2024-03-05/2024-03-10', 2), '2024-03-05 2024-03-10');
  assert.equal(paste(DE, '5.3.2024 – 10.3.2024', 2), '2024-03-05 2024-03-10');
});

test('text that cannot be read leaves the digits, and the next edit ends its message', () => {
  const typist = new Typist(layoutOf('dd/MM/yyyy')).type('05032024{paste:soon}');
  assert.deepEqual([typist.segments, typist.editor.unread], [['05', '03', '2024'], 'soon']);
  assert.equal(typist.type('{ArrowUp}').leave(), '2025-03-05');
});
