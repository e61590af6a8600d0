import {
  type ActionModel,
  type AnyRecord,
  checkValue,
  defaultValues,
  type Errors,
  type Id,
  malformed,
  Refusal,
  stateAllows,
  type Values,
} from '#core';
import type { SaveRequest } from '../changes/draft.js';
import { conflict, forbidden, invalid, notFound, recordMessages, shownState } from '../errors/refusals.js';
import { filterContext, type Operation, operationOn } from '../operation/operation.js';
import { isVisible, loadStored } from '../query/load-stored.js';
import { parseId } from '../query/read-record.js';
import { parseInput } from './parse-input.js';
import { visibleIds } from './references.js';
import { saveRecord } from './save-records.js';
import { takeNumber } from './take-number.js';

export function actionOf({ container, access }: Operation, name: unknown): ActionModel {
  if (typeof name !== 'string') throw malformed(recordMessages.unknownAction({ name: '' }));
  const action = container.actions.get(name);
  if (!action) throw new Refusal(recordMessages.unknownAction({ name: name.slice(0, 100) }), { status: 404 });
  if (access.most.actions[name] !== 'EDIT')
    throw forbidden(recordMessages.mayNotRun({ action: action.label }));
  return action;
}

async function readInput(operation: Operation, action: ActionModel, sent: Readonly<Values>): Promise<Values> {
  const fields = new Map(action.input.map((field) => [field.name, field]));
  const input = {
    ...defaultValues(action.input, filterContext(operation)),
    ...parseInput(fields, sent, { exists: () => true }),
  };
  const errors: Errors = {};
  for (const field of action.input) {
    const value = (input[field.name] ??= null);
    const problem = checkValue(field, value);
    if (problem) errors[field.name] = problem;
    else if (
      field.related &&
      value !== null &&
      !(await visibleIds(operationOn(operation, field.related), [value])).size
    ) {
      errors[field.name] = recordMessages.missingTarget({ title: field.related.title });
    }
  }
  if (Object.keys(errors).length) throw invalid(fields, errors);
  return input;
}

/** Authorizes an action and runs its handlers. What is left is to save the record, with its new state and number. */
export async function performAction(
  operation: Operation,
  id: Id,
  action: ActionModel,
  sent: Readonly<Values> = {},
): Promise<SaveRequest> {
  const { container, engine } = operation;
  // The lock makes a second click wait, and then find the new state.
  const loaded = (await loadStored(operation, [id])).get(id);
  if (!isVisible(loaded)) throw notFound(container);
  const { values: record, rights } = loaded;
  if (rights.actions[action.name] !== 'EDIT')
    throw forbidden(recordMessages.mayNotRun({ action: action.label }));
  if (!stateAllows(container, record, action)) {
    throw conflict(
      recordMessages.wrongState({
        action: action.label,
        state: shownState(container, record, rights.fields),
      }),
    );
  }
  const input = await readInput(operation, action, sent);

  const patch: Values = {};
  for (const handler of engine.rules.find(container, action.name))
    Object.assign(patch, await handler({ record, input, context: filterContext(operation) }));
  const { states } = container.definition;
  if (states && action.to) patch[states.field] = action.to;
  // A document that is reopened and confirmed again keeps its number.
  if (action.number && record[action.number.field] === null)
    patch[action.number.field] = await takeNumber(operation, action.number);
  return { id, input: {}, patch, action: action.name };
}

export async function runAction(
  operation: Operation,
  id: unknown,
  name: string,
  input?: Readonly<Values>,
): Promise<AnyRecord> {
  const action = actionOf(operation, name);
  return saveRecord(
    operation,
    await performAction(operation, parseId(operation.container, id), action, input),
  );
}
