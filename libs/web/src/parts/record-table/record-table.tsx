import { Box } from '@mui/material';
import {
  type ReactNode,
  type Ref,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import type { RowEdits } from '#client';
import type { AnyRecord, Id, TreeNode } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useServices } from '../../base/session/context.js';
import { Empty, Failure, Loading } from '../../base/states/states.js';
import { ColumnMenu, type OpenMenu } from './column-menu.js';
import { type Device, type GridHandle, HEADER, type RowLook } from '../grid/grid-types.js';
import { Grid } from '../grid/grid.js';
import { Group } from '../table-state/groups.js';
import { toggledSort } from '../table-state/table-query.js';
import { gridSelection } from './grid-selection.js';
import { StatusBar } from './status-bar.js';
import { texts } from './texts.js';
import { useCursorRecord } from './use-cursor-record.js';
import { useEditing } from './use-editing.js';
import { useMove } from './use-move.js';
import { type Row, useRows } from '../table-state/use-rows.js';
import type { Selection } from '../table-state/use-selection.js';
import type { Table } from '../table-state/use-table.js';
import { useTableColumns } from './use-table-columns.js';

export interface TableHandle {
  focus(): void;
  showRow(index: number): void;
  cursorRecord(): AnyRecord | undefined;
}

interface RecordTableProps {
  readonly table: Table;
  readonly label?: string;
  readonly activeId?: Id;
  readonly selection?: Selection;
  /** Selected rows look struck out. */
  readonly marking?: boolean;
  /** Lists a tree's records without their nesting. */
  readonly flat?: boolean;
  readonly onCursor?: (record: AnyRecord, by: Device) => void;
  readonly onOpen?: (record: AnyRecord, by: Device) => void;
  /** Lets cells be edited where the user may, unless rows are being marked. */
  readonly edits?: RowEdits;
  readonly emptyTitle?: string;
  /** What to do next when there are no rows, or they cannot be loaded. */
  readonly advice?: ReactNode;
  /** More for the status bar. */
  readonly children?: ReactNode;
  readonly ref?: Ref<TableHandle>;
}

const NEVER = (): (() => void) => () => undefined;
const asRecord = (row: Row | undefined): AnyRecord | undefined => (row instanceof Group ? undefined : row);

/** A container's records from the server: as a list, in groups or as a tree. */
export function RecordTable(props: RecordTableProps): ReactNode {
  const { table, activeId, selection, edits } = props;
  const { container, columns, query } = table;
  const t = useTexts(texts);
  const { say } = useLocale();
  const { invalidate } = useServices();
  const notify = useNotify();
  const grid = useRef<GridHandle>(null);
  const [menu, setMenu] = useState<OpenMenu>();

  const parent = columns.available.find(
    (field) => field === container.treeParent && !query.group && !props.flat,
  );
  const nested = Boolean(parent ?? query.group);
  const rows = useRows(container, query, table.sum, Boolean(parent));
  const gridColumns = useTableColumns(table, nested);
  useSyncExternalStore(edits?.unsaved.subscribe ?? NEVER, () => edits?.unsaved.get());
  const editing = useEditing(rows, props.marking ? undefined : edits);
  const move = useMove(container);
  const recordAt = (index: number): AnyRecord | undefined =>
    index < 0 ? undefined : asRecord(rows.at(index));
  const canEdit = (row: Row, field: string): boolean =>
    !props.marking && !rows.pending && !(row instanceof Group) && (edits?.canEdit(row, field) ?? false);
  const retry = (): void => invalidate(container.name);

  useEffect(() => selection?.refresh(rows.loaded));
  const queryKey = JSON.stringify(query);
  useEffect(() => grid.current?.showRow(0), [queryKey]);
  const reach = useCursorRecord(grid, rows, activeId, props.onCursor);

  useImperativeHandle(props.ref, () => ({
    focus: () => grid.current?.focus(),
    showRow: (index) => grid.current?.showRow(index),
    cursorRecord: () => recordAt(grid.current?.cursorRow() ?? HEADER),
  }));

  function lookOf(row: Row, index: number): RowLook {
    const level = rows.levelAt(index);
    const nesting = nested ? { level, expanded: rows.isOpen(row, level) } : {};
    if (row instanceof Group) return { ...nesting, tone: 'group' };
    const selected = selection?.has(row.id);
    const leadsToMatch = (row as Partial<TreeNode>)._tree?.match === false;
    const tone = props.marking && selected ? 'marked' : leadsToMatch ? 'muted' : undefined;
    return {
      ...nesting,
      selected,
      tone,
      active: row.id === activeId,
      movable: parent && canEdit(row, parent.name),
    };
  }

  function errorAt(index: number, key: string): string | undefined {
    const error = edits?.errorOf(recordAt(index)?.id ?? '', key);
    return error && say(error);
  }

  function toggle(index: number): void {
    const row = rows.at(index);
    if (row) rows.setOpen(row, !rows.isOpen(row, rows.levelAt(index)));
  }

  function empty(): ReactNode {
    if (rows.pending) return <Loading />;
    const isFiltered = Object.keys(query.filter).length > 0;
    if (!rows.error)
      return <Empty title={props.emptyTitle ?? t(isFiltered ? 'noMatch' : 'nothing')}>{props.advice}</Empty>;
    return (
      <Box sx={{ textAlign: 'center' }}>
        <Failure error={rows.error} retry={retry} />
        {isFiltered && props.advice}
      </Box>
    );
  }

  return (
    <Box
      sx={{ display: 'flex', flexDirection: 'column', flex: 1, height: '100%', minHeight: 0, minWidth: 0 }}
    >
      <Grid<Row>
        ref={grid}
        label={props.label ?? say(container.title)}
        columns={gridColumns}
        rowCount={rows.count}
        busy={rows.pending}
        empty={empty()}
        rowAt={(index) => {
          const row = rows.at(index);
          return !row || row instanceof Group || !edits ? row : edits.overlay(row);
        }}
        lookOf={lookOf}
        isEditable={canEdit}
        errorAt={edits?.refused.length ? errorAt : undefined}
        selection={selection && gridSelection(selection, rows, notify.error)}
        headers={{
          sort: (key, add) => table.onQuery({ sort: toggledSort(query.sort, key, add) }),
          resize: columns.resize,
          move: columns.move,
          openMenu: (column, anchor) => setMenu({ column, anchor }),
        }}
        onViewport={rows.onViewport}
        onExpand={nested ? toggle : undefined}
        onCursor={(index, by) =>
          by === 'pointer' && rows.at(index) instanceof Group ? toggle(index) : reach(index, by)
        }
        onOpen={(row, index, by) => (row instanceof Group ? toggle(index) : props.onOpen?.(row, by))}
        {...editing}
        onMoveRow={(row, onto) => {
          const node = asRecord(row);
          const target = recordAt(onto);
          if (!node || node.id === target?.id || (!target && onto !== HEADER)) return;
          if (target) rows.setOpen(target, true);
          move(node, target?.id ?? null).catch(notify.error);
        }}
      />
      <StatusBar
        selection={selection}
        edits={edits}
        total={table.total}
        error={rows.count ? rows.error : undefined}
        onRetry={retry}
        onColumns={(anchor) => setMenu({ anchor })}
      >
        {props.children}
      </StatusBar>
      {menu && <ColumnMenu {...menu} table={table} onOpen={setMenu} />}
    </Box>
  );
}
