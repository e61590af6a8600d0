import { type ActionModel, BOOLEAN_SCHEMA, type ContainerModel, translate } from '#core';
import { RecordsController } from '../../kernel/records/records.controller.js';
import { type Entry, json, OBJECT, objectOf, type Operation, ref, STRING } from './document-types.js';
import { idSchema, inputSchema, type Reader } from './record-schemas.js';

/** Puts the container in place of `{container}`, and gives `{id}` its type. */
function filledIn(operation: Operation, container: ContainerModel): Operation {
  const { parameters, requestBody, responses } = operation;
  return {
    ...operation,
    ...JSON.parse(JSON.stringify({ requestBody, responses }).replaceAll('{container}', container.name)),
    parameters: parameters?.map((parameter) =>
      parameter.in === 'path' && parameter.name === 'id'
        ? { ...parameter, description: 'URL-encoded.', schema: idSchema(container) }
        : parameter,
    ),
  };
}

function runnableBy({ policy }: Reader, container: ContainerModel): ActionModel[] {
  const { actions } = policy.of(container).most;
  return [...container.actions.values()].filter(({ name }) => actions[name] === 'EDIT');
}

/** With only the changes that the reader may make. */
function bulkEntries(entry: Entry, reader: Reader, container: ContainerModel): Entry[] {
  const { level, actions } = reader.policy.of(container).most;
  const runnable = runnableBy(reader, container).map(({ name }) => name);
  const changes = {
    ...(level === 'EDIT' && { update: ref(`${container.name}_update`) }),
    ...(actions.delete === 'EDIT' && { delete: BOOLEAN_SCHEMA }),
    ...(runnable.length > 0 && { action: { ...STRING, enum: runnable }, input: OBJECT }),
  };
  if (!Object.keys(changes).length) return [];
  const requestBody = { required: true, content: json(objectOf({ filter: OBJECT, ...changes }, ['filter'])) };
  return [{ ...entry, operation: { ...entry.operation, requestBody } }];
}

/** One for each action, since each has an input of its own. */
function actionEntries(
  { method, path, operation }: Entry,
  reader: Reader,
  container: ContainerModel,
): Entry[] {
  const { fields } = reader.policy.of(container).most;
  const showsState = fields[container.definition.states?.field ?? ''] !== 'HIDE';
  return runnableBy(reader, container).map(({ name, label, from, to, input }) => {
    const states = [from && `Allowed in: ${from.join(', ')}.`, to && `Leads to: ${to}.`];
    return {
      method,
      path: path.replace('{name}', name),
      operation: {
        ...operation,
        operationId: `${operation.operationId}_${name}`,
        summary: translate(label, reader.language),
        description: (showsState && states.filter(Boolean).join(' ')) || undefined,
        parameters: operation.parameters?.filter((parameter) => parameter.name !== 'name'),
        requestBody: input.length ? { required: true, content: json(inputSchema(reader, input)) } : undefined,
      },
    };
  });
}

/** What a route that is mounted for each container becomes for this one, and for this reader. */
export function containerEntries(
  general: Entry,
  handler: object,
  reader: Reader,
  container: ContainerModel,
): Entry[] {
  const entry = { ...general, operation: filledIn(general.operation, container) };
  if (handler === RecordsController.prototype.bulk) return bulkEntries(entry, reader, container);
  if (handler === RecordsController.prototype.run) return actionEntries(entry, reader, container);
  return [entry];
}
