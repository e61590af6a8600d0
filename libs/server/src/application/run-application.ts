import { DefinitionError, Refusal } from '#core';
import { StartupError } from '../kernel/errors/startup-error.js';
import type { Application } from './create-app.js';
import { serve, type ServeOptions } from './serve.js';

/**
 * The whole of an application's `main.ts`. Without arguments it migrates, seeds and serves on `HOST` and `PORT`;
 * with them it runs that `kontor` command. A failure is one line, and ends the process.
 */
export async function runApplication(application: Application, options: ServeOptions = {}): Promise<void> {
  const args = process.argv.slice(2);
  try {
    if (args.length) await (await import('./run-command.js')).runCommand(application, args);
    else await serve(application, options);
  } catch (error) {
    const isExpected =
      error instanceof StartupError || error instanceof DefinitionError || error instanceof Refusal;
    console.error(isExpected ? error.message : error);
    process.exit(1);
  }
}
