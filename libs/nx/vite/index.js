// JavaScript, because Vite leaves the imports of a configuration file to Node.
import react from '@vitejs/plugin-react';
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { devServer } from './dev-server.js';

const language = (code) => ({ name: code, test: new RegExp(`texts\\.${code}\\.[jt]s$`) });

function workspaceOf(folder) {
  if (existsSync(join(folder, 'nx.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('The application is not inside an Nx workspace.');
  return workspaceOf(dirname(folder));
}

/** The built server is an ES module, whatever the workspace around it is. */
const moduleType = {
  name: 'kontor-module-type',
  applyToEnvironment: ({ name }) => name === 'ssr',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "module" }\n' });
  },
};

/** In Kontor's own repository, the development server would look for `#core` in the built package. */
const ownSources = ['core', 'client', 'server']
  .map((name) => [`#${name}`, fileURLToPath(new URL(`../../${name}/src/internal.ts`, import.meta.url))])
  .filter(([, path]) => existsSync(path));

export function applicationConfig(root) {
  const workspace = workspaceOf(root);
  const dist = join(workspace, 'dist', relative(workspace, root));
  return {
    root,
    plugins: [react(), devServer(), moduleType],
    resolve: { tsconfigPaths: true, alias: Object.fromEntries(ownSources) },
    build: { emptyOutDir: true, reportCompressedSize: false, chunkSizeWarningLimit: 1500 },
    // `vite build` builds both environments.
    builder: {},
    environments: {
      client: {
        build: {
          outDir: `${dist}/web`,
          // The content security policy allows no fonts inside the style sheet.
          assetsInlineLimit: 0,
          rolldownOptions: {
            output: {
              codeSplitting: {
                groups: [{ name: 'start', tags: ['$initial'] }, language('de'), language('ru')],
              },
            },
          },
        },
      },
      ssr: {
        build: {
          outDir: `${dist}/server`,
          sourcemap: true,
          emitAssets: true,
          rolldownOptions: { input: `${root}/src/main.ts`, output: { entryFileNames: '[name].js' } },
        },
      },
    },
  };
}
