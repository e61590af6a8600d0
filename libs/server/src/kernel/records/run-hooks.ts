import { childrenIn, type ContainerModel, type Values } from '#core';
import { type Draft, isChanged, type Part, partsOf, removedLines } from '../changes/draft.js';
import { filterContext, type Operation } from '../operation/operation.js';
import { applyValues } from './apply-values.js';
import { parseInput } from './parse-input.js';

type Moment = 'before' | 'after';

/** Sets a rule's values on a record, in place. */
export function applyPatch(
  operation: Operation,
  container: ContainerModel,
  values: Values,
  patch: Readonly<Values>,
): void {
  const parsed = parseInput(container.fields, patch, { exists: () => true });
  Object.assign(values, applyValues(container, values, parsed, filterContext(operation)));
  if (values.version === undefined && parsed.id !== undefined) values.id = parsed.id;
}

async function runFor(
  operation: Operation,
  moment: Moment,
  verb: string,
  container: ContainerModel,
  change: { record: Values } & Values,
): Promise<void> {
  const { database, engine } = operation;
  for (const rule of engine.rules.find(container, moment + verb)) {
    const patch = await rule(change);
    if (patch && moment === 'before' && verb !== 'Delete')
      applyPatch(operation, container, change.record, patch);
  }
  if (moment === 'after')
    for (const rule of engine.rules.find(container, 'afterCommit')) database.afterCommit(() => rule(change));
}

/** The hooks of a deleted record and of its lines. */
export async function runDeleteHooks(
  operation: Operation,
  moment: Moment,
  container: ContainerModel,
  record: Values,
): Promise<void> {
  for (const { name, related } of container.children) {
    for (const line of childrenIn(record, name)) await runDeleteHooks(operation, moment, related, line);
  }
  await runFor(operation, moment, 'Delete', container, {
    record,
    previous: record,
    action: 'delete',
    secrets: {},
  });
}

/** The hooks of the lines that a save touches, and then the record's own. */
export async function runSaveHooks(operation: Operation, moment: Moment, draft: Draft): Promise<void> {
  const { container } = operation;
  const run = ({ container: own, values, previous }: Part, action?: string): Promise<void> =>
    runFor(operation, moment, previous ? 'Update' : 'Create', own, {
      record: values,
      previous,
      action: action ?? (previous ? 'update' : 'create'),
      secrets: draft.secrets,
    });
  const [record, ...lines] = partsOf(container, draft);
  for (const { name, related } of container.children) {
    for (const line of removedLines(draft, name)) await runDeleteHooks(operation, moment, related, line);
  }
  for (const line of lines.filter(isChanged)) await run(line);
  if (record) await run(record, draft.request.action);
}
