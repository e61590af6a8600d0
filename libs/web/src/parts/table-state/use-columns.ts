import { useMemo } from 'react';
import { holds, permits } from '#client';
import type { ContainerModel, FieldModel } from '#core';
import { useAccess } from '../../base/access/access.js';
import { usePreference } from '../../base/preferences/preferences.js';
import { useMe } from '../../base/session/context.js';
import type { Widths } from '../grid/grid-types.js';

interface Arrangement {
  readonly shown?: readonly string[];
  readonly widths?: Widths;
}

/** The columns of one table, as this user has arranged them. */
export interface Columns {
  /** Every field that the user may see, the collapsed ones too. */
  readonly available: readonly FieldModel[];
  readonly shown: readonly FieldModel[];
  readonly widths: Widths | undefined;
  readonly show: (names: readonly string[]) => void;
  readonly toggle: (name: string) => void;
  readonly move: (name: string, onto: string) => void;
  readonly resize: (widths: Widths) => void;
  readonly reset: () => void;
}

/** `table` names the preference. `standard` is what shows until the user chooses: the container's columns, unless given. */
export function useColumns(container: ContainerModel, table: string, standard?: readonly string[]): Columns {
  const rights = useAccess(container);
  const me = useMe();
  const [arranged, arrange] = usePreference<Arrangement>(`columns.${table}`, {});
  const available = useMemo(
    () => [container.id, ...container.stored].filter(({ name }) => permits(rights, { field: name })),
    [container, rights],
  );
  const shown = useMemo(() => {
    // A reference to what the user cannot read has no label, and would be a column of bare ids.
    const usual = container.columns
      .filter(({ collapsed, related }) => !collapsed && (!related || holds(me, { container: related })))
      .map(({ name }) => name);
    const visible = (names: unknown): FieldModel[] =>
      Array.isArray(names)
        ? [...new Set(names)].flatMap((name) => available.filter((field) => field.name === name))
        : [];
    return [arranged.shown, standard, usual].map(visible).find(({ length }) => length) ?? [container.id];
  }, [container, me, available, arranged.shown, standard]);

  const names = shown.map(({ name }) => name);
  const show = (next: readonly string[]): void => {
    if (next.length) arrange({ ...arranged, shown: next });
  };
  const without = (name: string): string[] => names.filter((other) => other !== name);
  return {
    available,
    shown,
    widths: arranged.widths,
    show,
    toggle: (name) => show(names.includes(name) ? without(name) : [...names, name]),
    move: (name, onto) => show(without(name).toSpliced(names.indexOf(onto), 0, name)),
    resize: (widths) => arrange({ ...arranged, widths: { ...arranged.widths, ...widths } }),
    reset: () => arrange(undefined),
  };
}
