// Installs the dependencies when they are missing or the lock file has changed, so that
// `npm start` and `npm test` work from a bare clone. It uses nothing but Node itself.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const packagesIn = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8')).packages;

function isInstalled() {
  // npm writes this file last, so an interrupted install does not count.
  if (!existsSync(new URL('node_modules/.package-lock.json', root))) return false;
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, wanted]) => !path || wanted.optional || installed[path]?.version === wanted.version,
  );
}

if (!isInstalled()) {
  console.log('Installing dependencies. Where SQLite has to be compiled, this takes a few minutes.');
  const { status } = spawnSync('npm ci --include=dev', { cwd: root, stdio: 'inherit', shell: true });
  process.exit(status ?? 1);
}
