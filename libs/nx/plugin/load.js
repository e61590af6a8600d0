import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../../../', import.meta.url);

/** Imports a module of this library: the built one in the package, and its source in Kontor's own repository. */
export async function load(name) {
  const source = new URL(`libs/nx/src/${name}.ts`, root);
  if (!existsSync(source)) return import(new URL(`dist/libs/nx/src/${name}.js`, root).href);
  const { runnerImport } = await import('vite');
  // Left to Node, these would mean the built package.
  const alias = [
    { find: /^#(core|server)$/, replacement: fileURLToPath(new URL('libs/$1/src/internal.ts', root)) },
  ];
  const config = { root: fileURLToPath(root), resolve: { tsconfigPaths: true, alias } };
  return (await runnerImport(fileURLToPath(source), config)).module;
}
