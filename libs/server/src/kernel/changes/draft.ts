import {
  childrenIn,
  type ContainerModel,
  type ContainerRights,
  type Errors,
  type FieldModel,
  type Id,
  type Refusal,
  sameValue,
  type Values,
} from '#core';

/** One record to create or update. */
export interface SaveRequest {
  /** The record to update; absent to create one. */
  readonly id?: unknown;
  /** What the caller sent, not yet checked. */
  readonly input: Readonly<Values>;
  /** Create the record if there is none with that id. */
  readonly upsert?: boolean;
  readonly via?: 'import';
  /** What history calls the write, where that is not `create` or `update`. An action has been authorized already. */
  readonly action?: string;
  /** Values that a rule sets: not the caller's changes. */
  readonly patch?: Readonly<Values>;
  /** A deleted record's real values, to bring back. */
  readonly revive?: Readonly<Values>;
  /** The lines in `input` are only those to save; the others stay, but for the ones named here. */
  readonly otherLines?: { readonly except: readonly Id[] };
}

/** `record` holds the real values, hidden cells too: never send it. */
export type SaveResult =
  | { readonly id: Id; readonly created: boolean; readonly changed: boolean; readonly record: Values }
  | { readonly refusal: Refusal };

/** A record on its way through a save. */
export interface Draft {
  readonly request: SaveRequest;
  /** The real values before, with children; absent for a new record. */
  readonly previous: Values | undefined;
  /** The caller's rights on the row before; for a new record, the most that they can be. */
  readonly rights: ContainerRights;
  /** The values after. A value may be `Invalid` until it is validated. */
  record: Values;
  /** What the caller sent, parsed. Lines are in the same order as in `record`. */
  given: Values;
  /** The cells that the caller sent and those that they changed, as `freight` or `lines.discount`. */
  sent: Set<string>;
  readonly changed: Set<string>;
  readonly secrets: Record<string, string>;
  errors: Errors;
  refusal?: Refusal;
}

/** A record or one of its lines, beside what it was. */
export interface Part {
  readonly container: ContainerModel;
  /** What an error's path starts with: nothing, or `lines.1.` */
  readonly path: string;
  /** What a grant's field name starts with: nothing, or `lines.` */
  readonly grantPath: string;
  readonly values: Values;
  readonly previous: Values | undefined;
  readonly given: Values;
}

export const byId = (records: readonly Values[]): Map<unknown, Values> =>
  new Map(records.map((record) => [record.id, record]));

export const changedFields = (container: ContainerModel, values: Values, previous: Values): FieldModel[] =>
  container.stored.filter(({ name }) => !sameValue(values[name], previous[name]));

export const isChanged = ({
  container,
  values,
  previous,
}: Pick<Part, 'container' | 'values' | 'previous'>): boolean =>
  !previous || container.stored.some(({ name }) => !sameValue(values[name], previous[name]));

export function partsOf(
  container: ContainerModel,
  { record, previous, given }: Pick<Draft, 'record' | 'previous' | 'given'>,
): Part[] {
  const parts: Part[] = [{ container, path: '', grantPath: '', values: record, previous, given }];
  for (const { name, related } of container.children) {
    const lines = childrenIn(record, name);
    const before = lines.length ? byId(childrenIn(previous ?? {}, name)) : undefined;
    lines.forEach((values, index) => {
      const sent = childrenIn(given, name)[index] ?? {};
      parts.push({
        container: related,
        path: `${name}.${index}.`,
        grantPath: `${name}.`,
        values,
        previous: before?.get(values.id),
        given: sent,
      });
    });
  }
  return parts;
}

/** The lines that the record had and no longer has. */
export function removedLines(
  { record, previous }: Pick<Draft, 'record' | 'previous'>,
  field: string,
): Values[] {
  if (!previous) return [];
  const kept = byId(childrenIn(record, field));
  return childrenIn(previous, field).filter(({ id }) => !kept.has(id));
}
