import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs the built demo, or another application, on a free port, with a scratch database. */
export async function startServer(env, application = 'demo') {
  const main = resolve(__dirname, `../../../dist/apps/${application}/server/main.js`);
  if (!existsSync(main)) throw new Error('The demo is not built. Run "npm run build".');
  const folder = mkdtempSync(join(tmpdir(), 'kontor-journey-'));
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const settings = {
    ...process.env,
    PORT: port,
    HOST: '127.0.0.1',
    DATABASE_URL: `sqlite:${folder}/demo.db`,
    ...env,
  };
  let child;

  async function start() {
    child = spawn(process.execPath, [main], { env: settings });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    const answers = () =>
      fetch(`${url}/api/health`).then(
        ({ ok }) => ok,
        () => false,
      );
    while (!(await answers())) {
      if (child.exitCode !== null || child.signalCode) throw new Error(`The demo did not start:\n${output}`);
      await pause(100);
    }
  }

  async function stop() {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  }

  async function remove() {
    await stop();
    rmSync(folder, { recursive: true, force: true });
  }

  /** What a `kontor` command prints. */
  const command = (...args) =>
    execFileSync(process.execPath, [main, ...args], { env: settings, encoding: 'utf8' });

  await start();
  return { url, start, stop, remove, command };
}
