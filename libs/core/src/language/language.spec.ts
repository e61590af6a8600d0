import { defineMessages, fold, instantOf, pickLanguage, translate } from '../internal.js';

test.each([
  ['École', 'ecole'],
  ['МОСКВА', 'москва'],
  ['Straße ẞ', 'strasse ss'],
  ['Łódź Øre', 'lodz ore'],
  ['İSTANBUL ıi', 'istanbul ii'],
  ['ΟΔΌΣ', 'οδοσ'],
  ['한글 が', '한글 が'],
])('%s folds to %s', (text, folded) => {
  expect(fold(text)).toBe(folded);
});

test.each([
  ['2026-03-01T00:00:00', 'Europe/Berlin', '2026-02-28T23:00:00.000Z'],
  ['2026-03-31T23:59:59.999', 'Europe/Berlin', '2026-03-31T21:59:59.999Z'],
  // Santiago's clocks skip this midnight.
  ['2026-09-06T00:00:00', 'America/Santiago', '2026-09-06T04:00:00.000Z'],
])('%s in %s is %s', (local, zone, instant) => {
  expect(instantOf(local, zone)).toBe(instant);
});

test('a message is translated with the phrases in it, and a value is never read as a placeholder', () => {
  const { hello } = defineMessages({ hello: { en: '{a} and {b}', de: '{a} und {b}', ru: '{a} и {b}' } });
  expect(translate(hello({ a: '{b} $&', b: { en: 'you', de: 'du' } }), 'de')).toBe('{b} $& und du');
  expect([pickLanguage('fr-CH, de;q=0.9'), pickLanguage('ja'), pickLanguage(undefined)]).toEqual([
    'de',
    'en',
    'en',
  ]);
});
