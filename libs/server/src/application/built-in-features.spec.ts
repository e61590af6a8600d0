import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { BUILT_IN_FEATURES } from './built-in-features.js';

const ROOT = join(__dirname, '..');
const SOURCES = readdirSync(ROOT, { recursive: true }).filter((file) =>
  /(?<!\.spec|\.fixture)\.ts$/.test(file),
);

function featureOf(file) {
  const [layer, folder] = file.split(sep);
  return layer === 'features' ? `_${folder}` : undefined;
}

const importsOf = (file) =>
  [...readFileSync(join(ROOT, file), 'utf8').matchAll(/'(\.[^']*\.js)'/g)].map(([, path]) =>
    join(dirname(file), path),
  );

test('each folder of features is a built-in feature', () => {
  expect(new Set(SOURCES.flatMap((file) => featureOf(file) ?? []))).toEqual(
    new Set(BUILT_IN_FEATURES.map(({ name }) => name)),
  );
});

test('a feature can be taken out: only its line, and features that say they need it, import it', () => {
  const strays = SOURCES.filter((file) => !file.endsWith('built-in-features.ts')).flatMap((file) => {
    const own = BUILT_IN_FEATURES.find(({ name }) => name === featureOf(file));
    const allowed = [undefined, own?.name, ...(own?.needs ?? []).map(({ name }) => name)];
    return importsOf(file).flatMap((path) => (allowed.includes(featureOf(path)) ? [] : `${file}: ${path}`));
  });
  expect(strays).toEqual([]);
});
