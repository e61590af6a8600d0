import { defineFeature } from '../../kernel/features/feature.js';
import { takeOver } from '../../kernel/migrations/tracks/system-migrations.js';
import { column } from '../../kernel/sql/column-types.js';
import { carryViews } from './carry-views.js';
import { ViewsController } from './views.controller.js';

/** Named filters with their sort and columns. */
export const savedViews = defineFeature({
  name: '_saved-views',
  tables: [
    {
      name: 'kontor_views',
      columns: {
        id: column.serial(),
        userId: column.text(),
        container: column.text(),
        name: column.text(),
        sharedWith: column.text({ nullable: true }),
        // JSON: `{filter, sort, columns}`, in the terms of a list request.
        definition: column.text(),
      },
      primaryKey: ['id'],
      indexes: [{ columns: ['container', 'userId', 'name'], unique: true }],
    },
  ],
  migrations: [takeOver('kontor_views')],
  onRename: carryViews,
  controllers: [ViewsController],
});
