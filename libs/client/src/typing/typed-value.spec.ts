import fc from 'fast-check';
import {
  addDays,
  boolean,
  choice,
  date,
  decimal,
  formatValue,
  integer,
  Invalid,
  money,
  text,
  timestamp,
  today,
} from '#core';
import { duration, iban, rating } from '../../../core/src/fields/own-types.fixture.js';
import { readTyped, typedText, typedValue } from './typed-value.js';

const timeZone = 'Europe/Berlin';
const read = (field, typed, locale) => {
  const value = readTyped(field, typed, { locale, timeZone });
  return value instanceof Invalid ? 'invalid' : value;
};

test.each([
  ['de', '18,50', '18.50'],
  ['de', '1.234,5', '1234.50'],
  ['de', '1.234', '1234.00'],
  ['de', '18.5', '18.50'],
  ['de', '0.125', '0.13'],
  ['de', '1,234.50', '1234.50'],
  ['de', '12,50 €', '12.50'],
  ['de', '1,2,3', 'invalid'],
  ['de', '1,234,567', 'invalid'],
  ['de', '12.34,5', 'invalid'],
  ['en', '1,234', '1234.00'],
  ['en', '18,50', '18.50'],
  ['en', '($70.125)', '-70.13'],
  ['en', '.5', '0.50'],
  ['en', '5.', '5.00'],
  ['en', '9999999999999.99', '9999999999999.99'],
  ['en', '1e3', 'invalid'],
  ['en', '1 2', 'invalid'],
  ['en', '15%', 'invalid'],
  ['en', '-', 'invalid'],
  ['en', '.', 'invalid'],
  ['en', ' ', null],
  ['ru', '1 234,56', '1234.56'],
  ['de-CH', '1’234.56', '1234.56'],
  ['en-IN', '12,34,567.80', '1234567.80'],
])('money in %s: %s is %s', (locale, typed, value) => expect(read(money(), typed, locale)).toBe(value));

test('a percentage is typed as people say it, and a count must be whole', () => {
  const discount = decimal({ percent: true });
  expect(['15', '15 %', '100'].map((typed) => read(discount, typed, 'de'))).toEqual(['0.15', '0.15', '1.00']);
  expect(typedText(discount, '0.15', { locale: 'de' })).toBe('15');
  expect(['1.000', '12,0', '1,5'].map((typed) => read(integer(), typed, 'de'))).toEqual([
    1000,
    12,
    'invalid',
  ]);
});

const now = today({ timeZone, user: {} });
test.each([
  ['de', '2.8.97', '1997-08-02'],
  ['de', '02081997', '1997-08-02'],
  ['de', '020826', '2026-08-02'],
  ['de', '2.8.', `${now.slice(0, 4)}-08-02`],
  ['de', '15', `${now.slice(0, 8)}15`],
  ['de', '30.2.2026', 'invalid'],
  ['de', '2.8.199', 'invalid'],
  ['de', 'heute', now],
  ['de', '+3', addDays(now, 3)],
  ['de', '1997-08-02', '1997-08-02'],
  ['en-US', '8/2/1997', '1997-08-02'],
  ['en-US', '31/3/2026', 'invalid'],
  ['en-GB', '2/8/1997', '1997-08-02'],
  ['sv', '970802', '1997-08-02'],
])('a date in %s: %s is %s', (locale, typed, value) => expect(read(date(), typed, locale)).toBe(value));

test('a time is read on the wall clock of the user', () => {
  expect(read(timestamp(), '31.3.2026 19:00', 'de')).toBe('2026-03-31T17:00:00.000Z');
  expect(read(timestamp(), '1/31/2026, 12:30 AM', 'en-US')).toBe('2026-01-30T23:30:00.000Z');
  expect(read(timestamp(), '31.3.2026 24:00', 'de')).toBe('invalid');
});

test('words are read in any language, and text stays as typed', () => {
  expect(['Ja', 'FALSE', 'да', 'maybe'].map((typed) => read(boolean(), typed, 'en'))).toEqual([
    true,
    false,
    true,
    'invalid',
  ]);
  expect(read(choice({ done: { en: 'Confirmed', de: 'Bestätigt' } }), 'bestatigt', 'de')).toBe('done');
  expect(read(text(), ' 05021 ', 'de')).toBe(' 05021 ');
});

test('text that cannot be read is kept', () => {
  const context = { locale: 'de' };
  expect(typedText(money(), typedValue(money(), '12,5x', context), context)).toBe('12,5x');
});

test('what is shown or edited reads back as the same value, in every locale', () => {
  const locales = fc.constantFrom('en-US', 'en-GB', 'en-IN', 'de', 'de-CH', 'ru', 'fr', 'sv', 'es');
  const instants = fc
    .integer({ min: 0, max: 30_000 })
    .map((days) => new Date(days * 86_400_000 + 43_200_000).toISOString());
  const values = fc.oneof(
    fc
      .bigInt({ min: -(10n ** 13n) + 1n, max: 10n ** 13n - 1n })
      .map((units) => [money(), `${units}.05`] as const),
    fc.integer().map((value) => [integer(), value] as const),
    fc
      .integer({ min: 0, max: 999 })
      .map((n) => [decimal({ scale: 3 }), `1.${String(n).padStart(3, '0')}`] as const),
    instants.map((instant) => [date(), instant.slice(0, 10)] as const),
    instants.map((instant) => [timestamp(), instant] as const),
  );
  fc.assert(
    fc.property(locales, values, (locale, [field, value]) => {
      for (const show of [typedText, formatValue])
        expect(read(field, show(field, value, { locale, timeZone }), locale)).toBe(value);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each(['fr-CA', 'pt-BR', 'fi', 'bg', 'ko', 'ja', 'th', 'ar-EG', 'fa'])(
  'what an input shows in %s is read back',
  (locale) => {
    const values = [
      [date(), '1997-08-02'],
      [timestamp(), '1997-08-02T13:05:00.000Z'],
      [money(), '-1234.50'],
    ];
    for (const [field, value] of values)
      expect(read(field, typedText(field, value, { locale, timeZone }), locale)).toBe(value);
  },
);

test("today has its name in the user's language", () => {
  expect(read(date(), "Aujourd'hui", 'fr')).toBe(today({ timeZone }));
});

test.each([
  [iban(), ' de89 3704 0044 0532 0130 00', 'DE89370400440532013000', 'DE89370400440532013000'],
  [duration(), '01:30', 'PT1H30M', '1:30'],
  [rating(), '3', 3, '3'],
])("an application's own type is typed as it says: %#", (field, typed, value, shown) => {
  expect(read(field, typed, 'de')).toBe(value);
  expect(typedText(field, value, { locale: 'de' })).toBe(shown);
});
