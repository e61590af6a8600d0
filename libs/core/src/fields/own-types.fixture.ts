import { defineFieldType, integer, Invalid, text } from '../index.js';

const checkDigitsOf = (iban: string): bigint =>
  BigInt((iban.slice(4) + iban.slice(0, 4)).replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)))) %
  97n;

export const iban = defineFieldType('iban', text({ max: 34 }), {
  normalize: (value) => value.replace(/\s/g, '').toUpperCase(),
  check: (value) =>
    !(/^[A-Z]{2}\d\d[A-Z\d]{10,}$/.test(value) && checkDigitsOf(value) === 1n) && 'Must be an IBAN',
  format: (value) => value.replace(/.{4}(?=.)/g, '$& '),
  schema: { format: 'iban' },
  sample(serial) {
    const account = String(serial).padStart(18, '0');
    return `DE${String(98n - checkDigitsOf(`DE00${account}`)).padStart(2, '0')}${account}`;
  },
});

export const rating = defineFieldType('rating', integer({ min: 1, max: 5 }), {
  options: { symbol: '★' },
  format: (value, { symbol }) => symbol.repeat(value),
});

/** `PT1H30M` in JSON, `1 h 30 min` on the screen, `1:30` in files, and 90 in the database. */
const minutesOf = (value: string): number => {
  const [, hours = 0, minutes = 0] = /^PT(?:(\d+)H)?(?:(\d+)M)?$/.exec(value) ?? [];
  return Number(hours) * 60 + Number(minutes);
};
const hoursOf = (value: string): number => Math.floor(minutesOf(value) / 60);

export const duration = defineFieldType('duration', integer({ min: 0 }), {
  parse: (input) =>
    typeof input === 'string' && /^PT(?=.)(\d+H)?(\d+M)?$/.test(input)
      ? input
      : new Invalid('Must be a duration'),
  encode: minutesOf,
  decode: (minutes): string => `PT${Math.floor(minutes / 60)}H${minutes % 60}M`,
  format: (value) => `${hoursOf(value)} h ${minutesOf(value) % 60} min`,
  read: (typed) => typed.replace(/^(\d+):(\d\d)$/, 'PT$1H$2M'),
  write: (value) => `${hoursOf(value)}:${String(minutesOf(value) % 60).padStart(2, '0')}`,
  schema: { type: 'string', format: 'duration' },
  sample: (serial) => `PT${serial}M`,
});
