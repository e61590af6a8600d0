import { column, defineFeature } from 'kontor/server';
import { ActivityController } from './activity.controller.js';
import { Activity } from './activity.js';
import { migrations } from './migrations/index.js';

export const activity = defineFeature({
  name: 'activity',
  tables: [
    {
      name: 'activity',
      columns: { container: column.text(), writes: column.integer() },
      primaryKey: ['container'],
    },
  ],
  migrations,
  onWrite: Activity,
  controllers: [ActivityController],
  commands: [
    {
      name: 'activity',
      summary: 'Lists the containers that are written most',
      async run({ open }) {
        const app = await open();
        for (const { container, writes } of await app.get(Activity).busiest(10))
          console.log(`${container}: ${writes}`);
      },
    },
  ],
});
