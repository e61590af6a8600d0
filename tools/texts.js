// Writes the list of Kontor's texts that translations are checked against. With --check it compares instead.
// Either way it fails where one of the libraries' phrases lacks its German or Russian.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const LIST = 'libs/core/src/language/kontor-texts.ts';
const SOURCES = ['core', 'client', 'server', 'terminal', 'web'].map((name) => `libs/${name}/src`);
const texts = new Set();
const problems = [];

function visitAll(file, visit) {
  const walk = (node) => {
    visit(node);
    ts.forEachChild(node, walk);
  };
  walk(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
}

/** The members of an object literal that are written as plain strings. */
function stringsOf({ properties = [] }) {
  const plain = properties.filter(({ initializer }) => initializer && ts.isStringLiteralLike(initializer));
  return Object.fromEntries(plain.map(({ name, initializer }) => [name.text, initializer.text]));
}

const placeholdersIn = (wording) => [...new Set(wording.match(/\{\w+\}/g))].sort().join();

function collect(file, node) {
  // The web's texts have their other languages in files of their own, which texts.spec.ts compares.
  if (ts.isCallExpression(node) && node.expression.text === 'defineTexts') {
    const [, english] = node.arguments;
    const wordings = Object.values(stringsOf(english));
    if (wordings.length !== english.properties?.length)
      problems.push(`${file}: write each text as one string.`);
    for (const wording of wordings) texts.add(wording);
  }
  if (!ts.isObjectLiteralExpression(node)) return;
  const phrase = stringsOf(node);
  if (phrase.en === undefined) return;
  texts.add(phrase.en);
  for (const code of ['de', 'ru'])
    if (!phrase[code] || placeholdersIn(phrase[code]) !== placeholdersIn(phrase.en))
      problems.push(`${file}: "${phrase.en}" needs a wording in "${code}", with the same placeholders.`);
}

for (const folder of SOURCES)
  for (const name of readdirSync(folder, { recursive: true }).sort()) {
    const file = join(folder, name);
    const isSource = /\.tsx?$/.test(name) && !/\.(spec|fixture|test-d)\.|(^|\/)language\//.test(name);
    if (isSource) visitAll(file, (node) => collect(file, node));
  }

// A translation that names a text must keep loading once Kontor has dropped or reworded it.
const retired = new Set();
visitAll(LIST, (node) => ts.isStringLiteral(node) && !texts.has(node.text) && retired.add(node.text));

const source = `// Written by "npm run texts".

/** The English wording of each of Kontor's texts. */
export const KONTOR_TEXTS = ${JSON.stringify([...texts].sort())} as const;

/** Texts that are out of use. A translation may still hold them. */
export const RETIRED_TEXTS = ${JSON.stringify([...retired].sort())} as const;
`;
const list = await format(source, { ...(await resolveConfig(LIST)), filepath: LIST });
if (!process.argv.includes('--check')) writeFileSync(LIST, list);
else if (readFileSync(LIST, 'utf8') !== list) problems.push(`${LIST} is out of date. Run "npm run texts".`);

for (const problem of problems) console.error(problem);
process.exitCode = problems.length ? 1 : 0;
