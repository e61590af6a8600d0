import {
  buildModel,
  checkValue,
  convertValue,
  defineContainer,
  defineFieldType,
  email,
  formatValue,
  integer,
  Invalid,
  linkOf,
  parseValue,
  readValue,
  text,
  typeOf,
} from '../internal.js';
import { duration, iban, rating } from './own-types.fixture.js';

const EN = { locale: 'en' };

test('a refined type normalizes, checks and shows its values, and keeps the limits of its base', () => {
  expect(parseValue(iban(), 'de89 3704 0044 0532 0130 00')).toBe('DE89370400440532013000');
  expect(checkValue(iban(), 'DE88370400440532013000')).toBe('Must be an IBAN');
  expect(checkValue(iban({ max: 20 }), 'DE89370400440532013000')).toMatchObject({
    en: 'At most 20 characters',
  });
  expect(checkValue(rating(), 6)).toMatchObject({ en: 'Must be at most 5' });
  expect(formatValue(rating(), 3, EN)).toBe('★★★');
  expect(formatValue(rating({ symbol: '♥' }), 2, EN)).toBe('♥♥');
  expect(typeOf(rating()).edit?.(3, rating(), EN)).toBe('3');
});

test('an encoded type has one JSON value for each stored one', () => {
  const field = duration({ max: 600 });
  expect(parseValue(field, 'PT90M')).toBe('PT1H30M');
  expect(parseValue(field, 90)).toBeInstanceOf(Invalid);
  expect(typeOf(field).encode?.('PT1H30M', field)).toBe(90);
  expect(readValue(field, ' 1:30 ', {})).toBe('PT1H30M');
  expect(checkValue(field, 'PT11H0M')).toMatchObject({ en: 'Must be at most 600' });
  expect([90, '90', '1:30', 'PT90M'].map((value) => convertValue(field, value))).toEqual(
    Array(4).fill('PT1H30M'),
  );
  expect(convertValue(field, 'soon')).toEqual(new Invalid('Must be a duration'));
});

test('a type can be built on another of its kind', () => {
  const work = defineFieldType('workEmail', email(), {
    check: (value) => !value.endsWith('@example.com') && 'Not ours',
    sample: (serial) => `n${serial}@example.com`,
  });
  expect(checkValue(work(), parseValue(work(), ' a@EXAMPLE.com'))).toBeUndefined();
  expect(checkValue(work(), 'a b@example.com')).toMatchObject({ en: expect.stringContaining('email') });
  expect(linkOf(work(), 'a@example.com')).toBe('mailto:a@example.com');
});

test('no type can give a link that runs code', () => {
  const anything = defineFieldType('anything', text(), { link: (value) => value })();
  const values = ['javascript:alert(1)', 'data:text/html,x', ' https://example.com', 'sms:112'];
  expect(values.map((value) => linkOf(anything, value))).toEqual([
    undefined,
    undefined,
    undefined,
    'sms:112',
  ]);
});

test('two types of one name do not meet', () => {
  const upper = defineFieldType('code', text(), { normalize: (value) => value.toUpperCase() });
  const lower = defineFieldType('code', text(), { normalize: (value) => value.toLowerCase() });
  expect([parseValue(upper(), 'aB'), parseValue(lower(), 'aB')]).toEqual(['AB', 'ab']);
});

test('what a type cannot do is refused at start-up', () => {
  const fields = { time: duration() };
  expect(() => buildModel([defineContainer('jobs', { fields, label: 'time' })])).toThrow(
    'jobs.time: a duration field cannot be a label',
  );
  expect(() => defineFieldType('money', integer(), {})).toThrow('"money" cannot name a field type');
});

test('mistakes that a build without a type check lets through are named', () => {
  // @ts-expect-error The base is not called.
  expect(() => defineFieldType('code', text, {})).toThrow('The type code must be built on a field');
  // @ts-expect-error A check gives a message.
  const code = defineFieldType('code', text(), { check: (value) => value.length === 2, sample: () => 'AA' });
  expect(() => buildModel([defineContainer('jobs', { fields: { code: code() } })])).toThrow(
    'jobs.code: the check of the type code gives true',
  );
});

test('a field that was written by hand has the type of its kind', () => {
  expect(parseValue({ kind: 'integer' }, '7')).toBe(7);
});
