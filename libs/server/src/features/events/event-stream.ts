import { type ChangeEvent, containerOf } from '#core';
import type { Response } from 'express';
import { beginOperation, type Engine } from '../../kernel/operation/operation.js';
import { runInSession, type Session } from '../../kernel/session/session.js';
import { visibleChanges } from './visible-changes.js';

const GATHER_MILLISECONDS = 100;
/** Often enough for proxies, which close a silent connection after a minute. */
const HEARTBEAT_MILLISECONDS = 25_000;

/** One open connection that is told of changes, under its user's access as it is at that moment. */
export class EventStream {
  #pending = new Map<string, number[]>();
  #timer: NodeJS.Timeout | undefined;
  readonly #heartbeat = setInterval(() => {
    this.response.write(':\n\n');
    // Also notices a sign-in that has ended.
    this.#schedule();
  }, HEARTBEAT_MILLISECONDS);

  constructor(
    private readonly engine: Engine,
    readonly session: Session,
    private readonly response: Response,
  ) {
    response.writeHead(200, {
      'Content-Type': 'text/event-stream',
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
    });
    response.write('retry: 2000\n\n');
  }

  hear(container: string, historyIds: readonly number[]): void {
    if (!this.#pending.get(container)?.push(...historyIds)) this.#pending.set(container, [...historyIds]);
    this.#schedule();
  }

  close(): void {
    clearInterval(this.#heartbeat);
    clearTimeout(this.#timer);
    this.response.end();
  }

  #schedule(): void {
    // The client connects again by itself, and then reloads what it shows.
    this.#timer ??= setTimeout(() => void this.#flush().catch(() => this.close()), GATHER_MILLISECONDS);
  }

  async #flush(): Promise<void> {
    const pending = this.#pending;
    this.#pending = new Map();
    const user = this.session.refresh ? await this.session.refresh() : this.session.user;
    if (!user || this.response.writableNeedDrain) return this.close();

    const events: ChangeEvent[] = [];
    for (const [name, historyIds] of pending) {
      const container = containerOf(this.engine.model, name);
      if (!user.policy.canSee(container, container.id)) continue;
      events.push(
        ...(await runInSession({ ...this.session, user }, () =>
          visibleChanges(beginOperation(this.engine, container), historyIds),
        )),
      );
    }
    if (this.response.writableEnded) return;
    for (const event of events) this.response.write(`data: ${JSON.stringify(event)}\n\n`);
    this.#timer = undefined;
    if (this.#pending.size) this.#schedule();
  }
}
