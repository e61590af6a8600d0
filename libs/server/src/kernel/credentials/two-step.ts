import type { Id } from '#core';
import { Injectable } from '@nestjs/common';
import { Secret, TOTP } from 'otpauth';
import { Database } from '../database/database.js';
import { insertInto, sql } from '../sql/sql.js';
import { AuthState } from '../users/auth-state.js';
import { digest } from './secrets.js';

const RECOVERY_CODES = 10;
const PERIOD = 30_000;

const plain = (code: string): string => code.replace(/[\s-]/g, '').toUpperCase();
// 120 random bits: enough that a fast hash protects them.
const newRecoveryCode = (): string =>
  new Secret({ size: 15 }).base32.toLowerCase().replace(/.{6}(?=.)/g, '$&-');

/** The time step that a code belongs to: this one, or its neighbour for a clock that is off. */
function stepOf(secret: string, code: string): number | undefined {
  const token = plain(code);
  const timestamp = Date.now();
  const delta = /^\d{6}$/.test(token) ? new TOTP({ secret }).validate({ token, timestamp, window: 1 }) : null;
  return delta === null ? undefined : Math.floor(timestamp / PERIOD) + delta;
}

/** Two-step sign-in with an authenticator app (TOTP) and recovery codes. Each code works once. */
@Injectable()
export class TwoStep {
  constructor(
    private readonly database: Database,
    private readonly state: AuthState,
  ) {}

  async isOn(userId: Id): Promise<boolean> {
    return typeof (await this.#find(userId))?.step === 'number';
  }

  /** Makes a secret, which counts once `confirm` has seen a code of it. Nothing, where two-step is on already. */
  async begin(
    userId: Id,
    label: string,
    issuer: string,
  ): Promise<{ secret: string; uri: string } | undefined> {
    const secret = new Secret({ size: 20 }).base32;
    const stored = await this.database.write(
      sql`INSERT INTO kontor_two_step ("userId", secret) VALUES (${String(userId)}, ${secret})
          ON CONFLICT ("userId") DO UPDATE SET secret = excluded.secret WHERE kontor_two_step.step IS NULL
          RETURNING "userId"`,
    );
    return stored.length ? { secret, uri: new TOTP({ secret, label, issuer }).toString() } : undefined;
  }

  /** Turns it on and answers with the recovery codes, if the code is right. */
  confirm(userId: Id, code: string): Promise<string[] | undefined> {
    return this.database.transaction(async () => {
      const begun = await this.#find(userId);
      const step = begun?.step === null ? stepOf(begun.secret, code) : undefined;
      if (step === undefined) return undefined;
      await this.database.query(
        sql`UPDATE kontor_two_step SET step = ${step} WHERE "userId" = ${String(userId)}`,
      );
      await this.state.revise();
      return this.renewRecoveryCodes(userId);
    });
  }

  /** Uses a code up, and says of which kind it was. */
  async accept(userId: Id, code: string): Promise<'app' | 'recovery' | undefined> {
    const stored = await this.#find(userId);
    const step = stored && stepOf(stored.secret, code);
    const user = sql`"userId" = ${String(userId)}`;
    const used = await this.database.write(
      step === undefined
        ? sql`DELETE FROM kontor_recovery_codes WHERE ${user} AND hash = ${digest(plain(code))} RETURNING "userId"`
        : sql`UPDATE kontor_two_step SET step = ${step} WHERE ${user} AND step < ${step} RETURNING "userId"`,
    );
    if (!used.length) return undefined;
    return step === undefined ? 'recovery' : 'app';
  }

  renewRecoveryCodes(userId: Id): Promise<string[]> {
    const codes = Array.from({ length: RECOVERY_CODES }, newRecoveryCode);
    const rows = codes.map((code) => [String(userId), digest(plain(code))]);
    return this.database.transaction(async () => {
      await this.#dropRecoveryCodes(userId);
      for (const insert of insertInto('kontor_recovery_codes', ['userId', 'hash'], rows))
        await this.database.query(insert);
      return codes;
    });
  }

  async recoveryCodesLeft(userId: Id): Promise<number> {
    const [row] = await this.database.query(
      sql`SELECT COUNT(*) AS count FROM kontor_recovery_codes WHERE "userId" = ${String(userId)}`,
    );
    return Number(row?.count);
  }

  turnOff(userId: Id): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.query(sql`DELETE FROM kontor_two_step WHERE "userId" = ${String(userId)}`);
      await this.#dropRecoveryCodes(userId);
      await this.state.revise();
    });
  }

  async #dropRecoveryCodes(userId: Id): Promise<void> {
    await this.database.query(sql`DELETE FROM kontor_recovery_codes WHERE "userId" = ${String(userId)}`);
  }

  async #find(userId: Id): Promise<{ secret: string; step: number | null } | undefined> {
    const [row] = await this.database.query<{ secret: string; step: number | null }>(
      sql`SELECT secret, step FROM kontor_two_step WHERE "userId" = ${String(userId)}`,
    );
    return row;
  }
}
