import type { Values } from '../fields/field.js';
import type { Phrase } from '../language/phrase.js';
import { type ActionModel, type ContainerModel, fieldOf } from './model.js';

function stateOf({ definition }: ContainerModel, record: Readonly<Values>): string {
  return definition.states ? String(record[definition.states.field]) : '';
}

function frozenIn(container: ContainerModel, record: Readonly<Values>): 'all' | readonly string[] {
  return container.definition.states?.freeze?.[stateOf(container, record)] ?? [];
}

export function isFrozen(container: ContainerModel, record: Readonly<Values>, field: string): boolean {
  const frozen = frozenIn(container, record);
  return frozen === 'all' || frozen.includes(field);
}

export function isDeletable(container: ContainerModel, record: Readonly<Values>): boolean {
  return frozenIn(container, record).length === 0;
}

export function stateAllows(
  container: ContainerModel,
  record: Readonly<Values>,
  action: ActionModel,
): boolean {
  return action.from?.includes(stateOf(container, record)) ?? true;
}

/** The label of the record's state, where it has one that the reader can see. */
export function stateLabel(container: ContainerModel, record: Readonly<Values>): Phrase | undefined {
  const { states } = container.definition;
  return states && fieldOf(container, states.field).choices?.[stateOf(container, record)];
}
