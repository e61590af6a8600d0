import { defineFeature } from '../../kernel/features/feature.js';
import { takeOver } from '../../kernel/migrations/tracks/system-migrations.js';
import { column } from '../../kernel/sql/column-types.js';
import { PreferencesController } from './preferences.controller.js';

/** What a front end remembers for each user. */
export const preferences = defineFeature({
  name: '_preferences',
  tables: [
    {
      name: 'kontor_preferences',
      columns: { userId: column.text(), key: column.text(), value: column.text() },
      primaryKey: ['userId', 'key'],
    },
  ],
  migrations: [takeOver('kontor_preferences')],
  controllers: [PreferencesController],
});
