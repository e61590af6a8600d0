import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { chooseProject, type Project } from '../application/projects.js';
import { BadInput } from '../bad-input.js';
import { applicationsIn, runNx, SERVER_ENTRY, settingIn, workspaceAround } from './workspace-folder.js';

function lastChange(path: string): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  const entries = readdirSync(path).filter((name) => name !== 'node_modules');
  return Math.max(0, ...entries.map((name) => lastChange(join(path, name))));
}

/** The path of the application's server, which is built first where it is older than its sources. */
function builtServer(workspace: string, { name, root }: Project): string {
  const entry = join(workspace, 'dist', root, SERVER_ENTRY);
  const isCurrent = (source: string): boolean => lastChange(join(workspace, source)) <= lastChange(entry);
  if (!existsSync(join(workspace, root)) || [root, 'libs', 'package-lock.json'].every(isCurrent))
    return entry;
  // Standard output is the command's own.
  if (!runNx(workspace, ['run', `${name}:build`], 2) || !existsSync(entry))
    throw new BadInput(`${name} could not be built. Run "npm install", then "npm run build".`);
  // A build from Nx's cache keeps its old date.
  utimesSync(entry, new Date(), new Date());
  return entry;
}

/** Hands a command to the application's server, which knows the containers and the rules. */
export async function runInApplication(folder: string, given: readonly string[]): Promise<void> {
  const args = [...given];
  const at = args.findIndex((arg) => /^--project(=|$)/.test(arg));
  const wanted = at < 0 ? undefined : (args.splice(at, 1)[0]?.split('=')[1] ?? args.splice(at, 1)[0]);
  if (!args.length) throw new BadInput('Name a command. "kontor --help" lists them.');
  const workspace = workspaceAround(folder);
  const preferred = settingIn(join(workspace, 'nx.json'), 'defaultProject');
  const entry = builtServer(workspace, chooseProject(applicationsIn(workspace), wanted, preferred));

  // Files are named from where the command runs, but the default database is the workspace's.
  const DATABASE_URL = process.env.DATABASE_URL || `sqlite:${join(workspace, '.data/kontor.sqlite')}`;
  const server = spawn(process.execPath, [entry, ...args], {
    cwd: folder,
    env: { ...process.env, DATABASE_URL },
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => server.kill(signal));
  const [code] = (await once(server, 'exit')) as [number | null];
  process.exitCode = code ?? 1;
}
