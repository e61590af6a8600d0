import { childrenIn, type ContainerModel, type Values } from '#core';
import { byId, changedFields, isChanged } from '../changes/draft.js';
import type { Operation } from '../operation/operation.js';
import type { Write } from '../rules/write-hook.js';
import { insertInto } from '../sql/sql.js';

const COLUMNS = ['container', 'recordId', 'version', 'at', 'username', 'action', 'before', 'after'];

function filled(container: ContainerModel, record: Values): Values {
  const values: Values = {};
  for (const { name } of container.stored)
    if (record[name] !== null && name !== container.owner?.field.via) values[name] = record[name];
  for (const { name, related } of container.children) {
    const lines = childrenIn(record, name);
    if (lines.length) values[name] = lines.map((line) => storedLine(related, line));
  }
  return values;
}

const storedLine = (container: ContainerModel, line: Values): Values => ({
  id: line.id,
  version: line.version,
  ...filled(container, line),
});

function difference(container: ContainerModel, previous: Values, record: Values): [Values, Values] {
  const [before, after]: [Values, Values] = [{}, {}];
  for (const { name } of changedFields(container, record, previous))
    [before[name], after[name]] = [previous[name], record[name]];
  for (const { name, related } of container.children) {
    const was = childrenIn(previous, name);
    const is = childrenIn(record, name);
    const missingFrom = (lines: Values[], others: Map<unknown, Values>): Values[] =>
      lines
        .filter((values) => isChanged({ container: related, values, previous: others.get(values.id) }))
        .map((line) => storedLine(related, line));
    const from = missingFrom(was, byId(is));
    const to = missingFrom(is, byId(was));
    if (from.length || to.length) [before[name], after[name]] = [from, to];
  }
  return [before, after];
}

/** Records who changed what and when, in the write's own transaction. Answers with the new rows' ids. */
export async function recordHistory(
  { container, database, session }: Operation,
  writes: readonly Write[],
): Promise<number[]> {
  if (container.definition.system === 'log') return [];
  const at = new Date().toISOString();
  const rows = writes.map(({ id, previous, record, action }) => {
    const sides =
      previous && record
        ? difference(container, previous, record)
        : [previous, record].map((side) => side && filled(container, side));
    return [
      container.name,
      String(id),
      record?.version ?? Number(previous?.version) + 1,
      at,
      session.user?.username ?? null,
      action,
      ...sides.map((side) => (side ? JSON.stringify(side) : null)),
    ];
  });
  const ids: number[] = [];
  for (const statement of insertInto('kontor_history', COLUMNS, rows, 'RETURNING id'))
    for (const { id } of await database.query<{ id: number }>(statement)) ids.push(id);
  return ids;
}
