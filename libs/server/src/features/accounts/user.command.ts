import { ADMIN, users } from '#core';
import { TwoStep } from '../../kernel/credentials/two-step.js';
import { StartupError } from '../../kernel/errors/startup-error.js';
import { type Command, SWITCH } from '../../kernel/features/command.js';
import { repositoryToken, type SessionRepository } from '../../kernel/records/session-repository.js';
import { SecurityLog } from '../../kernel/security-log/security-log.js';
import { runAsSystem } from '../../kernel/session/session.js';
import { StoredAccess } from '../../kernel/users/stored-access.js';
import { randomPassword } from './first-start.js';

/** The way back in for whoever can reach the database. A password is never an argument, which others could see. */
export const userCommand: Command = {
  name: 'user',
  usage: '<username> [--admin] [--create] [--no-two-step]',
  summary: 'Unlocks a user and resets their password: to KONTOR_PASSWORD, or to a random one',
  flags: { admin: SWITCH, create: SWITCH, 'no-two-step': SWITCH },

  async run({ positionals, flags, open }) {
    const [username, ...extra] = positionals;
    if (!username || extra.length) throw new StartupError(`Usage: kontor user ${userCommand.usage}`);
    const app = await open();
    const repository = app.get<SessionRepository<typeof users>>(repositoryToken(users));
    const given = process.env.KONTOR_PASSWORD;
    const password = given || randomPassword();

    await runAsSystem(() =>
      repository.transaction(async () => {
        const [user] = await app.get(StoredAccess).usersNamed(username);
        if (!user && !flags.create)
          throw new StartupError(`There is no user "${username}". Add --create to make one.`);
        const roles = [...new Set([...(user?.roles ?? []), ...(flags.admin ? [ADMIN] : [])])];
        if (!user) return repository.create({ username, password, roles });
        if (flags['no-two-step']) {
          await app.get(TwoStep).turnOff(user.id);
          await app.get(SecurityLog).record('twoStepOff', user.username);
        }
        const expiresAt = user.expiresAt && Date.parse(user.expiresAt) > Date.now() ? user.expiresAt : null;
        return repository.update(user.id, { password, roles, enabled: true, locked: false, expiresAt });
      }),
    );
    process.stdout.write(`The password of ${username} is ${given ? 'set.' : `now: ${password}`}\n`);
  },
};
