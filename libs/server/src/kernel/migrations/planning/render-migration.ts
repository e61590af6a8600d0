import { isObject } from '#core';
import type { Migration } from '../steps/migration.js';

/** The source of plain data. Objects take a line for each key down to `levels`, and stay on one line below. */
function literal(value: unknown, levels = 0): string {
  if (Array.isArray(value)) return `[${value.map((item) => literal(item)).join(', ')}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, part]) => {
    const name = /^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key);
    return `${name}: ${literal(part, key === 'id' ? 0 : levels - 1)}`;
  });
  return levels > 0 ? `{\n${entries.join(',\n')}\n}` : `{ ${entries.join(', ')} }`;
}

/** The source of a migration's file, ready for Prettier. Its default export is the migration. */
export function renderMigration(
  { name, after, steps, snapshot, tables }: Migration,
  from = 'kontor/server',
): string {
  const order = after ? `\n  after: ${literal(after)},` : '';
  const shapes = tables ? `\n  tables: [${tables.map((table) => literal(table, 2)).join(',\n')}],` : '';
  return `import { defineMigration } from '${from}';

export default defineMigration({
  name: ${literal(name)},${order}
  steps: ${literal(steps)},
  // The definitions that the steps lead to. The next migration starts from here.
  snapshot: ${literal(snapshot, 3)},${shapes}
});
`;
}
