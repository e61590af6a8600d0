import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';

export const CHECKOUT = resolve(__dirname, '../../..');
export const PASSWORD = 'a lighthouse keeps long hours';
/** With this set to a tarball or a git URL, that is installed, and with all its install scripts. */
export const SOURCE = process.env.KONTOR_SOURCE;

// A developer's shell has none of what npm, Nx and Jest tell their children.
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(npm_(?!config_registry)|NX_|JEST_|(INIT_CWD|NODE_ENV|DATABASE_URL|HOST|TEST_POSTGRES_URL)$)/.test(
      name,
    ),
);
const PATH = process.env.PATH.split(':').filter((folder) => !folder.includes('node_modules'));
const SHELL = { ...Object.fromEntries(inherited), PATH: PATH.join(':'), npm_config_audit: 'false' };

/** A developer's folder, outside the checkout. */
export class Folder {
  constructor(readonly path) {
    mkdirSync(path, { recursive: true });
  }

  /** Gives what the command printed, and throws that if it fails. */
  async run(command, env = {}) {
    const options = { cwd: this.path, env: { ...SHELL, ...env }, maxBuffer: 2 ** 26 };
    const text = ({ stdout, stderr }) => stripVTControlCharacters(stdout + stderr);
    return promisify(execFile)('bash', ['-ec', command], options).then(text, (error) => {
      throw new Error(`${command}\n${text(error)}`);
    });
  }

  /** Runs commands that install. Compiling SQLite takes minutes, so the checkout's build is used. */
  async install(command) {
    if (SOURCE) return this.run(command);
    const output = await this.run(command, {
      npm_config_ignore_scripts: 'true',
      npm_config_prefer_offline: 'true',
    });
    const built = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
    cpSync(join(CHECKOUT, built), join(this.path, built));
    return output;
  }

  read(file) {
    return readFileSync(join(this.path, file), 'utf8');
  }

  write(file, text) {
    mkdirSync(dirname(join(this.path, file)), { recursive: true });
    writeFileSync(join(this.path, file), text);
  }

  /** Runs a command that serves, gives its address to `work`, and stops it. */
  async serving(command, work, env = {}) {
    const child = spawn('bash', ['-ec', command], {
      cwd: this.path,
      env: { ...SHELL, PORT: '0', KONTOR_ADMIN_PASSWORD: PASSWORD, ...env },
      // In a process group of its own, so that the server under npm stops with it.
      detached: true,
    });
    const closed = once(child, 'close');
    let output = '';
    const url = await new Promise((found, reject) => {
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (text) => {
          const [, address] = /running at (\S+)\n/.exec((output += text)) ?? [];
          if (address) found(address);
        });
      closed.then(() => reject(new Error(`${command}\n${output}`)));
    });
    try {
      await work(url);
    } finally {
      process.kill(-child.pid, 'SIGTERM');
      await closed;
    }
  }
}
