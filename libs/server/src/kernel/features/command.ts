import type { INestApplicationContext } from '@nestjs/common';
import type { ParseArgsConfig } from 'node:util';
import type { KontorOptions } from './options.js';

export interface CommandContext {
  /** The arguments that are not flags. */
  readonly positionals: readonly string[];
  readonly flags: Readonly<Record<string, string | boolean | (string | boolean)[] | undefined>>;
  /** @internal Their `features` are complete and in order, with Kontor's own. */
  readonly options: KontorOptions;
  readonly databaseUrl: string;
  /** Starts the application, migrated but not listening and not seeded. It is closed after the command. */
  open(): Promise<INestApplicationContext>;
}

/** A flag that takes no value. */
export const SWITCH = { type: 'boolean' } as const;

/** A subcommand of `kontor`. A `Refusal` that it throws is shown as one line. */
export interface Command {
  readonly name: string;
  /** What follows the name in the help: `<file> [--all]`. */
  readonly usage?: string;
  /** What the command does, in a line. */
  readonly summary: string;
  /** As for Node's `parseArgs`: `{ all: { type: 'boolean' } }`. Any other flag is refused. */
  readonly flags?: ParseArgsConfig['options'];
  run(context: CommandContext): Promise<void> | void;
}
