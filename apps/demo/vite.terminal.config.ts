import { basename, resolve } from 'node:path';
import { defineConfig } from 'vite';

const root = import.meta.dirname;

// A build of its own, so that neither the browser nor the server loads any of it.
export default defineConfig({
  root,
  resolve: { tsconfigPaths: true },
  build: {
    ssr: `${root}/src/terminal.ts`,
    outDir: resolve(root, '../../dist/apps', basename(root), 'terminal'),
    emptyOutDir: true,
  },
});
