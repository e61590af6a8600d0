import { defineFeature } from '../../kernel/features/feature.js';
import { takeOver } from '../../kernel/migrations/tracks/system-migrations.js';
import { column } from '../../kernel/sql/column-types.js';
import { DraftsController } from './drafts.controller.js';
import { KeepDrafts } from './keep-drafts.js';

/** What was typed and not yet saved. */
export const drafts = defineFeature({
  name: '_drafts',
  comesLast: true,
  tables: [
    {
      name: 'kontor_drafts',
      columns: {
        sessionId: column.integer({ references: { table: 'kontor_sessions', cascade: true } }),
        key: column.text(),
        value: column.text(),
      },
      primaryKey: ['sessionId', 'key'],
    },
  ],
  migrations: [takeOver('kontor_drafts')],
  controllers: [DraftsController],
  providers: [KeepDrafts],
});
