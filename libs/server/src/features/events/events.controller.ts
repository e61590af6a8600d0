import { defineMessages, LIMITS, Refusal } from '#core';
import { Controller, Get, type OnModuleDestroy, Res } from '@nestjs/common';
import type { Response } from 'express';
import { Route } from '../../kernel/http/route.js';
import { Engine } from '../../kernel/operation/operation.js';
import { currentSession } from '../../kernel/session/session.js';
import { HISTORY_NEWS } from './announcer.js';
import { EventStream } from './event-stream.js';

const messages = defineMessages({
  tooMany: {
    en: 'A user can have at most {max} live connections.',
    de: 'Pro Benutzer sind höchstens {max} Live-Verbindungen möglich.',
    ru: 'Максимум одновременных подключений на пользователя: {max}.',
  },
});

/** Server-sent events about other people's changes, from any server process. */
@Controller('api/desk/events')
export class EventsController implements OnModuleDestroy {
  readonly #streams = new Set<EventStream>();

  constructor(private readonly engine: Engine) {}

  @Get()
  @Route({
    summary: 'Hear of changes that you may see',
    description: 'Server-sent events, each {container, ids}. Without ids, any record may have changed.',
    produces: ['text/event-stream'],
  })
  async openEvents(@Res() response: Response): Promise<void> {
    const session = currentSession();
    await this.engine.database.listen(this.#hear);
    if (
      [...this.#streams].filter((open) => open.session.user?.id === session.user?.id).length >=
      LIMITS.eventStreams
    ) {
      throw new Refusal(messages.tooMany({ max: LIMITS.eventStreams }), { status: 429 });
    }
    if (response.destroyed) return;
    const stream = new EventStream(this.engine, session, response);
    this.#streams.add(stream);
    response.on('close', () => {
      this.#streams.delete(stream);
      stream.close();
    });
  }

  onModuleDestroy(): void {
    for (const stream of this.#streams) stream.close();
  }

  readonly #hear = (message: string | undefined): void => {
    // After a gap in the news, a client that connects again reloads everything.
    if (message === undefined) return this.onModuleDestroy();
    if (!this.#streams.size || !message.startsWith(HISTORY_NEWS)) return;
    const [container = '', ids = ''] = message.slice(HISTORY_NEWS.length).split(':');
    const historyIds = ids.split(',').map(Number);
    for (const stream of this.#streams) stream.hear(container, historyIds);
  };
}
