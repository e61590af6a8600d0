import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import {
  formatFiles,
  generateFiles,
  type GeneratorCallback,
  getProjects,
  installPackagesTask,
  offsetFromRoot,
  type Tree,
  updateJson,
} from '@nx/devkit';
import { humanize } from '#core';
import { withApplication } from '../application/manifest.js';
import { checkApplicationName } from '../application/projects.js';
import { BadInput } from '../bad-input.js';
import { type Manifest, OWN_ROOT } from '../own-package.js';
import { literal } from '../source/literal.js';

export interface ApplicationOptions {
  readonly name: string;
  readonly directory?: string;
  readonly title?: string;
  readonly skipInstall?: boolean;
}

const UNTRACKED = ['node_modules', 'dist', '.nx', '.data', 'coverage'];

function addLines(tree: Tree, path: string, wanted: readonly string[]): void {
  const text = tree.read(path, 'utf8') ?? '';
  const lines = text.split('\n').map((line) => line.trim().replace(/^\/|\/$/g, ''));
  const missing = wanted.filter((line) => !lines.includes(line));
  if (missing.length) tree.write(path, `${[text.trimEnd(), ...missing].join('\n').trimStart()}\n`);
}

export default async function application(
  tree: Tree,
  { name, directory = `apps/${name}`, title, skipInstall }: ApplicationOptions,
): Promise<GeneratorCallback | undefined> {
  checkApplicationName(name);
  const root = posix.normalize(directory).replace(/\/$/, '');
  if (!/^\w[\w./-]*$/.test(root))
    throw new BadInput(`"${directory}" is not a plain path to a folder inside the workspace.`);
  if (getProjects(tree).has(name)) throw new BadInput(`The workspace already has a project "${name}".`);
  if (tree.isFile(root) || tree.children(root).length) throw new BadInput(`${root} already exists.`);

  title ??= humanize(name.replaceAll('-', '_'));
  generateFiles(tree, join(OWN_ROOT, 'libs/nx/templates/application'), root, {
    name,
    root,
    title,
    quotedTitle: literal(title),
    up: offsetFromRoot(root),
    base: tree.exists('tsconfig.base.json'),
  });
  updateJson<Manifest>(tree, 'package.json', (manifest) => withApplication(manifest, { name, root }));
  addLines(tree, '.gitignore', UNTRACKED);
  addLines(tree, '.dockerignore', [...UNTRACKED, '.git', '.env']);
  // The templates are formatted already. This gives them the style of a workspace that has its own.
  if (existsSync(join(tree.root, 'node_modules/prettier'))) await formatFiles(tree);
  return skipInstall ? undefined : () => installPackagesTask(tree);
}
