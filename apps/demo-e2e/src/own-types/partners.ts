import { defineContainer, defineFieldType, email, integer, Invalid, phone, text, url } from 'kontor/core';

export const rating = defineFieldType('rating', integer({ min: 1, max: 5 }), {
  format: (value) => `${value} of 5`,
});

interface Span {
  readonly hours: number;
  readonly minutes: number;
}

const isSpan = (input: unknown): input is Span =>
  typeof input === 'object' && input !== null && 'hours' in input && 'minutes' in input;

/** An object in JSON, `1:30` in an input, and 90 in the database. It has no view of its own. */
const duration = defineFieldType('duration', integer({ min: 0 }), {
  parse: (input) => (isSpan(input) ? input : new Invalid('Must be a duration, such as 1:30')),
  encode: ({ hours, minutes }) => hours * 60 + minutes,
  decode: (minutes): Span => ({ hours: Math.floor(minutes / 60), minutes: minutes % 60 }),
  format: ({ hours, minutes }) => `${hours} h ${minutes} min`,
  read(typed) {
    const [, hours, minutes] = /^(\d+):(\d\d)$/.exec(typed) ?? [];
    return hours && { hours: Number(hours), minutes: Number(minutes) };
  },
  write: ({ hours, minutes }) => `${hours}:${String(minutes).padStart(2, '0')}`,
  schema: { type: 'object' },
  sample: (serial) => ({ hours: serial, minutes: 0 }),
});

export const partners = defineContainer('partners', {
  fields: {
    name: text({ required: true }),
    email: email(),
    website: url(),
    phone: phone(),
    rating: rating(),
    journey: duration(),
  },
});
