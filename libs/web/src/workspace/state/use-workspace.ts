import { type RefObject, useRef, useState } from 'react';
import { holds, type RowEdits } from '#client';
import type { AnyRecord, ContainerModel } from '#core';
import { useNotify } from '../../base/notifications/notifier.js';
import { usePreference } from '../../base/preferences/preferences.js';
import { useContainer, useMe, useServices } from '../../base/session/context.js';
import type { TableHandle } from '../../parts/record-table/record-table.js';
import { useCellEdits } from '../../parts/record-table/use-cell-edits.js';
import { type Selection, useSelection } from '../../parts/table-state/use-selection.js';
import { type Table, useTable } from '../../parts/table-state/use-table.js';
import type { CatalogueHandle } from '../catalogue/catalogue.js';
import type {
  CatalogueOptions,
  Mode,
  WorkspaceContext,
  WorkspaceDefinition,
} from '../definition/define-workspace.js';
import { useWorkspaceAddress, type WorkspaceAddress } from './address.js';
import { type ActiveRecord, useActiveRecord } from './use-active-record.js';

/** All the state of one Workspace, which its toolbar and panes share. */
export interface WorkspaceState {
  readonly definition: WorkspaceDefinition;
  readonly container: ContainerModel;
  readonly address: WorkspaceAddress;
  readonly table: Table;
  readonly selection: Selection;
  readonly edits: RowEdits;
  readonly active: ActiveRecord;
  /** The definition's catalogue, if the user may see it and change the lines that it adds to. */
  readonly catalogue: CatalogueOptions | undefined;
  readonly mode: Mode;
  readonly setMode: (mode: Mode) => void;
  readonly filtering: boolean;
  readonly setFiltering: (shown: boolean) => void;
  readonly context: WorkspaceContext;
  readonly parts: {
    readonly table: RefObject<TableHandle | null>;
    readonly catalogue: RefObject<CatalogueHandle | null>;
    readonly search: RefObject<HTMLInputElement | null>;
  };
  /** The active record with all that has been typed or picked saved; nothing where the save is refused. */
  readonly saved: () => Promise<AnyRecord | undefined>;
}

export function useWorkspace(definition: WorkspaceDefinition): WorkspaceState {
  const container = useContainer(definition.container);
  const { api, controller } = useServices();
  const me = useMe();
  const notify = useNotify();
  const address = useWorkspaceAddress(container, definition.sort);
  const { query, setQuery } = address;
  const { columns, totals, mainView } = definition;
  const table = useTable(container, {
    name: container.name,
    query,
    onQuery: setQuery,
    columns,
    totals,
    withoutRows: mainView !== undefined,
  });
  const selection = useSelection(query.filter, table.total);
  const active = useActiveRecord(container, address, definition.form);
  const [filtering, setFiltering] = usePreference(`filtering.${container.name}`, true);
  const [chosenMode, setMode] = useState<Mode>('NORMAL');
  const parts = {
    table: useRef<TableHandle>(null),
    catalogue: useRef<CatalogueHandle>(null),
    search: useRef<HTMLInputElement>(null),
  };

  const { form } = active;
  const offered = definition.catalogue;
  const catalogue =
    offered &&
    holds(me, { container: offered.from }) &&
    holds(me, { container, field: offered.into, level: 'EDIT' })
      ? offered
      : undefined;
  // Without a catalogue, adding is filling in a blank record. With one, it lasts while there are lines to add to.
  const adding = catalogue
    ? chosenMode === 'ADD' && (form.loading || form.canEdit(catalogue.into))
    : form.creating;
  const mode = chosenMode === 'REMOVE' ? 'REMOVE' : adding ? 'ADD' : 'NORMAL';
  const context: WorkspaceContext = {
    mode,
    api,
    controller,
    notify,
    record: active.record,
    selection: selection.count ? { count: selection.count, filter: selection.filter } : undefined,
    filter: query.filter,
    open: (id) => void active.open(id),
  };
  const edits = useCellEdits(container, (row, changes) =>
    definition.handlers?.change?.(row, changes, context),
  );

  return {
    definition,
    container,
    address,
    table,
    selection,
    edits,
    active,
    catalogue,
    mode,
    setMode,
    filtering,
    setFiltering,
    parts,
    context,
    async saved() {
      await parts.catalogue.current?.settled();
      return form.creating || form.editor?.state.get().dirty ? form.save() : active.record;
    },
  };
}
