import type { ComponentType } from 'react';
import type { RecordIn } from '#client';
import type { ContainerModel, DataContainer, Level, Me, Phrase } from '#core';
import type { Icon } from '../../base/modules/web-module.js';
import type { RecordForm } from '../forms/record-form.js';

export interface TabProps<C extends DataContainer = DataContainer> {
  /** The active record, as it is stored. */
  readonly record: RecordIn<C>;
  /** What the user's roles give to this tab on this record. `useAccess()` inside gives no more. */
  readonly access: Level;
  readonly form: RecordForm;
}

/** A tab under the main table. Name it in the container's `tabs` too, and roles can be granted it. */
export interface Tab<C extends DataContainer = DataContainer> {
  readonly name: string;
  /** That of the container's tab of this name, unless given. */
  readonly caption?: Phrase;
  readonly icon?: Icon;
  /** A number beside the caption. It follows what is typed. */
  count?(values: Partial<RecordIn<C>>): number | undefined;
  readonly component: ComponentType<TabProps<C>>;
}

export type AnyTab = Tab;

/** What only the built-in tabs have. */
export interface BuiltInTab extends AnyTab {
  /** Set on a tab of inputs, which is shown for a new record too. */
  readonly editing?: {
    readonly Inputs: ComponentType;
    holds(container: ContainerModel, field: string): boolean;
  };
  readonly Count?: ComponentType<Pick<TabProps, 'record'>>;
  isOffered?(me: Me): boolean;
  /** It draws up to the edges, and holds no react-admin components. */
  readonly bare?: boolean;
}

/** Whether a tab has the input for any of these errors. */
export const holdsAny = (tab: BuiltInTab, container: ContainerModel, errors: object): boolean =>
  Object.keys(errors).some((path) => tab.editing?.holds(container, path.split('.')[0] ?? ''));
