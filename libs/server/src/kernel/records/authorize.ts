import {
  type ContainerModel,
  type ContainerRights,
  type Errors,
  fieldOf,
  isDerived,
  isFrozen,
  type Phrase,
  sameValue,
} from '#core';
import { type Draft, partsOf, removedLines } from '../changes/draft.js';
import { conflict, forbidden, recordMessages, shownState } from '../errors/refusals.js';
import type { Operation } from '../operation/operation.js';
import { defaultsOf } from './apply-values.js';

function labelAt(container: ContainerModel, path: string): Phrase {
  const [name = '', childName] = path.split('.');
  const field = fieldOf(container, name);
  return field.related && childName ? fieldOf(field.related, childName).label : field.label;
}

function refuseCell(container: ContainerModel, path: string): never {
  const reason = recordMessages.mayNotChange({ field: labelAt(container, path) });
  throw forbidden(reason, { [path]: reason });
}

/** A named action has been granted by itself, and needs no EDIT. */
const isAction = ({ container }: Operation, { request }: Draft): boolean =>
  container.actions.has(request.action ?? '');

function authorizeRow(operation: Operation, { previous, request }: Draft, rights: ContainerRights): void {
  const { title } = operation.container;
  if (!previous && rights.actions.create !== 'EDIT') throw forbidden(recordMessages.mayNotCreate({ title }));
  if (rights.level !== 'EDIT') throw forbidden(recordMessages.mayNotEdit());
  if (request.via === 'import' && rights.actions.import !== 'EDIT')
    throw forbidden(recordMessages.mayNotImport());
}

/** Before the input is looked at: may the caller write this row at all? */
export function authorizeStart(operation: Operation, draft: Draft): void {
  if (!operation.session.system && !isAction(operation, draft)) authorizeRow(operation, draft, draft.rights);
}

/** A value for a hidden cell is refused whether or not it is the stored one, so a guess learns nothing. */
export function authorizeSent(
  { container }: Operation,
  { sent }: Pick<Draft, 'sent'>,
  rights: ContainerRights,
): void {
  for (const path of sent) if (rights.fields[path] === 'HIDE') refuseCell(container, path);
}

/** Finds what the caller changes, and checks it against their access and the record's state. */
export function authorizeChanges(operation: Operation, draft: Draft): void {
  const { container } = operation;
  const { previous, rights, changed, errors } = draft;
  if (operation.session.system) return;

  for (const part of partsOf(container, draft)) {
    const before = part.previous ?? (part.path ? undefined : draft.request.revive) ?? defaultsOf(part.values);
    const linesField = part.grantPath.slice(0, -1);
    if (linesField && !part.previous && !draft.request.revive) changed.add(linesField);
    for (const field of part.container.stored) {
      const { name } = field;
      if (part.given[name] === undefined || isDerived(field) || name === part.container.owner?.field.via)
        continue;
      if (sameValue(part.values[name], before[name])) continue;
      if (!field.readOnly) changed.add(part.grantPath + name);
      else if (name !== part.container.definition.states?.field)
        errors[part.path + name] = recordMessages.readOnly();
      else throw conflict(...withField(name, recordMessages.stateByAction({ field: field.label })));
    }
  }
  for (const { name } of container.children) if (removedLines(draft, name).length) changed.add(name);
  for (const name of Object.keys(draft.secrets)) changed.add(name);

  for (const path of changed) if (rights.fields[path] !== 'EDIT') refuseCell(container, path);
  for (const path of changed) {
    const [name = ''] = path.split('.');
    if (!previous || !isFrozen(container, previous, name)) continue;
    throw conflict(
      ...withField(
        name,
        recordMessages.frozen({
          field: labelAt(container, name),
          state: shownState(container, previous, rights.fields),
        }),
      ),
    );
  }
}

const withField = (name: string, reason: Phrase): [Phrase, Errors] => [reason, { [name]: reason }];

/** After the write, with the rights on the row as it now is: nobody edits a row out of, or into, someone else's reach. */
export function authorizeOutcome(operation: Operation, draft: Draft, rights: ContainerRights): void {
  if (!draft.previous) {
    authorizeRow(operation, draft, rights);
    const { given, request } = draft;
    authorizeSent(
      operation,
      { sent: new Set([...draft.sent].filter((path) => request.via !== 'import' || given[path] !== null)) },
      rights,
    );
  }
  for (const path of draft.changed) {
    if (rights.fields[path] === 'EDIT') continue;
    if (draft.previous) throw forbidden(recordMessages.outOfReach());
    refuseCell(operation.container, path);
  }
}
