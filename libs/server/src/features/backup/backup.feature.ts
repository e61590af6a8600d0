import { defineFeature } from '../../kernel/features/feature.js';
import { copy } from '../copy/copy.feature.js';
import { backupCommand, restoreCommand } from './backup.commands.js';

/** Writes the database to one file, and brings it back. */
export const backup = defineFeature({
  name: '_backup',
  needs: [copy],
  commands: [backupCommand, restoreCommand],
});
