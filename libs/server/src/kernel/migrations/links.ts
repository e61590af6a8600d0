import { foreignKeysOf, withForeignKeys } from '../sql/table-shape.js';
import { attach, constraintsOf, detach } from './schema/attachments.js';
import { restateForeignKeys, verifyReferences } from './schema/foreign-keys.js';
import type { Layout } from './schema/layout.js';
import type { SchemaEditor } from './schema/schema-editor.js';
import { layoutsAfter } from './tracks/holdings.js';
import type { LedgerEntry } from './tracks/ledger.js';

// A link is a foreign key between two tracks, or to or from a plain table. Links are taken off while migrations run
// and put on afterwards, so that tracks can refer to each other whichever runs first.

/** The tables that have links from or to one of `tracks`, each with those links as its only foreign keys. */
function linksOf(ledger: readonly LedgerEntry[], tracks: readonly string[]): Layout[] {
  const layouts = layoutsAfter(ledger);
  return layouts.map((layout) => {
    const links = foreignKeysOf(layout).filter(({ table }) => {
      const track = layouts.find(({ name }) => name === table)?.track ?? '';
      // Only a container has orders.
      const isLink = track !== layout.track || !layout.orders;
      return isLink && (tracks.includes(track) || tracks.includes(layout.track));
    });
    return withForeignKeys(layout, links);
  });
}

export async function unlink(
  { database }: SchemaEditor,
  ledger: readonly LedgerEntry[],
  tracks: readonly string[],
): Promise<void> {
  await detach(
    database,
    linksOf(ledger, tracks).flatMap((layout) => constraintsOf(database, layout)),
  );
}

export async function link(
  editor: SchemaEditor,
  ledger: readonly LedgerEntry[],
  tracks: readonly string[],
): Promise<void> {
  const { database } = editor;
  if (database.dialect.name === 'sqlite')
    for (const layout of layoutsAfter(ledger)) await restateForeignKeys(editor, layout);
  for (const layout of linksOf(ledger, tracks)) {
    await verifyReferences(database, layout);
    await attach(database, constraintsOf(database, layout));
  }
}
