import { type Id, users } from '#core';
import { Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import { InjectSessionRepository, SessionRepository } from '../records/session-repository.js';
import { sql } from '../sql/sql.js';
import { StoredAccess } from './stored-access.js';
import { type UserDetails, UserDetailsService } from './user-details.js';

/** The users of the `users` container. Their hashes lie in a table that no route reads. */
@Injectable()
export class StoredUserDetailsService extends UserDetailsService {
  constructor(
    private readonly database: Database,
    private readonly stored: StoredAccess,
    @InjectSessionRepository(users) private readonly repository: SessionRepository<typeof users>,
  ) {
    super();
  }

  async loadUserByUsername(username: string): Promise<UserDetails | undefined> {
    const [user] = await this.stored.usersNamed(username);
    if (!user) return undefined;
    const [password] = await this.database.query<{ hash: string }>(
      sql`SELECT hash FROM kontor_passwords WHERE "userId" = ${String(user.id)}`,
    );
    return { ...user, passwordHash: password?.hash };
  }

  override async updatePassword(
    user: UserDetails,
    hash: string,
    reason: 'change' | 'upgrade',
  ): Promise<void> {
    if (reason === 'upgrade') {
      // An upgrade must not undo a change that overtook it.
      await this.database.write(
        sql`UPDATE kontor_passwords SET hash = ${hash} WHERE "userId" = ${String(user.id)} AND hash = ${user.passwordHash}`,
      );
      return;
    }
    await this.storeHash(user.id, hash);
    if (user.mustChangePassword) await this.repository.update(Number(user.id), { mustChangePassword: false });
  }

  async storeHash(userId: Id, hash: string | undefined): Promise<void> {
    await this.database.write(
      hash === undefined
        ? sql`DELETE FROM kontor_passwords WHERE "userId" = ${String(userId)}`
        : sql`INSERT INTO kontor_passwords ("userId", hash) VALUES (${String(userId)}, ${hash})
              ON CONFLICT ("userId") DO UPDATE SET hash = excluded.hash`,
    );
  }
}
