import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import {
  defineLanguage,
  defineMessages,
  fieldMessages,
  fold,
  instantOf,
  joinPhrases,
  OfferedLanguages,
  pluralForm,
  translate,
  users,
} from '../internal.js';

async function loaded(code, texts) {
  const language = defineLanguage(code, { texts: async () => ({ default: texts }) });
  await language.load();
  return language;
}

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
});

test('a message needs English alone, and may have any other language', () => {
  const { late, gone } = defineMessages({
    late: { en: '{what} is late | {count}' },
    gone: { en: '{what} is gone', pt: '{what} sumiu' },
  });
  const what = { en: 'The parcel', pt: 'O pacote' };
  expect(translate(late({ what, count: 1 }), 'de')).toBe('The parcel is late | 1');
  expect(translate(gone({ what }), 'pt-BR')).toBe('O pacote sumiu');
  expect(JSON.parse(JSON.stringify(gone({ what }))).pt).toBe('O pacote sumiu');
  expect(() => defineMessages({ gone: { en: '{what} is gone', fr: '{quoi} a disparu' } })).toThrow(
    'The message "gone" has the unknown placeholder {quoi} in "fr".',
  );
});

test("a translation reaches Kontor's phrases wherever they stand, and what it lacks stays English", async () => {
  const french = await loaded('fr', { Users: 'Utilisateurs', Yes: 'Oui', No: '' });
  const parts = [users.title, fieldMessages.yes(), fieldMessages.no(), 'Yes', { en: 'Yes', fr: 'Si' }];
  expect(translate(joinPhrases(parts), french)).toBe('Utilisateurs, Oui, No, Yes, Si');
  expect(translate(users.title, defineLanguage('fr'))).toBe('Users');
});

test("a file for one of Kontor's languages, or for a region of it, rewords it", async () => {
  for (const code of ['de', 'de-CH']) {
    const language = await loaded(code, { Users: 'Anwender' });
    expect(translate(joinPhrases([users.title, fieldMessages.yes()]), language)).toBe('Anwender, Ja');
  }
});

test.each([
  [{ Userz: 'x' }, '"Userz" is not one of Kontor’s texts'],
  [{ Users: '{who}' }, '"Users" has the unknown placeholder {who}'],
  [{ 'Must be at least {min}': 'Trop petit' }, 'lacks the placeholder {min}'],
  [{ '{count} row|{count} rows': 'a|b|c' }, 'has 3 plural forms, where the language has one|other'],
  [{ Users: 7 }, 'must be translated by a string'],
  [undefined, 'must be the default export'],
])('the translation %j is refused', async (texts, problem) => {
  await expect(loaded('fr', texts)).rejects.toThrow(problem);
});

test.each([
  ['fr', [0, 1, 2, 1e6], 'one|other', 'one one other other'],
  ['pl', [1, 22, 5, 1.5], 'one|few|many', 'one few many many'],
  ['sl', [101, 2, 3, 5], 'one|two|few|other', 'one two few other'],
  ['ar', [0, 2, 11, 100], 'zero|one|two|few|many|other', 'zero two many other'],
  ['ja', [1, 2], 'other', 'other other'],
])('plural forms in %s', (code, counts, wording, expected) => {
  expect(counts.map((count) => pluralForm(wording, count, code)).join(' ')).toBe(expected);
});

test.each([
  ['fr-CH, de;q=0.9', 'fr'],
  ['ja, de;q=0.5, PT-br;q=0.8', 'pt-BR'],
  ['pt-PT', 'pt-BR'],
  ['zh-Hant-TW', 'zh-Hant'],
  ['fr;q=0, en', 'en'],
  ['ru, *', 'de'],
  [undefined, 'de'],
])('Accept-Language: %s is answered in %s', (header, code) => {
  const offered = new OfferedLanguages(['de', 'en', 'fr', 'pt-BR', 'zh-Hans', 'zh-Hant']);
  expect(offered.pick(header).code).toBe(code);
});

test.each([
  [[], 'at least one'],
  [['fr', 'fr'], 'names "fr" twice'],
  [['french'], 'not a language tag'],
  [['pt_BR'], 'not a language tag'],
  [['pt-br'], 'as "pt-BR"'],
])('the languages %j are refused', (list, problem) => {
  expect(() => new OfferedLanguages(list)).toThrow(problem);
});

test("each of Kontor's phrases has German and Russian, and is in the translators' list", () => {
  const cwd = join(__dirname, '../../../..');
  const check = spawnSync(process.execPath, ['tools/texts.js', '--check'], { cwd, encoding: 'utf8' });
  expect([check.stderr, check.status]).toEqual(['', 0]);
});
