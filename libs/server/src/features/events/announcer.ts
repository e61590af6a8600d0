import { Injectable } from '@nestjs/common';
import { Database } from '../../kernel/database/database.js';
import type { OnWrite, WriteBatch } from '../../kernel/rules/write-hook.js';

/** Starts the broadcast that names new history rows. */
export const HISTORY_NEWS = 'history:';

/** Tells every server process of new history rows, once they are committed. Each listener reads them under their own access. */
@Injectable()
export class Announcer implements OnWrite {
  constructor(private readonly database: Database) {}

  async onWrite({ container, historyIds }: WriteBatch): Promise<void> {
    if (historyIds.length)
      await this.database.broadcast(`${HISTORY_NEWS}${container.name}:${historyIds.join()}`);
  }
}
