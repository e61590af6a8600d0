import {
  type AnyRecord,
  childrenIn,
  type ContainerModel,
  type DefaultContext,
  defaultValues,
  malformed,
  Refusal,
  type Values,
} from '#core';
import { forbidden, notFound, recordMessages } from '../errors/refusals.js';
import { loadWithHistory, undo } from '../history/entries.js';
import { historyMessages } from '../history/messages.js';
import { filterContext, type Operation } from '../operation/operation.js';
import { isVisible } from '../query/load-stored.js';
import { parseId } from '../query/read-record.js';
import { parseVersion } from './parse-input.js';
import { saveRecord } from './save-records.js';

/** Old values as a caller could have typed them: without hidden cells, and without what only actions and formulas set. */
function asInput(
  container: ContainerModel,
  values: Values,
  levels: Readonly<Record<string, string>>,
  path = '',
): Values {
  const input: Values = { id: values.id };
  for (const { name, readOnly } of container.stored)
    if (!readOnly && levels[path + name] !== 'HIDE') input[name] = values[name];
  for (const { name, related } of container.children) {
    if (levels[name] !== 'HIDE')
      input[name] = childrenIn(values, name).map((line) => asInput(related, line, levels, `${name}.`));
  }
  return input;
}

/** A deleted record lacks the required fields that were added since. Nobody can type them, so they take their defaults. */
function withAddedFields(container: ContainerModel, values: Values, context: DefaultContext): Values {
  const missing = container.stored.filter(({ name, required }) => required && values[name] === null);
  const record = { ...values, ...defaultValues(missing, context) };
  for (const { name, related } of container.children)
    record[name] = childrenIn(values, name).map((line) => withAddedFields(related, line, context));
  return record;
}

/** Brings the values of a version back as a new version, under today's validation, access and frozen states. */
export async function restoreRecord(
  operation: Operation,
  given: unknown,
  wanted: unknown,
): Promise<AnyRecord> {
  const { container } = operation;
  if (container.owner)
    throw malformed(historyMessages.restoreParent({ title: container.owner.container.title }));
  const id = parseId(container, given);
  const version = parseVersion(wanted ?? 0) as number;
  const loaded = await loadWithHistory(operation, id);
  if (!loaded || !isVisible(loaded)) throw notFound(container);
  const { values, rights, entries, deleted } = loaded;
  if (version > values.version)
    throw new Refusal(recordMessages.unknownVersion({ version }), { status: 404 });

  const later = entries.filter((entry) => entry.version > version);
  // Undoing a deletion shows nothing new. Going further back shows old values, as the history does.
  const goesBack = later.some(({ before, after }) => before && after);
  if (goesBack && rights.tabs.history === 'HIDE') throw forbidden(historyMessages.hidden());
  const input = goesBack ? asInput(container, undo(container, values, later), rights.fields) : {};
  if (!deleted) return saveRecord(operation, { id, input, action: 'restore' });

  // The record comes back whole, hidden cells too; only what differs from that is the caller's change.
  const revive = withAddedFields(container, values, filterContext(operation));
  const revived = await saveRecord(operation, { input: {}, revive, action: 'restore' });
  return goesBack ? saveRecord(operation, { id, input, action: 'restore' }) : revived;
}
