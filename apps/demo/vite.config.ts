import react from '@vitejs/plugin-react';
import { basename, resolve } from 'node:path';
import { defineConfig } from 'vite';
import { devServer } from './vite.dev-server.js';

const root = import.meta.dirname;
const dist = resolve(root, '../../dist/apps', basename(root));
const language = (code: string) => ({ name: code, test: new RegExp(`texts\\.${code}\\.[jt]s$`) });

export default defineConfig({
  root,
  plugins: [react(), devServer()],
  resolve: { tsconfigPaths: true },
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
      build: { outDir: `${dist}/server`, sourcemap: true, rolldownOptions: { input: `${root}/src/main.ts` } },
    },
  },
});
