import { Injectable } from '@nestjs/common';
import { type OnWrite, PlainSql, runAsSystem, type WriteBatch } from 'kontor/server';

export interface Count {
  readonly container: string;
  readonly writes: number;
}

/** Counts the writes of each container. */
@Injectable()
export class Activity implements OnWrite {
  constructor(private readonly sql: PlainSql) {}

  async onWrite({ container, writes }: WriteBatch): Promise<void> {
    await runAsSystem(
      () => this.sql.execute`
        INSERT INTO activity (container, writes) VALUES (${container.name}, ${writes.length})
        ON CONFLICT (container) DO UPDATE SET writes = activity.writes + excluded.writes`,
    );
  }

  busiest(limit: number): Promise<Count[]> {
    return runAsSystem(
      () => this.sql.query<Count>`
        SELECT container, writes FROM activity ORDER BY writes DESC, container LIMIT ${limit}`,
    );
  }
}
