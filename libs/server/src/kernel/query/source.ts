import type { AccessPolicy, ContainerModel } from '#core';
import type { Operation } from '../operation/operation.js';
import type { Dialect } from '../sql/dialect.js';
import { quote, raw, type Sql } from '../sql/sql.js';
import { tableOf } from '../sql/storage.js';

/** A container's table in a query, as one reader sees it. */
export interface Source {
  readonly dialect: Dialect;
  readonly container: ContainerModel;
  /** Absent for the real data, which is what a row rule sees. */
  readonly policy: AccessPolicy | undefined;
  /** How many subqueries deep it is, which makes its alias unique. */
  readonly depth: number;
}

export function sourceOf({ database, container, policy }: Operation): Source {
  return { dialect: database.dialect, container, policy, depth: 0 };
}

export const realData = (source: Source): Source => ({ ...source, policy: undefined });
export const subSource = (source: Source, container: ContainerModel): Source => ({
  ...source,
  container,
  depth: source.depth + 1,
});

export const aliasOf = ({ depth }: Source): Sql => raw(`t${depth}`);
export const from = (source: Source): Sql => raw(`${quote(tableOf(source.container))} t${source.depth}`);
export const column = ({ depth }: Source, name: string): Sql => raw(`t${depth}.${quote(name)}`);
