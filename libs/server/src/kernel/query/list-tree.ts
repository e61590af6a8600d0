import {
  ALWAYS,
  allOf,
  type Condition,
  type FieldModel,
  malformed,
  negate,
  type Page,
  type TreeNode,
} from '#core';
import { recordMessages } from '../errors/refusals.js';
import type { Operation } from '../operation/operation.js';
import { type Sql, sql } from '../sql/sql.js';
import { conditionOf, type ListQuery, selectPage } from './list-records.js';
import { parseId, withIds } from './read-record.js';
import { column, from, type Source, sourceOf, subSource } from './source.js';
import { all, cell, not, where } from './where.js';

/** The visible nodes that match, and those above them. */
function leadingToMatches(source: Source, link: FieldModel, condition: Condition): Sql {
  if (condition === ALWAYS) return where(source);
  const node = subSource(source, source.container);
  const columns = sql`${column(node, 'id')}, ${cell(node, link)}`;
  return sql`${column(source, 'id')} IN (
    WITH RECURSIVE shown (id, parent) AS (
      SELECT ${columns} FROM ${from(node)} WHERE ${where(node, condition)}
      UNION SELECT ${columns} FROM ${from(node)} JOIN shown ON ${column(node, 'id')} = shown.parent WHERE ${where(node)}
    ) SELECT id FROM shown)`;
}

/** One level of a tree. A filter keeps the ancestors of its matches, and a node whose parent is out of sight is a root. */
export async function listTree(
  operation: Operation,
  parent: unknown,
  query: ListQuery,
): Promise<Page<TreeNode>> {
  const { container, database } = operation;
  const link = container.treeParent;
  if (!link) throw malformed(recordMessages.notTree({ title: container.title }));
  const source = sourceOf(operation);
  const condition = conditionOf(operation, query.filter);
  const shown = leadingToMatches(source, link, condition);
  const under = (ids: readonly unknown[]): Sql => where(source, { is: 'in', field: link, values: ids });
  const hasVisibleParent: Condition = {
    is: 'through',
    field: link,
    part: negate({ is: 'empty', field: container.id }),
  };
  const level =
    parent === undefined || parent === null
      ? not(where(source, hasVisibleParent))
      : under([parseId(container, parent)]);

  const { records, total } = await selectPage(operation, { rows: all([shown, level]) }, query);
  const ids = records.map(({ id }) => id);
  if (!ids.length) return { records: [], total };
  const counts = await database.query(
    sql`SELECT ${column(source, link.name)} AS id, COUNT(*) AS count FROM ${from(source)} WHERE ${all([shown, under(ids)])} GROUP BY 1`,
  );
  const matches = await database.query(
    sql`SELECT ${column(source, 'id')} FROM ${from(source)} WHERE ${where(source, allOf([withIds(container, ids), condition]))}`,
  );
  const children = new Map(counts.map(({ id, count }) => [id, count as number]));
  const matching = new Set(matches.map(({ id }) => id));
  return {
    records: records.map((record) => ({
      ...record,
      _tree: { children: children.get(record.id) ?? 0, match: matching.has(record.id) },
    })),
    total,
  };
}
