import { BadInput } from '../bad-input.js';
import { OWN_MANIFEST } from '../own-package.js';
import { init } from './init.js';
import { runInApplication } from './run-in-application.js';

const HELP = `Usage: kontor <command> [--project=<application>]

  init [name]   make this folder an Nx workspace with an application
  texts         list Kontor's texts for a translator
  user          manage accounts
  import        read a file into a container
  export        write a container's records to a file
  copy          fill the empty database from another one
  backup        write a backup of the database
  restore       bring a backup back
  commands      list the application's commands, with those of its own features

"kontor <command> --help" says more. Commands work on the database in DATABASE_URL.
Code is written by generators: "npx nx list kontor" names them.`;

/** The `kontor` command. */
export async function main(args: readonly string[]): Promise<void> {
  const [command = '--help', ...rest] = args;
  try {
    if (['--help', '-h', 'help'].includes(command)) console.log(HELP);
    else if (['--version', '-v'].includes(command)) console.log(OWN_MANIFEST.version);
    else if (command === 'init') init(process.cwd(), rest);
    else await runInApplication(process.cwd(), args);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
