// `npm run pin-release` writes releases/<version>, with the release's own package. CONTRIBUTING.md says how.
import { createScratchDatabase } from 'kontor/testing';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CHECKOUT, Folder, PASSWORD } from '../folder.fixture.js';
import { ask, kindOf, Release } from './release.fixture.js';
import { fill, GENERATE, QUESTIONS } from './sample-office.fixture.js';

const released = new Folder(process.env.RELEASE_CHECKOUT ?? CHECKOUT);
const { version } = JSON.parse(released.read('package.json'));

async function pinProgram(office: Folder, target: Folder): Promise<void> {
  await released.run(`npm pack --pack-destination ${office.path}/..`);
  await office.install(`npm init -y && npm install ../kontor-${version}.tgz && npx kontor init`);
  await office.run(GENERATE);
  await office.run('npm run lint && npm run typecheck && npm test && npm run build');
  await office.run(
    `mkdir ${target.path}/workspace && cp -r apps package.json nx.json .prettierrc ${target.path}/workspace`,
  );

  const demo = "apps/demo/src ':!*.spec.ts' ':!*.fixture.ts' 'apps/demo-e2e/src/*/app.tsx'";
  await released.run(`git archive --output=${target.path}/demo.tar.gz HEAD ${demo}`);

  const { publicNames, readPackage } = await import('../../../../tools/public-names.js');
  target.write('public-names.txt', `${publicNames(readPackage(released.path)).join('\n')}\n`);
}

function dumpOf(url: string): string {
  if (kindOf(url) === 'sqlite') return `sqlite3 ${url.slice('sqlite:'.length)} .dump`;
  // Without comments, psql's own commands, and settings that older servers do not know.
  return `pg_dump --inserts --no-owner --no-privileges --no-comments ${url} | grep -vE '^(--|SET |\\\\(un)?restrict |$)'`;
}

/** One answer to a line. */
function asJson({ answers, ...rest }): string {
  const lines = (values: object): string =>
    Object.entries(values)
      .map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`)
      .join(',\n');
  return `{\n${lines(rest)},\n"answers": {\n${lines(answers)}\n}}\n`;
}

async function pinData(office: Folder, target: Folder, databaseUrl: string): Promise<void> {
  const kind = kindOf(databaseUrl);
  const env = { DATABASE_URL: databaseUrl };
  await office.serving(
    'npm run serve',
    async (url) => {
      const held = await fill(url);
      const answers = {};
      for (const question of QUESTIONS) answers[question] = await ask(url, held.readers, question);
      const at = new Date().toISOString();
      target.write(`${kind}/recording.json`, asJson({ at, password: PASSWORD, ...held, answers }));
    },
    env,
  );
  await office.run(`npx kontor backup ${kind}.backup`, env);
  await office.run(`gzip -9n < ${kind}.backup > ${target.path}/${kind}/backup.gz`);
  await office.run(`set -o pipefail; ${dumpOf(databaseUrl)} > ${target.path}/${kind}/database.sql`);
}

test(`pins ${version}`, async () => {
  const path = new Release(version).path('');
  if (existsSync(path)) throw new Error(`${version} is pinned already, and stays as it is.`);
  if (!process.env.TEST_POSTGRES_URL) throw new Error('Set TEST_POSTGRES_URL to a PostgreSQL server.');

  const scratch = mkdtempSync(join(tmpdir(), 'kontor-pin-'));
  const office = new Folder(join(scratch, 'office'));
  const target = new Folder(join(scratch, version));
  const postgres = await createScratchDatabase();
  try {
    await pinProgram(office, target);
    await pinData(office, target, `sqlite:${join(scratch, 'office.sqlite')}`);
    await pinData(office, target, postgres.url);
    await target.run(`cp -r . ${path}`);
  } finally {
    await postgres.drop();
    rmSync(scratch, { recursive: true, force: true });
  }
});
