import type { SavedView, Values } from '#core';
import type { MigrationContext } from '../../kernel/migrations/steps/migration.js';
import type { Renames } from '../../kernel/migrations/steps/renames.js';

function carryView(renames: Renames, container: string, json: string): string {
  const view = JSON.parse(json) as Partial<SavedView>;
  const sort = view.sort?.flatMap(([path, direction]) => {
    const renamed = renames.field(container, path);
    return renamed ? [[renamed, direction]] : [];
  });
  return JSON.stringify({
    ...view,
    filter: view.filter && renames.filter(container, view.filter),
    sort,
    columns: view.columns?.flatMap((path) => renames.field(container, path) ?? []),
  });
}

/** Views follow their container and its fields, and go with them. */
export async function carryViews(renames: Renames, context: MigrationContext): Promise<void> {
  const carried: Values[] = [];
  for await (const row of context.rows('kontor_views')) {
    const old = String(row.container);
    const container = renames.container(old);
    if (container)
      carried.push({ ...row, container, definition: carryView(renames, old, String(row.definition)) });
  }
  // Updated row by row, the views of two containers that swap names would collide in the unique key.
  await context.query('DELETE FROM kontor_views');
  await context.insert('kontor_views', carried);
}
