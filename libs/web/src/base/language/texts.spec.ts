import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fillIn } from './texts.js';

const SOURCES = join(__dirname, '../..');
const files = readdirSync(SOURCES, { recursive: true, encoding: 'utf8' });
const features = files.filter((file) => file.endsWith('texts.ts') && dirname(file) !== 'base/language');
const load = async (file) => (await import(join(SOURCES, file))).texts;
const placeholders = (wording) =>
  [...new Set(wording.match(/\{\w+\}/g))].filter((name) => name !== '{count}').sort();

describe.each(features)('%s', (file) => {
  test.each([
    ['de', 2],
    ['ru', 3],
  ])('has every key, placeholder and plural form in %s', async (language, forms) => {
    const { en, translations } = await load(file);
    const translated = (await translations[language]()).default;
    expect(Object.keys(translated).sort()).toEqual(Object.keys(en).sort());
    for (const [key, wording] of Object.entries(translated)) {
      expect([key, placeholders(wording)]).toEqual([key, placeholders(en[key])]);
      expect([key, wording.split('|').length]).toEqual([key, wording.includes('|') ? forms : 1]);
      expect(wording.trim()).not.toBe('');
    }
  });
});

// Applications replace a wording by `name.key`, and several folders may share one name.
test('a name and key stand for one wording', async () => {
  const known = new Map();
  for (const { name, en } of await Promise.all(features.map(load)))
    for (const [key, wording] of Object.entries(en)) {
      const id = `${name}.${key}`;
      expect([id, wording]).toEqual([id, known.get(id) ?? wording]);
      known.set(id, wording);
    }
  expect(known.size).toBeGreaterThan(100);
});

test.each([
  ['en', '{count} row|{count} rows', [1, 0, 1200], ['1 row', '0 rows', '1,200 rows']],
  ['ru', '{count} строка|{count} строки|{count} строк', [21, 3, 11], ['21 строка', '3 строки', '11 строк']],
])('plural forms in %s', (locale, wording, counts, expected) => {
  expect(counts.map((count) => fillIn({ text: wording, code: locale }, { count }, locale))).toEqual(expected);
});

test('a value stays text, whatever it holds', () => {
  expect(fillIn({ text: '{name} ({id})', code: 'en' }, { name: '$& {id} a|b', id: 10248 }, 'en')).toBe(
    '$& {id} a|b (10248)',
  );
});
