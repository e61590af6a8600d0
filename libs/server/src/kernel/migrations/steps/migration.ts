import { buildModel, type DataContainer, type Values } from '#core';
import { type Snapshot, snapshotOf } from '../schema/snapshot.js';

/** A value for the existing records, or a function that makes one from each record as it was before. */
export type Fill = string | number | boolean | object | ((record: Readonly<Values>) => unknown);

/** A field is written `container.field`, with the container's name after the migration. */
export type Step =
  | { readonly createContainer: string }
  | { readonly renameContainer: string; readonly to: string }
  | { readonly dropContainer: string; readonly allowDataLoss?: boolean }
  | { readonly addField: string; readonly fill?: Fill }
  | { readonly renameField: string; readonly to: string }
  | {
      readonly changeField: string;
      /** For the records where the field is empty. */
      readonly fill?: Fill;
      /** Lets text be cut, numbers be rounded and times be dropped. */
      readonly allowDataLoss?: boolean;
      /** Replaces a value that cannot be converted. Without it such a value stops the migration. */
      readonly otherwise?: Fill | null;
    }
  | { readonly dropField: string; readonly allowDataLoss?: boolean }
  /** The container's unique keys, indexes, label or search fields become those of the snapshot. */
  | { readonly changeIndexes: string }
  /** Runs a formula that has changed on every record. */
  | { readonly recompute: string };

export type StepKind = keyof { [S in Step as Exclude<keyof S, StepOption>]: S };
type StepOption = 'to' | 'fill' | 'allowDataLoss' | 'otherwise';
export type StepOf<K extends StepKind> = Extract<Step, Record<K, string>>;

/** One change of the schema, for both databases. */
export interface Migration {
  readonly name: string;
  /** What happens. Their order does not matter: together they lead from the previous snapshot to this one. */
  readonly steps: readonly Step[];
  readonly snapshot: Snapshot;
}

/** Defines a migration. `nx g kontor:migration <name>` writes these. */
export const defineMigration = (migration: Migration): Migration => migration;

/** The migration from an empty database to these containers. */
export function initialMigration(containers: readonly DataContainer[]): Migration {
  const snapshot = snapshotOf(buildModel(containers));
  const steps = Object.keys(snapshot).map((createContainer) => ({ createContainer }));
  return { name: '0001-initial', steps, snapshot };
}

export const stepsOf = <K extends StepKind>(steps: readonly Step[], kind: K): StepOf<K>[] =>
  steps.filter((step): step is StepOf<K> => kind in step);

export const findStep = <K extends StepKind>(
  steps: readonly Step[],
  kind: K,
  subject: string,
): StepOf<K> | undefined => stepsOf(steps, kind).find((step) => step[kind] === subject);
