import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const FORBIDDEN = [
  "import 'react';",
  "import 'react-dom/client';",
  "import '@mui/material';",
  "import 'ink';",
  "import 'node:tty';",
  "import 'kontor/web';",
  "import 'kontor/terminal';",
  "import '../../../web/src/index.js';",
  'document.title = "";',
  'window.close();',
  'process.stdout.write("");',
];

test('the linter keeps React, the DOM and the terminal out of libs/client', () => {
  const root = resolve(__dirname, '../../../..');
  const options = [
    '--stdin',
    '--stdin-filename',
    'libs/client/src/portable/probe.ts',
    '--format',
    'json',
    '--rule',
    'import-x/no-cycle: off',
  ];
  const input = [...FORBIDDEN, "import '#core';"].join('\n');
  const { stdout } = spawnSync('npx', ['eslint', ...options], { cwd: root, input, encoding: 'utf8' });
  const refused = JSON.parse(stdout)[0].messages.filter(({ ruleId }) => ruleId.startsWith('no-restricted-'));
  expect(refused.map(({ line }) => input.split('\n')[line - 1])).toEqual(FORBIDDEN);
});
