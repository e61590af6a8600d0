import { type ContainerModel, type FieldChange, type HistoryEntry, type Values } from '#core';
import { forbidden, notFound } from '../errors/refusals.js';
import { type Operation, operationOn } from '../operation/operation.js';
import { isVisible, visibleLines } from '../query/load-stored.js';
import { labelsById, parseId } from '../query/read-record.js';
import { lineEntries, loadWithHistory } from './entries.js';
import { historyMessages } from './messages.js';
import { shownChanges } from './shown-changes.js';

/** A record's history as the caller may know it: without hidden cells, and without the entries that changed nothing else. */
export async function readHistory(operation: Operation, given: unknown): Promise<HistoryEntry[]> {
  const { container } = operation;
  const id = parseId(container, given);
  const line = container.owner && (await visibleLines(operation, [id])).get(id);
  const loaded = container.owner
    ? line && { ...line, entries: await lineEntries(operation, line.values) }
    : await loadWithHistory(operation, id);
  if (!loaded || !isVisible(loaded)) throw notFound(container);
  const { rights, entries } = loaded;
  if (rights.tabs.history === 'HIDE') throw forbidden(historyMessages.hidden());

  const seesAll = !Object.values(rights.fields).includes('HIDE');
  const history = entries.flatMap(({ version, at, username, action, before, after }) => {
    const changes = shownChanges(container, { before, after }, rights.fields);
    const isKnown =
      Object.keys(changes).length > 0 || !before || !after || seesAll || rights.actions[action] === 'EDIT';
    return isKnown ? [{ version, at, user: username, action, changes }] : [];
  });
  await addLabels(
    operation,
    container,
    history.map(({ changes }) => changes),
  );
  return history;
}

async function addLabels(
  operation: Operation,
  container: ContainerModel,
  all: Record<string, FieldChange>[],
): Promise<void> {
  for (const { name, related } of container.stored) {
    if (!related) continue;
    const labels = await labelsById(
      operationOn(operation, related),
      all.flatMap((changes) => [changes[name]?.from, changes[name]?.to]),
    );
    for (const changes of all) {
      const change = changes[name];
      if (change)
        changes[name] = { ...change, fromLabel: labels.get(change.from), toLabel: labels.get(change.to) };
    }
  }
  for (const field of container.children) {
    const lines = all.flatMap(
      (changes) => [changes[field.name]?.from ?? [], changes[field.name]?.to ?? []].flat() as Values[],
    );
    for (const { name, related } of field.related.stored) {
      if (!related) continue;
      const labels = await labelsById(
        operationOn(operation, related),
        lines.map((line) => line[name]),
      );
      for (const line of lines)
        line._labels = { ...(line._labels as object), [name]: labels.get(line[name]) };
    }
  }
}
