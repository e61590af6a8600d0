import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { problemsIn } from './eslint-layers.js';

/** What the rule says of the first of these files. */
function lint(files) {
  const root = mkdtempSync(join(tmpdir(), 'kontor-layers-'));
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
    const [[name, text]] = Object.entries(files);
    return problemsIn(join(root, name), text, { root, layers: ['low', 'high'] }).map(
      ({ message }) => message,
    );
  } finally {
    rmSync(root, { recursive: true });
  }
}

test('imports may go down and sideways, and a test’s anywhere', () => {
  expect(
    lint({
      'high/a/x.ts': "import { y } from '../b/y.js';\nimport { z } from '../../low/z.js';",
      'high/b/y.spec.ts': "import { x } from '../a/x.js';",
    }),
  ).toEqual([]);
});

test('an import of a higher layer is refused, also on demand', () => {
  expect(lint({ 'low/x.ts': "await import('../high/y.js');" })).toEqual([
    'low may not import high, which is in a higher layer.',
  ]);
});

test('a circle of folders is refused, though no files form one and a type closes it', () => {
  expect(
    lint({
      'low/a/x.ts': "import { y } from '../b/y.js';",
      'low/b/other.ts': "export { z } from './c/z.js';",
      'low/b/c/other.ts': "import type { W } from '../../a/w.js';",
    }),
  ).toEqual(['These folders import each other in a circle: low/a → low/b → low/b/c → low/a.']);
});

test('a folder outside the layers is refused', () => {
  expect(lint({ 'stray/x.ts': "import '../low/y.js';" })).toEqual([
    'stray is in none of the layers: low, high.',
  ]);
});
