import { userCommand } from '../accounts/user.command.js';
import { backupCommand, restoreCommand } from '../backup/backup.commands.js';
import { copyCommand } from '../copy/copy.command.js';
import { exportCommand, importCommand } from '../transfer/commands.js';
import type { Command } from './command.js';

export const COMMANDS: readonly Command[] = [
  userCommand,
  importCommand,
  exportCommand,
  copyCommand,
  backupCommand,
  restoreCommand,
];
