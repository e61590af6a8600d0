import { type Application, runApplication } from 'kontor/server';
import { createScratchDatabase, startTestApp, type TestApp, TestClient } from 'kontor/testing';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { TOTP } from 'otpauth';
import { ask, type Kind, type Recording, RELEASES } from './release.fixture.js';

const KINDS: Kind[] = process.env.TEST_POSTGRES_URL ? ['sqlite', 'postgres'] : ['sqlite'];
/** A later release may say more about accounts. About the application's records it says just the same. */
const MAY_SAY_MORE = / \/api\/(auth|access|users|roles|securityLog|desk\/views)\b/;

let folder: string;
let cleanUps: (() => Promise<void>)[];

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'kontor-release-'));
  cleanUps = [];
});
afterEach(async () => {
  jest.restoreAllMocks();
  jest.useRealTimers();
  for (const cleanUp of cleanUps) await cleanUp();
  rmSync(folder, { recursive: true });
});

/** Sets the date to just after the recording, so that nothing in it ever expires. Timers stay real. */
function returnTo({ at }: Recording): void {
  jest.useFakeTimers({
    now: Date.parse(at) + 2 * 60_000,
    doNotFake: [
      ...['hrtime', 'nextTick', 'performance', 'queueMicrotask'],
      ...['Immediate', 'Interval', 'Timeout'].flatMap((timer) => [`set${timer}`, `clear${timer}`]),
    ],
  });
}

async function emptyDatabase(kind: Kind): Promise<string> {
  const { url, drop } = await createScratchDatabase(kind === 'sqlite' ? '' : process.env.TEST_POSTGRES_URL);
  cleanUps.push(drop);
  return url;
}

describe.each(RELEASES)('release $version', (release) => {
  let application: Application;
  let recording: Recording;

  beforeAll(async () => {
    application = await release.application();
  });

  function recall(kind: Kind): void {
    recording = release.recording(kind);
    returnTo(recording);
  }

  async function opened(databaseUrl: string, work: (app: TestApp) => Promise<void>): Promise<void> {
    const app = await startTestApp({ ...application, databaseUrl });
    await work(app).finally(() => app.close());
  }

  async function kontor(databaseUrl: string, ...args: string[]): Promise<void> {
    const argv = jest.replaceProperty(process, 'argv', ['node', 'main.js', ...args]);
    jest.spyOn(console, 'log').mockReturnValue();
    jest.spyOn(process, 'exit').mockImplementation(() => {
      throw new Error(`kontor ${args.join(' ')} failed.`);
    });
    await runApplication({ ...application, databaseUrl }).finally(() => argv.restore());
  }

  async function answersTheSame({ url }: TestApp): Promise<void> {
    for (const [question, answer] of Object.entries(recording.answers)) {
      const today = { question, ...(await ask(url, recording.readers, question)) };
      if (MAY_SAY_MORE.test(question)) expect(today).toMatchObject({ question, ...answer });
      else expect(today).toEqual({ question, ...answer });
    }
  }

  async function signsIn({ anonymous }: TestApp): Promise<void> {
    const { password, twoStep } = recording;
    const statusOf = async (username: string, code?: string) =>
      (await anonymous.post('/api/auth/login', { username, password, code })).status;

    expect(await statusOf('clerk')).toBe(200);
    expect(await statusOf('auditor', new TOTP({ secret: twoStep.secret }).generate())).toBe(200);
    expect(await statusOf('auditor', twoStep.recoveryCodes[0])).toBe(200);
    expect(await statusOf('auditor')).toBe(401);
    expect(await statusOf('auditor', twoStep.usedCode)).toBe(401);
  }

  async function writesOn({ url }: TestApp): Promise<void> {
    const admin = new TestClient(url, recording.readers.admin);
    const lines = [{ description: 'Milk', quantity: 7, price: '1.15' }];

    const created = await admin.post('/api/invoices', { customerId: 1, lines });
    expect(created.body).toMatchObject({ id: 4, total: '8.05', lines: [{ id: 5 }] });
    expect((await admin.post('/api/invoices/4/actions/send')).body.number).toBe('INV-000003');
    expect((await admin.post('/api/invoices/3/restore', { version: 2 })).body).toMatchObject({
      number: 'INV-000002',
      total: '36.20',
      lines: [{ description: 'Tea', quantity: 2 }],
    });

    // A form that was opened at the first version is merged through the stored history.
    const stale = await admin.put('/api/customers/1', { version: 1, name: 'Ecole Muller', active: false });
    expect(stale.body).toMatchObject({ version: 3, name: 'École Müller', active: false });

    expect((await admin.post('/api/customers', { name: 'harbour' })).status).toBe(409);
    expect((await admin.delete('/api/customers/2')).status).toBe(409);
    await admin.post('/api/customers', { name: 'Crème & Co' });
    expect((await admin.get('/api/customers', { filter: { q: 'creme' } })).body).toMatchObject([{ id: 3 }]);
  }

  const isWhole = (databaseUrl: string): Promise<void> =>
    opened(databaseUrl, async (app) => {
      await answersTheSame(app);
      await signsIn(app);
      await writesOn(app);
    });

  describe.each(KINDS)('its %s database', (kind) => {
    let stored: string;

    beforeEach(async () => {
      recall(kind);
      stored = await emptyDatabase(kind);
      await release.load(stored);
    });

    test('opens whole', () => isWhole(stored));

    test('opens a second time', async () => {
      await opened(stored, answersTheSame);
      await isWhole(stored);
    });

    describe.each(['before', 'after'])('%s its first start', (when) => {
      beforeEach(async () => {
        if (when === 'after') await opened(stored, answersTheSame);
      });

      test.each(KINDS)('is backed up, and restored into %s', async (targetKind) => {
        const target = await emptyDatabase(targetKind);
        await kontor(stored, 'backup', join(folder, 'today.backup'));
        await kontor(target, 'restore', join(folder, 'today.backup'));
        await isWhole(target);
      });

      test.each(KINDS)('is copied into %s', async (targetKind) => {
        const target = await emptyDatabase(targetKind);
        await kontor(target, 'copy', `--from=${stored}`);
        await isWhole(target);
      });
    });
  });

  describe.each<Kind>(['sqlite', 'postgres'])('its backup of %s', (kind) => {
    let file: string;

    beforeEach(() => {
      recall(kind);
      file = join(folder, 'released.backup');
      writeFileSync(file, gunzipSync(readFileSync(release.path(`${kind}/backup.gz`))));
    });

    test.each(KINDS)('is restored into an empty %s database', async (targetKind) => {
      const target = await emptyDatabase(targetKind);
      await kontor(target, 'restore', file);
      await isWhole(target);
    });

    test.each(KINDS)('replaces a %s database of today', async (targetKind) => {
      const target = await emptyDatabase(targetKind);
      await opened(target, async (app) => void (await app.signInAs('ADMIN')));
      await kontor(target, 'restore', file);
      await isWhole(target);
    });
  });
});
