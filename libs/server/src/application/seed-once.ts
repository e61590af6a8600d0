import type { INestApplicationContext } from '@nestjs/common';
import { type KontorOptions, OPTIONS } from '../kernel/features/options.js';
import { APPLICATION, trackOf } from '../kernel/migrations/tracks/tracks.js';
import { Engine } from '../kernel/operation/operation.js';
import { runAsSystem } from '../kernel/session/session.js';
import { identifier, sql } from '../kernel/sql/sql.js';
import { tableOf } from '../kernel/sql/storage.js';
import type { Application } from './create-app.js';

/** Runs the seed unless the database has had it, or holds the application's records already. */
export async function seedOnce(app: INestApplicationContext, { seed }: Application): Promise<void> {
  if (!seed) return;
  const { database, model } = app.get(Engine);
  const { features = [] } = app.get<KontorOptions>(OPTIONS);
  await database.transaction(async () => {
    // A second process waits on this row until the first has finished.
    const claimed = await database.query(
      sql`INSERT INTO kontor_counters (container, field, series, last) VALUES ('', '', 'seed', 1) ON CONFLICT DO NOTHING RETURNING last`,
    );
    if (!claimed.length) return;
    for (const container of model.values()) {
      if (
        trackOf(model, features, container.name) === APPLICATION &&
        (await database.query(sql`SELECT 1 FROM ${identifier(tableOf(container))} LIMIT 1`)).length
      )
        return;
    }
    await runAsSystem(() => seed(app));
  });
}
