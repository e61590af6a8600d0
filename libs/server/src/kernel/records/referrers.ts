import { allOf, ALWAYS, type ContainerModel, fieldOf, groupBy, type Id, negate, Refusal } from '#core';
import { recordMessages } from '../errors/refusals.js';
import { type Operation, operationOn } from '../operation/operation.js';
import { withIds } from '../query/read-record.js';
import { column, from, sourceOf } from '../query/source.js';
import { rule } from '../query/where.js';
import { sql } from '../sql/sql.js';

const rootOf = (container: ContainerModel): ContainerModel => container.owner?.container ?? container;

/** The field that says which record a row is, or is a line of. */
const holderIn = (container: ContainerModel): string => container.owner?.field.via ?? 'id';

/** The references to a container from its own records and from their lines. */
export const innerReferrers = (container: ContainerModel): ContainerModel['referrers'] =>
  container.referrers.filter((referrer) => rootOf(referrer.container) === container);

/**
 * Refuses to delete records that others refer to, naming those others' container.
 * @param leaving the records of the operation's container that go at the same time, with their lines
 */
export async function refuseIfReferenced(
  operation: Operation,
  target: ContainerModel,
  ids: readonly Id[],
  leaving: readonly Id[] = [],
): Promise<void> {
  for (const { container, field } of ids.length ? target.referrers : []) {
    const source = sourceOf(operationOn(operation, container));
    const using = allOf([
      { is: 'in', field, values: ids },
      container === target ? negate(withIds(target, ids)) : ALWAYS,
      leaving.length && rootOf(container) === operation.container
        ? negate({ is: 'in', field: fieldOf(container, holderIn(container)), values: leaving })
        : ALWAYS,
    ]);
    const statement = sql`SELECT 1 FROM ${from(source)} WHERE ${rule(source, using)} LIMIT 1`;
    if ((await operation.database.query(statement)).length) {
      throw new Refusal(recordMessages.referenced({ title: container.title }), {
        status: 409,
        details: { container: container.name },
      });
    }
  }
}

/** An order in which these records can be deleted one by one: each comes after those of them that refer to it. */
export async function referrersFirst(operation: Operation, ids: readonly Id[]): Promise<readonly Id[]> {
  const inner = innerReferrers(operation.container);
  if (!inner.length || ids.length < 2) return ids;
  const links: { holder: Id; target: Id }[] = [];
  for (const { container, field } of inner) {
    const source = sourceOf(operationOn(operation, container));
    const rows = await operation.database.query<(typeof links)[number]>(sql`
      SELECT ${column(source, holderIn(container))} AS holder, ${column(source, field.name)} AS target
      FROM ${from(source)} WHERE ${rule(source, { is: 'in', field, values: ids })}`);
    for (const link of rows) if (link.holder !== link.target) links.push(link);
  }

  const held = groupBy(links, ({ holder }) => holder);
  const waiting = new Map<Id, number>();
  for (const { target } of links) waiting.set(target, (waiting.get(target) ?? 0) + 1);
  const ordered = new Set(ids.filter((id) => !waiting.has(id)));
  for (const id of ordered) {
    for (const { target } of held.get(id) ?? []) {
      waiting.set(target, (waiting.get(target) ?? 0) - 1);
      if (!waiting.get(target)) ordered.add(target);
    }
  }
  // What is left is in a circle, or is used by a record that stays. Deleting it is refused as still in use.
  return [...new Set([...ordered, ...ids])];
}
