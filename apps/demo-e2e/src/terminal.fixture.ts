import { Terminal } from '@xterm/headless';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename, dirname, resolve } from 'node:path';
import { eventually } from './demo.fixture.js';

const ROOT = resolve(__dirname, '../../..');
export const TERMINAL = resolve(ROOT, 'dist/apps/demo/terminal/terminal.js');

export const KEY = {
  enter: '\r',
  tab: '\t',
  escape: '\x1b',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  end: '\x1b[F',
  pageDown: '\x1b[6~',
  delete: '\x1b[3~',
};
export const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) - 96);
export const pasted = (text) => `\x1b[200~${text}\x1b[201~`;

/** Gives the file's tests the demo's built terminal front end, or the one in `entry`, in a pseudo-terminal whose screen they can read. */
export function useTerminal(demo, entry?: string) {
  const folder = resolve(ROOT, 'dist/apps/demo-e2e', basename(dirname(entry ?? '')));
  const own = entry ? ['--ssr', entry, '--outDir', folder] : [];
  const running = [];
  beforeAll(() => {
    execFileSync('npx', ['vite', 'build', '-c', 'apps/demo/vite.terminal.config.ts', '-l', 'error', ...own], {
      cwd: ROOT,
      env: { ...process.env, NODE_ENV: 'production' },
    });
  });
  afterEach(() => Promise.all(running.splice(0).map((stop) => stop())));

  function start(argument = '', { env = {}, cols = 120, rows = 30 } = {}) {
    const xterm = new Terminal({ cols, rows, allowProposedApi: true });
    // The shell outlives the program, to tell how it ended and what state it left the terminal in.
    const program = `sh -c 'echo "pid $$"; exec "$NODE" "$PROGRAM" ${argument}'`;
    const command = `stty cols ${cols} rows ${rows}; before=$(stty -g); ${program}; echo "exit $?"; [ "$before" = "$(stty -g)" ] && echo "same modes"`;
    const child = spawn('script', ['-qfc', command, '/dev/null'], {
      env: {
        PATH: process.env.PATH,
        SHELL: '/bin/sh',
        TERM: 'xterm-256color',
        LANG: 'en_US.UTF-8',
        NODE: process.execPath,
        PROGRAM: entry ? resolve(folder, 'terminal.js') : TERMINAL,
        KONTOR_URL: demo.server.url,
        ...env,
      },
    });
    let output = '';
    child.stdout.setEncoding('utf8').on('data', (text) => {
      output += text;
      xterm.write(text);
    });
    const ended = once(child, 'close');
    running.push(() => (child.kill('SIGKILL'), ended));
    const screen = () => {
      const { active } = xterm.buffer;
      return Array.from({ length: rows }, (_, row) =>
        active.getLine(active.baseY + row).translateToString(true),
      ).join('\n');
    };
    return {
      xterm,
      screen,
      output: () => output,
      type: (...keys) => void child.stdin.write(keys.join('')),
      signal: (name) => process.kill(Number(/pid (\d+)/.exec(output)[1]), name),
      shows: (text) => eventually(() => expect(screen()).toMatch(text)),
      lacks: (text) => eventually(() => expect(screen()).not.toMatch(text)),
    };
  }

  async function signIn(username, argument = '', options = {}) {
    const terminal = start(argument, options);
    await terminal.shows('Password');
    terminal.type(username, KEY.enter, 'pass', KEY.enter);
    await terminal.lacks('Password');
    return terminal;
  }

  return { start, signIn };
}
