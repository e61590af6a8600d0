import { parseArgs } from 'node:util';
import type { INestApplicationContext } from '@nestjs/common';
import { StartupError } from '../kernel/errors/startup-error.js';
import type { Command, CommandContext } from '../kernel/features/command.js';
import { databaseUrlOf } from '../kernel/features/options.js';
import { withAllFeatures } from './built-in-features.js';
import { commandsOf } from './commands.js';
import { type Application, createApp } from './create-app.js';

const usageOf = ({ name, usage = '' }: Command): string => `kontor ${name} ${usage}`.trimEnd();
const helpFor = (commands: readonly Command[]): string =>
  commands.map((command) => `${usageOf(command)}\n    ${command.summary}`).join('\n');

export async function runCommand(
  application: Application,
  [name = '', ...args]: readonly string[],
): Promise<void> {
  const options = withAllFeatures(application);
  const commands = commandsOf(options.features);
  if (['commands', 'help', '--help', '-h'].includes(name)) return console.log(helpFor(commands));
  const command = commands.find((known) => known.name === name);
  if (!command)
    throw new StartupError(
      `There is no command "${name}". The commands are: ${commands.map((known) => known.name).join(', ')}.`,
    );
  if (args.includes('--help')) return console.log(helpFor([command]));

  let app: INestApplicationContext | undefined;
  const open = async (): Promise<INestApplicationContext> =>
    (app ??= await (await createApp(application)).init());
  try {
    await command.run({
      ...readArguments(command, args),
      options,
      databaseUrl: databaseUrlOf(application),
      open,
    });
  } finally {
    await app?.close();
  }
}

function readArguments(command: Command, args: string[]): Pick<CommandContext, 'flags' | 'positionals'> {
  try {
    const { values, positionals } = parseArgs({ args, options: command.flags, allowPositionals: true });
    return { flags: values, positionals };
  } catch (error) {
    throw new StartupError(`${(error as Error).message.split(/\.\s/)[0]}. Usage: ${usageOf(command)}`);
  }
}
