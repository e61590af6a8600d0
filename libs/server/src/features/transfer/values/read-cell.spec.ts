import { boolean, choice, date, decimal, integer, Invalid, money, text, timestamp, translate } from '#core';
import { Convention } from './convention.js';
import { readCell } from './read-cell.js';

function column(definition, cells, options = {}) {
  const field = { name: 'x', label: 'X', ...definition };
  const convention = Convention.of(field);
  cells.forEach((cell, index) => convention?.see(cell.trim(), index + 2));
  convention?.settle('X', options);
  return cells
    .map((cell) => readCell(cell, field, convention, { timeZone: 'Europe/Berlin' }))
    .map((value) => (value instanceof Invalid ? `! ${translate(value.reason, 'en')}` : value));
}
const refused = expect.stringMatching(/^! /);

test.each([
  ['18,50', '18.50'],
  ['1.234,5', '1234.50'],
  ['1,234.5', '1234.50'],
  ['1,234,567', '1234567.00'],
  ['12,34,567.8', '1234567.80'],
  ['1\u00a0234,5 ₽', '1234.50'],
  ['CHF 1’234.50', '1234.50'],
  ['1 200 руб.', '1200.00'],
  ['-$5.25', '-5.25'],
  ['($1,200.00)', '-1200.00'],
  ['5,25-', '-5.25'],
  ['−5', '-5.00'],
  ['18,- €', '18.00'],
  ['1.8E+01', '18.00'],
  ['１８', '18.00'],
  ['0,125', '0.13'],
  [' ', null],
  ...['1,2,3', '12 34', 'ca. 5', '5 kg', '5²', 'NaN', '-', '--5', '(-5)', '15%', '1.234.5'].map((cell) => [
    cell,
    refused,
  ]),
])('money: %s', (cell, value) => expect(column(money(), [cell])).toEqual([value]));

test('percentages and whole numbers', () => {
  expect(column(decimal({ percent: true }), ['15%', '7,0 %', '0,2', '(5%)'])).toEqual([
    '0.15',
    '0.07',
    '0.20',
    '-0.05',
  ]);
  expect(column(integer(), ['12.0', '1,200', '007', '1.5'])).toEqual([12, 1200, 7, refused]);
});

test('one value settles its whole column', () => {
  expect(column(money(), ['1.234', '18,50'])).toEqual(['1234.00', '18.50']);
  expect(column(money(), ['1.234', '18.50'], { decimal: 'comma' })).toEqual(['1.23', '18.50']);
  expect(column(date(), ['01/02/2024', '13/02/2024'])).toEqual(['2024-02-01', '2024-02-13']);
  expect(column(date(), ['01/02/2024', '02/13/2024'])).toEqual(['2024-01-02', '2024-02-13']);
});

test('a column that is left open is asked about, unless both readings agree', () => {
  expect(() => column(money(), ['5', '1,234'])).toThrow(
    /“X”, “1,234” \(row 3\).*decimal=point \(1234\).*decimal=comma \(1.234\)/,
  );
  expect(() => column(date(), ['01/02/2024'])).toThrow(
    'dateOrder=dmy (2024-02-01) / dateOrder=mdy (2024-01-02)',
  );
  expect(column(money(), ['1,234'], { decimal: 'point' })).toEqual(['1234.00']);
  expect(column(date(), ['01/02/2024'], { dateOrder: 'mdy' })).toEqual(['2024-01-02']);
  expect(column(date(), ['02/02/2024'])).toEqual(['2024-02-02']);
});

test('a value that breaks the convention is refused', () => {
  expect(column(money(), ['1,5', '2,5', '3.5'])[2]).toBe(
    '! “3.5” is not written like the rest of the column (“1,5”)',
  );
});

test.each([
  '1997-08-02',
  '1997/8/2',
  '19970802',
  '02.08.1997',
  '2.8.97',
  '02.08.1997 г.',
  '2-Aug-97',
  'Aug 2, 1997',
  'Saturday, August 2nd, 1997',
  '2. August 1997',
  '2 августа 1997 года',
  '1997-08-02 00:00:00',
  '1997-08-02T00:00:00.000Z',
])('date: %s', (cell) => expect(column(date(), [cell])).toEqual(['1997-08-02']));

test.each(['30.02.1997', '35644', '2 Foo 1997', '1997-08', '1997-08-01T22:00:00Z'])('no date: %s', (cell) =>
  expect(column(date(), [cell])).toEqual([refused]),
);

test('a time without a zone is on the user’s clock', () => {
  const cells = [
    '31.07.2026 14:30',
    'Jul 31, 2026 2:30 PM',
    '2026-07-31 12:30:00 UTC',
    '2026-07-31T18:00+0530',
  ];
  expect(column(timestamp(), cells)).toEqual(cells.map(() => '2026-07-31T12:30:00.000Z'));
});

test('yes and no, choices and text', () => {
  expect(column(boolean(), ['Ja', 'да', ' TRUE', '1', 'x'])).toEqual(Array(5).fill(true));
  expect(column(boolean(), ['Nein', 'НЕТ', 'ложь', '0', 'maybe'])).toEqual([
    false,
    false,
    false,
    false,
    refused,
  ]);
  const state = choice({ draft: { en: 'Draft', de: 'Entwurf' }, sent: 'Sent' });
  expect(column(state, ['draft', ' entwurf ', 'SENT', 'lost'])).toEqual(['draft', 'draft', 'sent', refused]);
  expect(column(text(), ['05021', ' a '])).toEqual(['05021', ' a ']);
});
