import {
  computeRecord,
  type ContainerModel,
  type Errors,
  fieldMessages,
  isDerived,
  LIMITS,
  Refusal,
  sameValue,
  validateRecord,
  withoutOldErrors,
} from '#core';
import { type Draft, partsOf } from '../changes/draft.js';
import { invalid, recordMessages } from '../errors/refusals.js';
import type { Operation } from '../operation/operation.js';

/** What is wrong with the ids, links and derived values that the caller sent along. */
function echoErrors(container: ContainerModel, draft: Draft, system: boolean): Errors {
  const errors: Errors = {};
  const { previous, request } = draft;
  const lineIds = new Set<string>();
  for (const { container: own, path, grantPath, values, previous: before, given } of partsOf(
    container,
    draft,
  )) {
    if (!path && previous && (given.id ?? previous.id) !== previous.id) errors.id = recordMessages.fixed();
    if (!before && request.action !== 'restore' && typeof given.id === 'number' && given.id > LIMITS.chosenId)
      errors[`${path}id`] = fieldMessages.tooLarge({ max: LIMITS.chosenId });
    if (path && values.id !== null) {
      // A form's line with an id that the record does not have is a mistake, not a wish for that id.
      const mayBeNew = !previous || !own.generatesId || request.otherLines || request.action === 'restore';
      const key = `${grantPath}${String(values.id)}`;
      if (lineIds.has(key) || !(before || mayBeNew)) errors[`${path}id`] = recordMessages.foreignChild();
      lineIds.add(key);
    }
    const via = own.owner?.field.via;
    if (via && previous && (given[via] ?? previous.id) !== previous.id)
      errors[path + via] = recordMessages.fixed();
    for (const field of before && !system ? own.stored : []) {
      const sent = given[field.name];
      if (
        sent === undefined ||
        !isDerived(field) ||
        sameValue(sent, before?.[field.name]) ||
        sameValue(sent, values[field.name])
      )
        continue;
      errors[path + field.name] = recordMessages.readOnly();
    }
  }
  return errors;
}

/**
 * Brings the derived values up to date and refuses the draft with all its errors.
 * @param beforeRules the application's hooks are still to run, and may fill a required read-only field
 */
export function validateDraft({ container, session }: Operation, draft: Draft, beforeRules: boolean): void {
  draft.record = computeRecord(container, draft.record);
  const { record, previous } = draft;
  const found = withoutOldErrors(container, record, previous, validateRecord(container, record));
  const errors = { ...found, ...echoErrors(container, draft, session.system), ...draft.errors };
  if (!Object.keys(errors).length) return;

  const awaited = partsOf(container, draft).flatMap(({ container: own, path, values }) =>
    own.stored
      .filter(({ name, readOnly }) => beforeRules && readOnly && values[name] === null)
      .map(({ name }) => path + name),
  );
  const problems = Object.entries(errors).filter(([path]) => !awaited.includes(path) || path in draft.errors);
  const shown = problems.filter(([path]) => draft.rights.fields[path.replace(/\.\d+\./, '.')] !== 'HIDE');
  if (shown.length) throw invalid(container.fields, Object.fromEntries(shown));
  if (problems.length) throw new Refusal(recordMessages.invalidHidden());
}
