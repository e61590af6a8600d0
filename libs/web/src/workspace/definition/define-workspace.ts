import type { ComponentType } from 'react';
import type { ApiClient, ApplicationController, ChangesTo, RecordIn, RowIn } from '#client';
import type {
  ActionName,
  ColumnName,
  DataContainer,
  FieldName,
  FilterOf,
  IdOf,
  NameOfKind,
  NumberName,
  Phrase,
  SortOf,
} from '#core';
import type { Icon } from '../../base/modules/web-module.js';
import type { Notify } from '../../base/notifications/notifier.js';
import type { FormOptions } from '../../parts/forms/form-options.js';
import type { Tab } from '../../parts/tabs/tab.js';
import type { PrintTemplate } from './print-template.js';

/** What a click on a row does: it selects, adds from the catalogue, or marks for deleting. */
export type Mode = 'NORMAL' | 'ADD' | 'REMOVE';

/** What handlers and toolbar items are told, and can do. */
export interface WorkspaceContext<C extends DataContainer = DataContainer> {
  /** The active record. */
  readonly record: RowIn<C> | undefined;
  /** The ticked rows, if there are any. */
  readonly selection: { readonly count: number; readonly filter: FilterOf<C> } | undefined;
  readonly filter: FilterOf<C>;
  readonly mode: Mode;
  readonly api: ApiClient;
  readonly controller: ApplicationController;
  readonly notify: Notify;
  /** Makes a record the active one. */
  open(id: IdOf<C>): void;
}

/** `proceed` does what Kontor would have done. */
type Replacing<C extends DataContainer> = WorkspaceContext<C> & { proceed(): Promise<unknown> };

export interface RowHandlers<C extends DataContainer, Row> {
  /** A click on a row, or the cursor reaching it. In the catalogue: a pick. */
  select?(row: Row, context: Replacing<C>): unknown;
  /** Enter or a double click on a cell that is not editable. In the catalogue: F2. */
  edit?(row: Row, context: Replacing<C>): unknown;
}

export interface Handlers<C extends DataContainer> extends RowHandlers<C, RowIn<C>> {
  /** Saves what was typed into a row's cells, and answers with the saved record. */
  change?(row: RowIn<C>, changes: ChangesTo<C>, context: WorkspaceContext<C>): Promise<RecordIn<C>>;
}

export const BUILT_IN_ITEMS = [
  'new',
  'add',
  'delete',
  'print',
  'printList',
  'filter',
  'bulkEdit',
  'move',
  'import',
  'export',
] as const;
type BuiltInItem = (typeof BUILT_IN_ITEMS)[number];

interface ItemParts<C extends DataContainer> {
  readonly label?: Phrase;
  readonly icon?: Icon;
  readonly shortcut?: `Alt+${string}`;
  /** Why it cannot be used now, if it cannot. */
  disabled?(context: WorkspaceContext<C>): Phrase | false | undefined;
  hidden?(context: WorkspaceContext<C>): boolean;
  run?(context: Replacing<C>): unknown;
}

/** A change to a built-in button or to an action's, by its name; or a button or a component of the application's own. */
export type ToolbarItem<C extends DataContainer = DataContainer> = ItemParts<C> &
  (
    | { readonly name: BuiltInItem | ActionName<C> }
    | ({ readonly name: string } & Required<Pick<ItemParts<C>, 'label' | 'run'>>)
    | { readonly name: string; readonly component: ComponentType<WorkspaceContext<C>> }
  );

type ChildrenName<C extends DataContainer> = string extends FieldName<C> ? string : NameOfKind<C, 'children'>;
type Column<C extends DataContainer> = string extends FieldName<C> ? string : ColumnName<C>;

export interface CatalogueOptions<
  C extends DataContainer = DataContainer,
  From extends DataContainer = DataContainer,
> {
  readonly from: From;
  /** The children that a pick adds to. They must refer to `from`. */
  readonly into: ChildrenName<C>;
  readonly columns?: readonly Column<NoInfer<From>>[];
  readonly filter?: FilterOf<NoInfer<From>>;
  readonly sort?: SortOf<NoInfer<From>>;
  readonly handlers?: RowHandlers<C, RowIn<NoInfer<From>>>;
}

export interface WorkspaceOptions<
  C extends DataContainer = DataContainer,
  From extends DataContainer = DataContainer,
> {
  /** The heading that the menu lists it under. */
  readonly group?: Phrase;
  readonly icon?: Icon;
  /** The columns that show until a user chooses others; the container's unless given. */
  readonly columns?: readonly Column<C>[];
  readonly sort?: SortOf<C>;
  /** The columns to add up; those of money unless given. */
  readonly totals?: readonly NumberName<C>[];
  /** Shown in the place of the table. react-admin's list context gives it the rows. */
  readonly mainView?: ComponentType<WorkspaceContext<C>>;
  readonly catalogue?: CatalogueOptions<C, From>;
  readonly tabs?: readonly Tab<C>[];
  /** The tabs' share of the height in percent, until a user drags the divider. */
  readonly recordShare?: number;
  readonly cells?: { readonly [K in Column<C>]?: ComponentType<{ readonly record: RowIn<C> }> };
  readonly toolbar?: readonly ToolbarItem<C>[];
  readonly handlers?: Handlers<C>;
  readonly form?: FormOptions<C>;
  /** How one record is printed. */
  readonly print?: PrintTemplate<C>;
}

export interface WorkspaceDefinition extends WorkspaceOptions {
  readonly container: DataContainer;
}

/** Says how a container's screen differs from the default. A name that the container lacks is a compile error. */
export function defineWorkspace<C extends DataContainer, From extends DataContainer = DataContainer>(
  container: C,
  options: WorkspaceOptions<NoInfer<C>, From> = {},
): WorkspaceDefinition {
  return { ...(options as unknown as WorkspaceOptions), container };
}
