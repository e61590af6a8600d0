import { useMemo } from 'react';
import { permits, rightsOf } from '#client';
import type { ContainerModel, FieldModel } from '#core';
import { useLocale } from '../../base/language/locale.js';
import { useMe } from '../../base/session/context.js';
import { testsFor } from './terms.js';

/** A column, or one behind references: `customerId.country`, "Customer › Country". */
export interface NamedPath {
  readonly path: string;
  readonly label: string;
  readonly field: FieldModel;
}

export interface Paths {
  /** What the user can choose from: the container's own columns, and then those one reference away. */
  readonly offered: readonly NamedPath[];
  readonly find: (path: string) => NamedPath | undefined;
}

export function usePaths(container: ContainerModel): Paths {
  const me = useMe();
  const { say } = useLocale();
  return useMemo(() => {
    const visibleIn = (owner: ContainerModel | undefined): FieldModel[] =>
      owner
        ? [owner.id, ...owner.stored].filter(({ name }) => permits(rightsOf(me, owner), { field: name }))
        : [];
    const find = (path: string): NamedPath | undefined => {
      const fields: FieldModel[] = [];
      for (const name of path.split('.')) {
        const field = (fields.length ? fields.at(-1)?.related : container)?.fields.get(name);
        if (!field) return undefined;
        fields.push(field);
      }
      const field = fields.at(-1);
      return field && { path, field, label: fields.map(({ label }) => say(label)).join(' › ') };
    };
    const own = visibleIn(container);
    const behind = own.flatMap(({ name, related }) =>
      visibleIn(related)
        .slice(1)
        .map((field) => `${name}.${field.name}`),
    );
    const all = [...own.map(({ name }) => name), ...behind].flatMap((path) => find(path) ?? []);
    return { find, offered: all.filter(({ field }) => testsFor(field).length) };
  }, [container, me, say]);
}
