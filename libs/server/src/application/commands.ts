import { userCommand } from '../accounts/user.command.js';
import { exportCommand, importCommand } from '../transfer/commands.js';
import type { Command } from './command.js';

export const COMMANDS: readonly Command[] = [userCommand, importCommand, exportCommand];
