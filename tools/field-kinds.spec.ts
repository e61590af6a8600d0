import { readdirSync, readFileSync } from 'node:fs';
import { BASE_TYPES, type Field, typeOf } from '#core';
import { duration, iban, rating } from '../libs/core/src/fields/own-types.fixture.js';
import { email, phone, url } from 'kontor/core';

const LIBS = new URL('../libs/', import.meta.url);

/** The libraries' source files outside `fields/` that have one of these words in quotes. */
function filesNaming(words: readonly string[]): string[] {
  const quoted = new RegExp(`['"](${words.join('|')})['"]`);
  return readdirSync(LIBS, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /^\w+\/src\/.*\.tsx?$/.test(path))
    .filter((path) => !/\/fields\/|\.(spec|fixture|type-test)\./.test(path))
    .filter((path) => quoted.test(readFileSync(new URL(path, LIBS), 'utf8')));
}

test('at most ten source files outside fields/ name a kind of plain value', () => {
  const kinds = Object.keys(BASE_TYPES).filter((kind) => kind !== 'reference' && kind !== 'children');
  const files = filesNaming(kinds);

  // Ask `typeOf(field)` for what is needed, and take a table's columns from `column`.
  expect(files.length > 10 ? files : []).toEqual([]);
  expect(files).toContain('server/src/kernel/sql/column-types.ts');
});

// The specs called field-types show these at work.
test('a type is added without a change to any of them', () => {
  const fields: Field[] = [email(), url(), phone(), iban(), rating(), duration()];

  expect(filesNaming(fields.map((field) => typeOf(field).name))).toEqual([]);
});
