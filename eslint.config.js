import { join } from 'node:path';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layers } from './tools/eslint-layers.js';

const LIBRARIES = ['core', 'server', 'client', 'web', 'terminal', 'testing', 'nx'];
const TESTS = ['**/*.spec.{ts,tsx}', '**/*.journey.ts', '**/*.fixture.ts'];

const NODE = '^node:';
const BACK_END = '^(@nestjs/|typeorm|express|pg$|better-sqlite3)';
const REACT = '^react($|/)';
const BROWSER = '^(react-|ra-|@mui/|@emotion/|@tanstack/)';
const TERMINAL = '^ink($|-)';
const PLATFORM_GLOBALS = [
  'window',
  'document',
  'navigator',
  'location',
  'localStorage',
  'sessionStorage',
  'process',
  'Buffer',
];

/** What one library may import: the libraries in `uses`, and no package that matches `without`. */
function boundary(library, { uses, without, portable = false }) {
  const others = LIBRARIES.filter((name) => !uses.includes(name)).join('|');
  const patterns = [
    {
      regex: `^(kontor/|#)(${others})$`,
      message: `${library} may import only: ${uses.join(', ') || 'itself'}.`,
    },
    {
      regex: `^(\\.\\./)+(apps/|(libs/)?(${LIBRARIES.join('|')})/src/)`,
      message: 'Import another library by its name.',
    },
    ...without.map((regex) => ({ regex, message: `${library} must run without this package.` })),
  ];
  return {
    files: [`libs/${library}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': portable ? ['error', ...PLATFORM_GLOBALS] : 'off',
    },
  };
}

/** The layers of a library, the lowest first. No folder imports a higher layer, or itself by way of others. */
function layered(library, names) {
  const root = join(import.meta.dirname, 'libs', library, 'src');
  return {
    files: [`libs/${library}/src/**/*.{ts,tsx}`],
    rules: { 'kontor/layers': ['error', { root, layers: names }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist', '.nx', '.data', 'coverage', 'releases'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: {
      globals: globals.node,
      parserOptions: { emitDecoratorMetadata: true, experimentalDecorators: true },
    },
    plugins: { 'import-x': importX, kontor: { rules: { layers } } },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } })],
    },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      // A Nest module is a class with nothing but a decorator.
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['libs/{web,terminal}/**', 'apps/**/*.tsx'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  boundary('core', { uses: [], without: [NODE, BACK_END, REACT, BROWSER, TERMINAL], portable: true }),
  boundary('client', { uses: ['core'], without: [NODE, BACK_END, REACT, BROWSER, TERMINAL], portable: true }),
  boundary('server', { uses: ['core'], without: [REACT, BROWSER, TERMINAL] }),
  boundary('web', { uses: ['core', 'client'], without: [NODE, BACK_END, TERMINAL] }),
  boundary('terminal', { uses: ['core', 'client'], without: [BACK_END, BROWSER] }),
  boundary('testing', { uses: ['core', 'server', 'client'], without: [REACT, BROWSER, TERMINAL] }),
  boundary('nx', { uses: ['core', 'server'], without: [REACT, BROWSER, TERMINAL] }),
  layered('server', ['kernel', 'features', 'application']),
  layered('web', ['base', 'parts', 'workspace', 'features', 'application']),
  {
    files: ['apps/{demo,bakery}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^#|/libs/', message: 'An application uses only the public API.' }] },
      ],
    },
  },
);
