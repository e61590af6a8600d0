import { StartupError } from '../../kernel/errors/startup-error.js';
import type { Command } from '../../kernel/features/command.js';

export const copyCommand: Command = {
  name: 'copy',
  usage: '--from=<url>',
  summary: 'Fills the empty database from an existing one, or from another Kontor database',
  flags: { from: { type: 'string' } },
  async run({ flags, options, databaseUrl }) {
    if (typeof flags.from !== 'string')
      throw new StartupError('Name the source: kontor copy --from=sqlite:<file> or --from=postgres://…');
    const { copyDatabase } = await import('./copy-database.js');
    const rows = await copyDatabase(flags.from, databaseUrl, options, console.log);
    console.log(`Copied ${rows.toLocaleString('en')} rows. Every table has as many as its source.`);
  },
};
