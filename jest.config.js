import { readFileSync } from 'node:fs';
import preset from './libs/testing/jest-preset.js';

const { paths } = JSON.parse(
  readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8'),
).compilerOptions;

export default {
  ...preset,
  roots: ['<rootDir>/libs', '<rootDir>/apps', '<rootDir>/tools'],
  // Tests run against the libraries' sources, so they need no build.
  moduleNameMapper: {
    ...Object.fromEntries(Object.entries(paths).map(([name, [path]]) => [`^${name}$`, `<rootDir>/${path}`])),
    ...preset.moduleNameMapper,
  },
};
