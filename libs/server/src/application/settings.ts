import { StartupError } from '../kernel/errors/startup-error.js';

const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'] as const;

export interface Settings {
  readonly host: string;
  readonly port: number;
  readonly logLevel: (typeof LOG_LEVELS)[number];
}

function refuse(name: string, expected: string): never {
  throw new StartupError(`${name} must be ${expected}, not "${process.env[name]}".`);
}

/** The server's settings from the environment. A wrong one stops the start. An empty one counts as unset. */
export function readSettings(): Settings {
  const { HOST, PORT, KONTOR_LOG_LEVEL } = process.env;
  const port = /^\d{1,5}$/.test(PORT || '3000') ? Number(PORT || 3000) : NaN;
  if (!(port <= 65_535)) refuse('PORT', 'a number from 0 to 65535');
  // A person at a terminal wants the address and what goes wrong, not a line for each request.
  const wanted = KONTOR_LOG_LEVEL || (process.stdout.isTTY ? 'warn' : 'info');
  const logLevel =
    LOG_LEVELS.find((level) => level === wanted) ??
    refuse('KONTOR_LOG_LEVEL', `one of ${LOG_LEVELS.join(', ')}`);
  return { host: HOST || '127.0.0.1', port, logLevel };
}
