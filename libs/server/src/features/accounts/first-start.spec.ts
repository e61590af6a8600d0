import { defineRole } from '#core';
import { createScratchDatabase, startTestApp } from 'kontor/testing';
import { runCommand } from '../../application/run-command.js';
import { base, PASSWORD } from '../../kernel/sign-in/accounts.fixture.js';
import { initialMigration } from '#server';

let scratch, application, printed;
beforeEach(async () => {
  scratch = await createScratchDatabase();
  application = {
    ...base,
    migrations: [initialMigration(base.containers)],
    databaseUrl: scratch.url,
    firstAdmin: true,
  };
  printed = [];
  jest.replaceProperty(process, 'argv', ['node', 'main.js']);
  jest
    .spyOn(process.stdout, 'write')
    .mockImplementation((text) => Boolean(printed.push(String(text).trim())));
});
afterEach(async () => {
  jest.restoreAllMocks();
  delete process.env.KONTOR_ADMIN_PASSWORD;
  await scratch.drop();
});

async function whileRunning(work) {
  const app = await startTestApp(application);
  try {
    await work(app);
  } finally {
    await app.close();
  }
}
const lastPassword = () => printed.at(-1).split(' ').at(-1);

it('prints a random password once, and makes the default roles once', async () => {
  await whileRunning(async (app) => {
    expect((await (await app.signIn('admin', lastPassword())).delete('/api/roles/OWNER')).status).toBe(200);
  });
  await whileRunning(async (app) => {
    const { body } = await (await app.signIn('admin', lastPassword())).get('/api/roles');
    expect([printed.length, body.map(({ id }) => id)]).toEqual([1, ['ADMIN', 'READER']]);
  });
});

it('keeps the password out of the output of a command, which may be a file', async () => {
  jest.replaceProperty(process, 'argv', ['node', 'main.js', 'export', 'users']);
  const stderr = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  await whileRunning((app) => app.signIn('admin', stderr.mock.lastCall[0].trim().split(' ').at(-1)));
  expect(printed).toEqual([]);
});

it('takes KONTOR_ADMIN_PASSWORD, unless it is weak', async () => {
  process.env.KONTOR_ADMIN_PASSWORD = 'pass';
  await expect(startTestApp(application)).rejects.toThrow(
    'KONTOR_ADMIN_PASSWORD is refused: Must have at least 8',
  );
  process.env.KONTOR_ADMIN_PASSWORD = PASSWORD;
  await whileRunning((app) => app.signIn('admin', PASSWORD));
  expect(printed).toEqual([]);
});

it('does not start with a default role that cannot hold', async () => {
  const roles = [defineRole('ODD', { name: 'Odd', grants: [{ container: 'nothing', level: 'READ' }] })];
  await expect(startTestApp({ ...application, roles })).rejects.toThrow('The role ODD is refused');
});

it('makes and resets a user from the command line, while the server runs', async () => {
  await whileRunning(async (app) => {
    await expect(runCommand(application, ['user', 'eve'])).rejects.toThrow('--create');
    await runCommand(application, ['user', 'eve', '--create', '--admin']);
    const eve = await app.signIn('eve', lastPassword());
    await eve.patch('/api/users/1', { locked: true });
    await runCommand(application, ['user', 'admin', '--no-two-step']);
    expect((await (await app.signIn('admin', lastPassword())).get('/api/users')).status).toBe(200);
  });
});
