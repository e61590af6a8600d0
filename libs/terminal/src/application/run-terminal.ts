import type { TerminalOptions } from './terminal-options.js';

/**
 * Runs the terminal front end against `KONTOR_URL`, signed in by `KONTOR_TOKEN` or by prompt, and ends the
 * process when the user quits. The first argument names a container or a portable tab to start with.
 */
export function runTerminal(options: TerminalOptions): void {
  // React picks its build as it loads, and the one for development draws far more slowly.
  const { env } = process;
  env.NODE_ENV ??= 'production';
  void import('./start.js').then(({ start }) => start(options));
}
