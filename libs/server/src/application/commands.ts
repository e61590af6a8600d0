import { StartupError } from '../kernel/errors/startup-error.js';
import type { Command } from '../kernel/features/command.js';
import type { Feature } from '../kernel/features/feature.js';
import { BUILT_IN_FEATURES } from './built-in-features.js';

/** `kontor` answers these before it asks the application. */
const RESERVED = ['init', 'texts', 'commands', 'help'];

/** The features' commands. An application's own replaces Kontor's of the same name, so an upgrade never takes one away. */
export function commandsOf(features: readonly Feature[]): Command[] {
  const known = new Map<string, { command: Command; feature: Feature }>();
  for (const feature of features) {
    for (const command of feature.commands ?? []) {
      if (RESERVED.includes(command.name))
        throw new StartupError(
          `The feature "${feature.name}" cannot have a command "${command.name}": the name is reserved.`,
        );
      const other = known.get(command.name)?.feature;
      if (other && !BUILT_IN_FEATURES.includes(other))
        throw new StartupError(
          `The features "${other.name}" and "${feature.name}" both have the command "${command.name}".`,
        );
      known.set(command.name, { command, feature });
    }
  }
  return [...known.values()].map(({ command }) => command);
}
