import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { APPLICATION_FILES, type Project } from '../application/projects.js';

export const SERVER_ENTRY = 'server/main.js';

/** The nearest folder with an nx.json. A deployed application has none, and is where the command runs. */
export function workspaceAround(start: string): string {
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(join(folder, 'nx.json'))) return folder;
  return start;
}

export function settingIn(file: string, key: string): string | undefined {
  // Nx allows comments in its files, so they are not always JSON.
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  return new RegExp(`"${key}"\\s*:\\s*"([^"]+)"`).exec(text)?.[1];
}

function foldersWith(files: readonly string[], base: string, folder = '.', depth = 4): string[] {
  if (files.every((file) => existsSync(join(base, folder, file)))) return [folder];
  if (!depth || !existsSync(join(base, folder))) return [];
  return readdirSync(join(base, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$|dist$)/.test(entry.name))
    .flatMap(({ name }) => foldersWith(files, base, posix.join(folder, name), depth - 1));
}

/** The applications' sources or, where there are none, their builds. It needs no Nx, which is slow to load. */
export function applicationsIn(workspace: string): Project[] {
  const sources = foldersWith(APPLICATION_FILES, workspace);
  return (sources.length ? sources : foldersWith([SERVER_ENTRY], join(workspace, 'dist'))).map((root) => ({
    root,
    name: settingIn(join(workspace, root, 'project.json'), 'name') ?? basename(root),
  }));
}

/** Runs the workspace's own Nx, and says whether it succeeded. What it prints goes to `output`. */
export function runNx(workspace: string, args: readonly string[], output: 1 | 2 = 1): boolean {
  const { status } = spawnSync('npx', ['--no', '--', 'nx', ...args], {
    cwd: workspace,
    stdio: ['ignore', output, 2],
    shell: process.platform === 'win32',
  });
  return status === 0;
}
