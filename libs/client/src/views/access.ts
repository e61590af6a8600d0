import { atLeast, type ContainerRights, type Level, type Me, type RecordAccess, rightsOnRecord } from '#core';
import { nameOf } from '../api/api-client.js';

/** One part of a container, or with none named the container itself, at a level (READ unless given). */
export interface Part {
  readonly field?: string;
  readonly tab?: string;
  readonly action?: string;
  readonly level?: Level;
}

/** What a user must hold for something to open. */
export interface Need extends Part {
  readonly container?: { readonly name: string } | string;
  readonly role?: string;
}

const NOTHING: ContainerRights = { level: 'HIDE', fields: {}, tabs: {}, actions: {} };

/** What the server said that the user may do with a container, or with one of its records. */
export function rightsOf(
  me: Pick<Me, 'access'>,
  container: { readonly name: string } | string,
  record?: { readonly _access?: RecordAccess },
): ContainerRights {
  const name = nameOf(container);
  const most = Object.hasOwn(me.access, name) ? me.access[name] : undefined;
  return most ? rightsOnRecord(most, record) : NOTHING;
}

export function levelOf(rights: ContainerRights, { field, tab, action }: Part = {}): Level {
  if (field === 'id') return rights.fields.id ?? rights.level;
  if (field !== undefined) return rights.fields[field] ?? 'HIDE';
  if (tab !== undefined) return rights.tabs[tab] ?? 'HIDE';
  return action === undefined ? rights.level : (rights.actions[action] ?? 'HIDE');
}

export const permits = (rights: ContainerRights, part: Part = {}): boolean =>
  atLeast(levelOf(rights, part), part.level ?? 'READ');

export function holds(me: Pick<Me, 'access' | 'roles'>, need: Need = {}): boolean {
  if (need.role && !me.roles.includes(need.role)) return false;
  return !need.container || permits(rightsOf(me, need.container), need);
}
