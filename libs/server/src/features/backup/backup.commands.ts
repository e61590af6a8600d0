import { dirname, join, resolve } from 'node:path';
import { parseDatabaseUrl } from '../../kernel/database/database-url.js';
import { StartupError } from '../../kernel/errors/startup-error.js';
import type { Command } from '../../kernel/features/command.js';

const named = (start: string): string => `${start}-${new Date().toISOString().replace(/[:.]/g, '-')}.backup`;

export const backupCommand: Command = {
  name: 'backup',
  usage: '[file]',
  summary: 'Writes a consistent copy of the database to one file, also while the server runs',
  async run({ positionals, databaseUrl }) {
    const file = resolve(positionals[0] ?? named('kontor'));
    const { backUp } = await import('./backup.js');
    await backUp(databaseUrl, file, console.log);
    console.log(`Backed up to ${file}.`);
  },
};

export const restoreCommand: Command = {
  name: 'restore',
  usage: '<file>',
  summary: 'Replaces the database with a backup. Stop the servers first',
  async run({ positionals: [given], options, databaseUrl }) {
    if (!given) throw new StartupError('Name the backup: kontor restore <file>');
    const file = resolve(given);
    const target = parseDatabaseUrl(databaseUrl);
    const keepIn = join(dirname(target.kind === 'sqlite' ? target.file : file), named('before-restore'));
    const { restore } = await import('./restore.js');
    await restore(databaseUrl, file, options.migrations, keepIn, console.log, options.features);
    console.log(`Restored ${target.description} from ${file}.`);
  },
};
