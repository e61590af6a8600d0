import { allOf, ALWAYS, type ContainerModel, type Id, negate, Refusal } from '#core';
import { sql } from '../database/sql.js';
import { from, sourceOf } from '../query/source.js';
import { rule } from '../query/where.js';
import { type Operation, operationOn } from './operation.js';
import { withIds } from './read-record.js';
import { recordMessages } from './refusals.js';

/** Refuses to delete records that others refer to, naming those others' container. */
export async function refuseIfReferenced(
  operation: Operation,
  target: ContainerModel,
  ids: readonly Id[],
): Promise<void> {
  for (const { container, field } of ids.length ? target.referrers : []) {
    const source = sourceOf(operationOn(operation, container));
    const survivors = container === target ? negate(withIds(target, ids)) : ALWAYS;
    const using = rule(source, allOf([{ is: 'in', field, values: ids }, survivors]));
    if ((await operation.database.query(sql`SELECT 1 FROM ${from(source)} WHERE ${using} LIMIT 1`)).length) {
      throw new Refusal(recordMessages.referenced({ title: container.title }), {
        status: 409,
        details: { container: container.name },
      });
    }
  }
}
