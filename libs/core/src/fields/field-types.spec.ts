import fc from 'fast-check';
import {
  boolean,
  checkValue,
  choice,
  date,
  decimal,
  exact,
  formatValue,
  integer,
  Invalid,
  money,
  parseValue,
  text,
  timestamp,
} from '../internal.js';

test.each([
  [money(), 18.1, '18.10'],
  [money(), '1.005', '1.01'],
  [money(), 1.005, '1.01'],
  [money(), '-1.005', '-1.01'],
  [money(), '-0.001', '0.00'],
  [money(), '9999999999999.99', '9999999999999.99'],
  [money(), exact('82.50').times('0.85'), '70.13'],
  [money(), exact('-82.50').times('0.85'), '-70.13'],
  [decimal({ scale: 4, precision: 18 }), '99999999999999.9999', '99999999999999.9999'],
  [decimal({ scale: 2, precision: 2 }), 0, '0.00'],
  [integer(), '42', 42],
  [integer(), -0, 0],
  [text(), ' 05021 ', ' 05021 '],
  [text(), '', null],
  [date(), '2024-02-29', '2024-02-29'],
  [timestamp(), '2026-03-31T23:30:00-02:00', '2026-04-01T01:30:00.000Z'],
])('%#: an input becomes its canonical value', (field, input, value) => {
  expect(parseValue(field, input)).toBe(value);
});

test.each([
  [money(), ['1,50', 'NaN', '1e999', '10000000000000', '9999999999999.995', true, {}, Infinity]],
  [integer(), [1.5, '1.0', 1e15, [1]]],
  [text(), [5, 'a\0b', '\ud800', {}]],
  [boolean(), ['true', 1]],
  [date(), ['2023-02-29', '1997-8-2', '0000-01-01', '1997-08-02T00:00:00Z', 19970802]],
  [
    timestamp(),
    [
      '2026-03-31',
      '2026-03-31T10:00:00',
      '2026-02-30T10:00:00Z',
      '2026-03-31T25:00:00Z',
      '9999-12-31T23:00:00-05:00',
    ],
  ],
  [choice(['a']), ['b', 'constructor']],
])('%#: what is not of the type is invalid', (field, inputs) => {
  for (const input of inputs) expect(parseValue(field, input)).toBeInstanceOf(Invalid);
});

test('any amount of cents survives parsing digit for digit', () => {
  const field = money({ precision: 18 });
  fc.assert(
    fc.property(fc.bigInt({ min: 100n, max: 10n ** 18n - 1n }), (cents) => {
      const written = `${cents / 100n}.${String(cents % 100n).padStart(2, '0')}`;
      expect(parseValue(field, written)).toBe(written);
      expect(formatValue(field, written, { locale: 'en' }).replaceAll(',', '')).toBe(written);
    }),
    { seed: 1 },
  );
});

test('the length of text is in characters, and blank text does not fill a required field', () => {
  expect(checkValue(text({ max: 2 }), '😀😀')).toBeUndefined();
  expect(checkValue(text({ max: 2 }), 'abc')).toMatchObject({ en: 'At most 2 characters' });
  expect(checkValue(text({ required: true }), '  ')).toMatchObject({ en: 'Required' });
});

test.each(['America/Santiago', 'Pacific/Auckland'])('a date does not shift in %s', (timeZone) => {
  expect(formatValue(date(), '1997-08-02', { locale: 'de', timeZone })).toBe('02.08.1997');
});
