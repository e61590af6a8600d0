import { containerOf, type Model, type SecurityEvent, securityLog } from '#core';
import { Inject, Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import { MODEL } from '../model/model-token.js';
import { InjectSessionRepository, SessionRepository } from '../records/session-repository.js';
import { requestSession } from '../session/request-session.js';
import { runAsSystem } from '../session/session.js';
import { identifier, sql } from '../sql/sql.js';
import { tableOf } from '../sql/storage.js';
import { Background } from './background.js';

/** How many failures and refusals a minute are logged, from one user or address and in all. */
const PER_SOURCE = 30;
const PER_MINUTE = 300;

const clip = (text: string | undefined, max: number): string | undefined =>
  text && text.length > max ? `${[...text].slice(0, max - 1).join('')}…` : text;

function actorName(): string | undefined {
  const session = requestSession();
  return (session?.signIn?.viewer ?? session?.user ?? session?.signIn?.principal)?.username;
}

@Injectable()
export class SecurityLog {
  readonly #counts = new Map<string, number>();
  #minute = 0;
  #noted = 0;
  #omitted = 0;

  constructor(
    @Inject(MODEL) private readonly model: Model,
    @InjectSessionRepository(securityLog) private readonly entries: SessionRepository<typeof securityLog>,
    private readonly database: Database,
    private readonly background: Background,
  ) {}

  /** Logs something done. In a transaction, the entry stands or falls with it. */
  async record(event: SecurityEvent, detail?: string, username = actorName()): Promise<void> {
    const address = requestSession()?.address;
    await runAsSystem(() =>
      this.entries.create({ event, username: clip(username, 255), detail: clip(detail, 10_000), address }),
    );
  }

  /** Logs something refused. Anyone can cause that at any rate, so past a limit it is only counted. */
  note(event: SecurityEvent, detail?: string, username = actorName()): void {
    const minute = Math.floor(Date.now() / 60_000);
    if (minute !== this.#minute) {
      [this.#minute, this.#noted] = [minute, 0];
      this.#counts.clear();
    }
    const source = actorName() ?? requestSession()?.address ?? '';
    const count = this.#counts.get(source) ?? 0;
    if (count >= PER_SOURCE || this.#noted >= PER_MINUTE) {
      this.#omitted++;
      return;
    }
    this.#counts.set(source, count + 1);
    this.#noted++;
    this.background.run(this.database.detached(() => this.record(event, clip(detail, 300), username)));
  }

  /** Logs how many entries were left out, and drops those older than `days`. */
  async sweep(days: number): Promise<void> {
    const omitted = this.#omitted;
    this.#omitted = 0;
    if (omitted) await this.record('entriesOmitted', String(omitted));
    const oldest = new Date(Date.now() - days * 86_400_000).toISOString();
    const table = identifier(tableOf(containerOf(this.model, securityLog)));
    await this.database.write(sql`DELETE FROM ${table} WHERE "at" < ${oldest}`);
  }
}
