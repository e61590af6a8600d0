import { defineFieldType, defineMessages, exact, integer, Invalid } from 'kontor/core';

const messages = defineMessages({
  notWeight: {
    en: 'Must be a weight, such as 750 g or 1.5 kg',
    fr: 'Doit être un poids, par exemple 750 g ou 1,5 kg',
  },
});

const gramsOf = (value: string): number => parseInt(value);

function written(value: string): string {
  const grams = gramsOf(value);
  return grams < 1000 ? value : `${exact(grams).div(1000).toString()} kg`;
}

/** `"1500 g"` in JSON, `1.5 kg` for people, and 1500 in the database, so that it sorts and adds up. */
export const weight = defineFieldType('weight', integer({ min: 0 }), {
  parse: (input) =>
    typeof input === 'string' && /^(0|[1-9]\d{0,8}) g$/.test(input)
      ? input
      : new Invalid(messages.notWeight()),
  encode: gramsOf,
  decode: (grams): string => `${grams} g`,
  format: written,
  write: written,
  read(text) {
    const [, amount, kilo] = /^(\d+(?:[.,]\d+)?) ?(k?)g$/i.exec(text) ?? [];
    if (!amount) return undefined;
    const grams = exact(amount.replace(',', '.')).times(kilo ? 1000 : 1);
    return `${grams.toString()} g`;
  },
  schema: { type: 'string', pattern: '^\\d+ g$' },
  sample: (serial) => `${serial} g`,
});
