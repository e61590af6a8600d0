import { parseArgs } from 'node:util';
import type { INestApplicationContext } from '@nestjs/common';
import type { Command } from './command.js';
import { COMMANDS } from './commands.js';
import { type Application, createApp } from './create-app.js';
import { databaseUrlOf } from './options.js';
import { StartupError } from './startup-error.js';

const helpFor = (commands: readonly Command[]): string =>
  commands.map(({ name, usage, summary }) => `kontor ${name} ${usage}\n    ${summary}`).join('\n');

export async function runCommand(
  application: Application,
  [name = '', ...args]: readonly string[],
): Promise<void> {
  if (['help', '--help', '-h'].includes(name)) return console.log(helpFor(COMMANDS));
  const command = COMMANDS.find((known) => known.name === name);
  if (!command)
    throw new StartupError(
      `There is no command "${name}". The commands are: ${COMMANDS.map((known) => known.name).join(', ')}.`,
    );
  if (args.includes('--help')) return console.log(helpFor([command]));

  let app: INestApplicationContext | undefined;
  const open = async (): Promise<INestApplicationContext> =>
    (app ??= await (await createApp(application)).init());
  try {
    await command.run({
      ...readArguments(command, args),
      options: application,
      databaseUrl: databaseUrlOf(application),
      open,
    });
  } finally {
    await app?.close();
  }
}

function readArguments(
  { name, usage, flags }: Command,
  args: string[],
): Pick<Parameters<Command['run']>[0], 'flags' | 'positionals'> {
  try {
    const { values, positionals } = parseArgs({ args, options: flags, allowPositionals: true });
    return { flags: values, positionals };
  } catch (error) {
    throw new StartupError(`${(error as Error).message.split(/\.\s/)[0]}. Usage: kontor ${name} ${usage}`);
  }
}
