import type { Model } from '#core';
import { Database } from '../kernel/database/database.js';
import { databaseUrlOf, type KontorOptions } from '../kernel/features/options.js';
import { migrate } from '../kernel/migrations/migrate.js';

async function openMigrated(model: Model, options: KontorOptions): Promise<Database> {
  const database = await Database.open(databaseUrlOf(options));
  try {
    await migrate(database, model, options.migrations, options);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** Opens an application's database. Nest gives up at the first provider that fails, and neither waits for the others nor closes them. */
export class DatabaseOpener {
  #opening: Promise<Database> | undefined;
  #isAbandoned = false;

  open(model: Model, options: KontorOptions): Promise<Database> {
    if (this.#isAbandoned) throw new Error('The start has failed.');
    return (this.#opening = openMigrated(model, options));
  }

  /** Leaves nothing open or running after a failed start. */
  async abandon(): Promise<void> {
    this.#isAbandoned = true;
    await this.#opening?.then((database) => database.close()).catch(() => undefined);
  }
}
