import type { INestApplicationContext } from '@nestjs/common';
import type { ParseArgsConfig } from 'node:util';
import type { KontorOptions } from './options.js';

export interface CommandContext {
  readonly positionals: readonly string[];
  readonly flags: Readonly<Record<string, string | boolean | (string | boolean)[] | undefined>>;
  readonly options: KontorOptions;
  readonly databaseUrl: string;
  /** Starts the application, migrated but not listening and not seeded. It is closed after the command. */
  open(): Promise<INestApplicationContext>;
}

/** A subcommand of `kontor`. A `StartupError` or `Refusal` that it throws is shown as one line. */
export interface Command {
  readonly name: string;
  /** What follows the name in the help, and what the command does. */
  readonly usage: string;
  readonly summary: string;
  readonly flags?: ParseArgsConfig['options'];
  run(context: CommandContext): Promise<void>;
}
