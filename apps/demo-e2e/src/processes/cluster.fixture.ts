import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';

const { POSTGRES_BIN } = process.env;

if (!POSTGRES_BIN)
  console.warn(
    'POSTGRES_BIN (the folder of initdb and pg_ctl) is not set: the tests that need a PostgreSQL of their own are skipped.',
  );
export const withPostgres = POSTGRES_BIN ? describe : describe.skip;

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

// PostgreSQL refuses to run as root.
const run = (...command) => {
  const [file, ...args] =
    process.getuid?.() === 0 ? ['runuser', '-u', 'postgres', '--', ...command] : command;
  return promisify(execFile)(file, args, { cwd: '/' });
};

/** A PostgreSQL server that the tests may crash. */
export async function startCluster() {
  const folder = (await run('mktemp', '-d', '/tmp/kontor-cluster.XXXXXX')).stdout.trim();
  const port = await freePort();
  const control = (...args) => run(join(POSTGRES_BIN, 'pg_ctl'), '-D', folder, '-w', ...args);
  await run(
    join(POSTGRES_BIN, 'initdb'),
    '-D',
    folder,
    '-U',
    'kontor',
    '-A',
    'trust',
    '-E',
    'UTF8',
    '--locale=C',
    '--no-sync',
  );
  const cluster = {
    url: `postgres://kontor@127.0.0.1:${port}/postgres`,
    start: () =>
      control(
        '-l',
        join(folder, 'log'),
        '-o',
        `-p ${port} -k ${folder} -c listen_addresses=127.0.0.1`,
        'start',
      ),
    crash: () => control('-m', 'immediate', 'stop'),
    remove: () => cluster.crash().finally(() => rm(folder, { recursive: true, force: true })),
  };
  await cluster.start();
  return cluster;
}
