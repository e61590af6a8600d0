import { checkValue, childrenIn, LIMITS, pastLimit, typeOf, type Values } from '#core';
import { byId, type Draft, type SaveRequest } from '../changes/draft.js';
import { notFound, recordMessages } from '../errors/refusals.js';
import { mergeStale } from '../history/merge-stale.js';
import { filterContext, type Operation } from '../operation/operation.js';
import { isVisible, type Loaded } from '../query/load-stored.js';
import { applyValues } from './apply-values.js';
import { authorizeSent, authorizeStart } from './authorize.js';
import { parseInput, parseVersion } from './parse-input.js';

/** Reads one request against the stored record, if there is one, and works out the record that it asks for. */
export async function startDraft(
  operation: Operation,
  request: SaveRequest,
  loaded: Loaded | undefined,
): Promise<Draft> {
  const { container, access } = operation;
  const existing = isVisible(loaded) ? loaded : undefined;
  if (request.id !== undefined && !existing && !request.upsert) throw notFound(container);
  const previous = existing?.values;
  const rights = existing?.rights ?? access.most;
  const draft: Draft = {
    request,
    previous,
    rights,
    record: {},
    given: {},
    sent: new Set(),
    changed: new Set(),
    secrets: {},
    errors: {},
  };
  authorizeStart(operation, draft);

  const input = previous || request.id === undefined ? request.input : { ...request.input, id: request.id };
  let given = parseInput(container.fields, input, {
    exists: (path) => access.most.fields[path] !== 'HIDE',
    ignoresBlank: (path) => request.via === 'import' && rights.fields[path] === 'HIDE',
    sent: draft.sent,
  });
  authorizeSent(operation, draft, rights);

  const version = previous && parseVersion(input.version);
  if (previous && version !== undefined && version !== previous.version)
    given = await mergeStale(operation, existing, given, version);
  if (previous && request.otherLines)
    given = withOtherLines(operation, previous, given, request.otherLines.except);

  for (const field of container.fields.values()) {
    const value = given[field.name];
    if (!typeOf(field).writeOnly || value === undefined || value === null) continue;
    // A secret is no part of the record, so validating that would not find a wrong one.
    const problem = checkValue(field, value);
    if (problem) draft.errors[field.name] = problem;
    else draft.secrets[field.name] = value as string;
  }
  draft.given = given;
  draft.record = applyValues(container, request.revive ?? previous, given, filterContext(operation));
  return draft;
}

function withOtherLines(
  { container }: Operation,
  previous: Values,
  given: Values,
  except: readonly unknown[],
): Values {
  const whole = { ...given };
  for (const { name } of container.children) {
    if (given[name] === undefined) continue;
    const named = byId(childrenIn(given, name));
    const others = childrenIn(previous, name).filter(({ id }) => !named.has(id) && !except.includes(id));
    const lines = [...childrenIn(given, name), ...others.map(({ id }) => ({ id }))];
    if (lines.length > LIMITS.children)
      throw pastLimit(recordMessages.tooManyChildren({ max: LIMITS.children }));
    whole[name] = lines;
  }
  return whole;
}
