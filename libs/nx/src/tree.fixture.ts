import { logger } from '@nx/devkit';
import { createTree } from '@nx/devkit/testing';
import { join } from 'node:path';
import ts from 'typescript';
import { Application } from './application/application.js';
import application from './generators/application.js';
import { OWN_ROOT } from './own-package.js';
import { Files } from './source/files.js';

// Prettier is an ES module, which Jest cannot import. The package's own check covers the formatting.
process.env.NX_SKIP_FORMAT = 'true';

export const SRC = 'apps/office/src';
export const printed = jest.spyOn(logger, 'info').mockImplementation(() => undefined);

/** A virtual workspace with a new application. */
export async function newWorkspace() {
  // No such folder exists, but from there an application's files find the packages that they import.
  const tree = Object.assign(createTree(), { root: join(OWN_ROOT, 'virtual') });
  tree.write('nx.json', '{}');
  tree.write('package.json', '{ "dependencies": { "kontor": "file:vendor/kontor.tgz" } }');
  await application(tree, { name: 'office' });
  return tree;
}

export const applicationIn = (tree) => new Application(new Files(tree), SRC);
export const read = (tree, file) => tree.read(`${SRC}/${file}`, 'utf8');
export const contentsOf = (tree) => tree.listChanges().map(({ path, content }) => [path, String(content)]);

export function edit(tree, file, from, to) {
  expect(read(tree, file)).toMatch(from);
  tree.write(`${SRC}/${file}`, read(tree, file).replace(from, to));
}

/** What the compiler finds in the application's files, unused imports included. It sees Kontor's sources. */
export function typeErrors(tree) {
  const { config } = ts.readConfigFile(join(OWN_ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, OWN_ROOT);
  Object.assign(options, { types: ['node', 'jest'], noUnusedLocals: true });
  const files = new Map(
    contentsOf(tree)
      .filter(([path]) => /\.tsx?$/.test(path))
      .map(([path, text]) => [join(OWN_ROOT, path), text]),
  );
  const host = Object.assign(ts.createCompilerHost(options), {
    directoryExists: undefined,
    fileExists: (path) => files.has(path) || ts.sys.fileExists(path),
    readFile: (path) => files.get(path) ?? ts.sys.readFile(path),
  });
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
}
