import { type Manifest, OWN_MANIFEST } from '../own-package.js';
import type { Project } from './projects.js';

/** What builds, checks and tests an application. It gets the versions that Kontor itself is developed with. */
const TOOLS = [
  '@eslint/js',
  '@swc/core',
  '@swc/jest',
  '@types/jest',
  '@types/node',
  '@types/react',
  '@types/react-dom',
  '@vitejs/plugin-react',
  'eslint',
  'eslint-plugin-react-hooks',
  'jest',
  'nx',
  'prettier',
  'typescript',
  'typescript-eslint',
  'vite',
];

/** An application imports these itself. With Kontor's own ranges, npm installs one copy for both. */
const SHARED = ['typeorm', 'zod'];

const sorted = (entries: [string, string][]): Record<string, string> =>
  Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, 'en')));

/** A workspace's package.json with what an application needs. What it already says stays. */
export function withApplication(manifest: Manifest, { name, root }: Project): Manifest {
  const { dependencies = {}, devDependencies = {}, scripts = {} } = manifest;
  const isMissing = ([key]: [string, string]): boolean => !(key in dependencies || key in devDependencies);
  const peers = Object.entries(OWN_MANIFEST.peerDependencies ?? {});
  const shared = Object.entries(OWN_MANIFEST.dependencies ?? {}).filter(([key]) => SHARED.includes(key));
  const tools = Object.entries(OWN_MANIFEST.devDependencies ?? {}).filter(([key]) => TOOLS.includes(key));
  // `npm init` writes a test script that only fails.
  const own = Object.entries(scripts).filter(([, script]) => !script.includes('Error: no test specified'));
  const serve = `node dist/${root}/server/main.js`;
  // From git, Kontor is built by its `prepare` script.
  const repository = /^git[^#]+/.exec(dependencies.kontor ?? '')?.[0];
  return {
    ...manifest,
    scripts: {
      start: `nx run ${name}:build && ${serve}`,
      dev: `nx run ${name}:dev`,
      build: 'nx run-many --targets=build',
      serve,
      test: 'nx run-many --targets=test --output-style=stream-without-prefixes',
      lint: 'nx run-many --targets=lint',
      typecheck: 'nx run-many --targets=typecheck',
      format: 'prettier --write .',
      ...Object.fromEntries(own),
    },
    dependencies: sorted([...Object.entries(dependencies), ...[...peers, ...shared].filter(isMissing)]),
    devDependencies: sorted([...Object.entries(devDependencies), ...tools.filter(isMissing)]),
    allowScripts: {
      ...OWN_MANIFEST.allowScripts,
      ...(repository && { [repository]: true }),
      ...manifest.allowScripts,
    },
  };
}
