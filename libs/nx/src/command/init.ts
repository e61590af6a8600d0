import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { checkApplicationName } from '../application/projects.js';
import { BadInput } from '../bad-input.js';
import { type Manifest, readManifest } from '../own-package.js';
import { applicationsIn, runNx } from './workspace-folder.js';

const USAGE = 'Usage: kontor init [name]';
const NX_JSON = `{
  "$schema": "./node_modules/nx/schemas/nx-schema.json",
  "analytics": false,
  "neverConnectToCloud": true,
  "useDaemonProcess": false,
  "tui": { "enabled": false }
}
`;
const NEXT = `
Next:
  npx nx g kontor:workspace invoices --fields=title:text:required,amount:money,due:date
  npm start
  npm test`;

/** A tarball from elsewhere moves in, so that colleagues and Docker can install it too. */
function ownCopy(folder: string, source: string): string {
  const tarball = resolve(folder, source.replace(/^file:/, ''));
  if (!/^file:.*\.tgz$/.test(source) || !relative(folder, tarball).startsWith('..') || !existsSync(tarball))
    return source;
  mkdirSync(join(folder, 'vendor'), { recursive: true });
  copyFileSync(tarball, join(folder, 'vendor', basename(tarball)));
  return `file:vendor/${basename(tarball)}`;
}

function createWorkspace(folder: string, { main, ...manifest }: Manifest): Manifest {
  writeFileSync(join(folder, 'nx.json'), NX_JSON);
  const files = readdirSync(folder);
  if (!files.some((file) => /^(\.prettierrc|prettier\.config)/.test(file)))
    writeFileSync(join(folder, '.prettierrc'), '{ "singleQuote": true, "printWidth": 110 }\n');
  // `npm init` names an index.js that is not there, and says that it is CommonJS.
  const hasCode = main !== undefined && existsSync(join(folder, main));
  return { ...manifest, ...(hasCode ? { main } : { type: 'module' }), private: true };
}

/** Makes a folder in which Kontor is installed an Nx workspace, and gives it an application. */
export function init(folder: string, [name = 'office', ...rest]: readonly string[]): void {
  if (name === '--help')
    return console.log(`${USAGE}\n    The application is apps/office unless it is named.`);
  if (rest.length || name.startsWith('-')) throw new BadInput(USAGE);
  checkApplicationName(name);
  const [present] = applicationsIn(folder);
  if (present)
    throw new BadInput(
      `${present.root} is here already. "npm install" completes it, and "npx nx g kontor:application <name>" adds another.`,
    );
  const path = join(folder, 'package.json');
  let manifest = existsSync(path) ? readManifest(path) : {};
  const source = manifest.dependencies?.kontor;
  if (!source)
    throw new BadInput(
      'Install Kontor in this folder first: "npm init -y && npm install <tarball or git URL>".',
    );

  if (!existsSync(join(folder, 'nx.json'))) manifest = createWorkspace(folder, manifest);
  manifest.dependencies = { ...manifest.dependencies, kontor: ownCopy(folder, source) };
  writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
  if (!runNx(folder, ['generate', 'kontor:application', name, '--no-interactive']))
    throw new BadInput('The application is not complete, for the reason above.');
  console.log(NEXT);
}
