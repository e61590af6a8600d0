import { createContext, type ReactNode, use, useMemo } from 'react';
import { type ContainerRef, type Part, permits, rightsOf } from '#client';
import { type ContainerRights, type Level, lowerOf, type RecordAccess } from '#core';
import { useMe } from '../session/context.js';

interface Subject {
  readonly container?: ContainerRef;
  readonly record?: { readonly _access?: RecordAccess };
}

const ScopeContext = createContext<ContainerRights | undefined>(undefined);

/**
 * What the user may do with a container, or with one of its records; an absent part is hidden.
 * Without arguments: with what the enclosing Workspace or tab shows.
 */
export function useAccess(container?: Subject['container'], record?: Subject['record']): ContainerRights {
  const me = useMe();
  const scope = use(ScopeContext);
  const rights = useMemo(
    () => (container ? rightsOf(me, container, record) : scope),
    [me, container, record, scope],
  );
  if (!rights) throw new Error('Outside a Workspace, useAccess and <Restricted> need a container.');
  return rights;
}

function capped(rights: ContainerRights, ceiling: Level): ContainerRights {
  if (ceiling === 'EDIT') return rights;
  const cap = (parts: ContainerRights['fields']): ContainerRights['fields'] =>
    Object.fromEntries(Object.entries(parts).map(([name, level]) => [name, lowerOf(level, ceiling)]));
  const { level, fields, tabs } = rights;
  return { ...rights, level: lowerOf(level, ceiling), fields: cap(fields), tabs: cap(tabs) };
}

interface ScopeProps extends Subject {
  /** No field or tab inside gets more than this. */
  readonly level?: Level;
  readonly children: ReactNode;
}

/** Passes access down: it is what `useAccess()` gives inside. */
export function AccessScope({ container, record, level = 'EDIT', children }: ScopeProps): ReactNode {
  const rights = useAccess(container, record);
  return (
    <ScopeContext value={useMemo(() => capped(rights, level), [rights, level])}>{children}</ScopeContext>
  );
}

interface RestrictedProps extends Subject, Part {
  readonly fallback?: ReactNode;
  readonly children: ReactNode;
}

/** Shows its children to those who hold a part: `<Restricted container={orders} field="freight" level="EDIT">`. */
export function Restricted({ container, record, fallback, children, ...part }: RestrictedProps): ReactNode {
  return permits(useAccess(container, record), part) ? children : fallback;
}
