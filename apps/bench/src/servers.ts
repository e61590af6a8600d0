import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync } from 'node:fs';
import { resolve } from 'node:path';

export const FOLDER = resolve('.data/bench');
const DEMO = resolve('dist/apps/demo/server/main.js');

export interface Server {
  readonly url: string;
  /** From starting the process to its listening. */
  readonly startSeconds: number;
  /** Resident memory. */
  megabytes(): number;
  stop(): Promise<void>;
}

async function start(script: string, env: Record<string, string>): Promise<Server> {
  const began = performance.now();
  const child = spawn(process.execPath, [script], {
    cwd: FOLDER,
    env: { ...process.env, NODE_ENV: 'production', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const kill = (): boolean => child.kill('SIGKILL');
  process.once('exit', kill);
  const exited = once(child, 'exit').then(() => void process.off('exit', kill));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (text: Buffer) => {
      const address = /running at (\S+)/.exec(text.toString())?.[1];
      if (address) resolve(address);
    });
    void exited.then(() => reject(new Error(`${script} ended before it listened.`)));
  });
  child.stdout.removeAllListeners('data').resume();
  return {
    url,
    startSeconds: (performance.now() - began) / 1000,
    megabytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024,
    stop: () => (child.kill(), exited),
  };
}

export const startKontor = (databaseUrl: string, orders = 0): Promise<Server> =>
  start(DEMO, { DATABASE_URL: databaseUrl, HOST: '127.0.0.1', PORT: '0', DEMO_ORDERS: String(orders) });

export const startFloor = (file: string): Promise<Server> =>
  start(resolve(import.meta.dirname, 'floor.js'), { DATABASE_FILE: file });

/** Installs AdminJS on first use. It finds the checkout's SQLite driver, so all three use the same one. */
export function startPeer(file: string): Promise<Server> {
  const folder = resolve(FOLDER, 'peer');
  cpSync('apps/bench/peer', folder, { recursive: true });
  if (!existsSync(resolve(folder, 'node_modules/.package-lock.json')))
    execSync('npm install --ignore-scripts', { cwd: folder, stdio: 'inherit' });
  // Bundling its front end at each start would count against it.
  return start(resolve(folder, 'server.js'), { DATABASE_FILE: file, ADMIN_JS_SKIP_BUNDLE: 'true' });
}

export function runKontorCommand(databaseUrl: string, ...args: string[]): void {
  execFileSync(process.execPath, [DEMO, ...args], { env: { ...process.env, DATABASE_URL: databaseUrl } });
}
