// Compiles the libraries into dist/libs, which is what the package holds. npm runs this as `prepare`.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';

const cwd = new URL('..', import.meta.url);
// npm sets this variable when it packs a folder, for `npm pack` or for someone who installs by git URL.
const { npm_package_resolved: isPacking, ...env } = process.env;
// It also prepares after installing in a clone, and for `npx kontor` there. Those work from the sources.
const isForClone = env.npm_command === 'exec' || (!isPacking && ['ci', 'install'].includes(env.npm_command));
// Standard output is npm's: scripts read the tarball's name from it.
const node = (...args) => execFileSync(process.execPath, args, { cwd, env, stdio: ['ignore', 2, 2] });

if (!isForClone) {
  node('tools/install.js');
  rmSync(new URL('dist/libs', cwd), { recursive: true, force: true });
  node('node_modules/typescript/bin/tsc', '--project', 'tsconfig.package.json');
}
