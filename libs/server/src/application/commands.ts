import { userCommand } from '../accounts/user.command.js';
import type { Command } from './command.js';

export const COMMANDS: readonly Command[] = [userCommand];
