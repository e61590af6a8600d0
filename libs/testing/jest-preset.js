import { createRequire } from 'node:module';

const swc = {
  swcrc: false,
  jsc: {
    target: 'es2022',
    transform: { legacyDecorator: true, decoratorMetadata: true, react: { runtime: 'automatic' } },
  },
};
const transformer = createRequire(import.meta.url).resolve('@swc/jest');
const using = (parser) => [transformer, { ...swc, jsc: { ...swc.jsc, parser } }];

/** Jest settings for a Kontor application. */
export default {
  testEnvironment: 'node',
  testMatch: ['**/*.spec.{ts,tsx}'],
  testTimeout: 60_000,
  transform: {
    '\\.ts$': using({ syntax: 'typescript', decorators: true }),
    '\\.tsx$': using({ syntax: 'typescript', decorators: true, tsx: true }),
    '\\.m?js$': using({ syntax: 'ecmascript' }),
  },
  // These packages are ES modules only, and Jest runs CommonJS.
  transformIgnorePatterns: ['/node_modules/(?!(@nestjs|kontor|saxen|react-hotkeys-hook)/)'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
};
