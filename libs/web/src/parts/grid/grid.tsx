import {
  type CSSProperties,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useTexts } from '../../base/language/locale.js';
import { GridFooter } from './grid-footer.js';
import { isCellInput } from './cell-input.js';
import { GridFrame } from './grid-frame.js';
import { GridHeader } from './grid-header.js';
import { handleGridKey } from './grid-keys.js';
import { gridPointer } from './grid-pointer.js';
import { cellId, GridRow } from './grid-row.js';
import {
  type CellAddress,
  type GridColumn,
  type GridProps,
  HEADER,
  ROW_HEIGHT,
  type Widths,
} from './grid-types.js';
import { texts } from './texts.js';
import { useGridClipboard } from './use-grid-clipboard.js';
import { useGridCursor } from './use-grid-cursor.js';
import { useVirtualRows } from './use-virtual-rows.js';

type Track = Pick<GridColumn<unknown>, 'width' | 'minWidth' | 'fixed'>;
const SELECT_TRACK: Track = { width: 36, fixed: true };
const DEFAULT_WIDTH = 140;

function trackStyle(tracks: readonly Track[]): CSSProperties {
  const least = ({ width = DEFAULT_WIDTH, minWidth = width, fixed }: Track): number =>
    fixed ? width : minWidth;
  const sizes = tracks.map(
    (track) => `minmax(${least(track)}px, ${track.fixed ? 0 : (track.width ?? DEFAULT_WIDTH)}fr)`,
  );
  const total = tracks.reduce((sum, track) => sum + least(track), 0);
  return { '--columns': sizes.join(' '), '--width': `${total}px` } as CSSProperties;
}

/**
 * The one grid behind every table. It draws only the rows in view, and knows nothing of records or the server.
 * The focus stays on the grid itself, so it survives the cursor's row being scrolled away.
 */
export function Grid<R>(props: GridProps<R>): ReactNode {
  const { columns, rowCount, rowAt, selection } = props;
  const t = useTexts(texts);
  const gridId = useId();
  const root = useRef<HTMLDivElement>(null);
  const dragged = useRef<R>(undefined);
  const [resizing, setResizing] = useState<Widths>();
  const hasFooter = rowCount > 0 && columns.some(({ footer }) => footer !== undefined);
  const rows = useVirtualRows(root, rowCount, ROW_HEIGHT * (hasFooter ? 2 : 1));
  const cursor = useGridCursor(props, root);
  useGridClipboard(props, cursor, root);

  const { at, edit } = cursor;
  const first = rows.indexes[0] ?? 0;
  const last = rows.indexes.at(-1) ?? 0;
  const isDrawn = (row: number): boolean => row === HEADER || (row >= first && row <= last && row < rowCount);
  const cellElement = ({ row, column }: CellAddress): HTMLElement | null =>
    document.getElementById(cellId(gridId, row, column));

  const reveal = useEffectEvent((): void => {
    rows.reveal(at.row);
    const scroller = root.current;
    const header = cellElement({ row: HEADER, column: at.column });
    if (!scroller || !header) return;
    const lowest = header.offsetLeft + header.offsetWidth - scroller.clientWidth;
    scroller.scrollLeft = at.column ? Math.min(header.offsetLeft, Math.max(lowest, scroller.scrollLeft)) : 0;
  });
  useLayoutEffect(() => reveal(), [at.row, at.column, edit]);
  // A pane that opens must not hide the cursor, nor bring back someone who has scrolled away from it.
  const cursorWasDrawn = useRef(true);
  useLayoutEffect(() => {
    if (cursorWasDrawn.current) reveal();
  }, [rows.viewport]);
  useLayoutEffect(() => {
    cursorWasDrawn.current = !rows.indexes.length || isDrawn(at.row);
  });

  const viewportChanged = useEffectEvent((): void => {
    props.onViewport?.(first, last);
    if (edit && !isDrawn(edit.row)) cursor.endEdit('keep');
  });
  useEffect(() => viewportChanged(), [first, last]);

  useImperativeHandle(props.ref, () => ({
    focus: () => root.current?.focus(),
    cursorRow: () => at.row,
    showRow(row) {
      if (!edit) rows.reveal(cursor.moveTo({ row }).row);
    },
    focusCell(row, key, options) {
      root.current?.focus();
      const column = columns.findIndex((known) => known.key === key);
      const cell = cursor.moveTo({ row, column: Math.max(0, column) });
      if (options?.edit && cursor.canEdit(cell)) cursor.startEdit(cell);
    },
  }));

  const tracks = columns.map((column) =>
    resizing?.[column.key] ? { width: resizing[column.key], fixed: true } : column,
  );
  return (
    <GridFrame>
      <div
        ref={root}
        className="scroller"
        role={props.onExpand ? 'treegrid' : 'grid'}
        tabIndex={0}
        aria-label={props.label}
        aria-rowcount={rowCount + (hasFooter ? 2 : 1)}
        aria-busy={props.busy}
        aria-multiselectable={selection && true}
        aria-activedescendant={isDrawn(at.row) ? cellId(gridId, at.row, at.column) : undefined}
        style={trackStyle(selection ? [SELECT_TRACK, ...tracks] : tracks)}
        onKeyDown={(event) => {
          if (!event.currentTarget.contains(event.target as Node) || isCellInput(event.target)) return;
          if (!handleGridKey(event, { props, cursor, cellElement, rowsPerPage: rows.rowsPerPage() })) return;
          event.preventDefault();
          event.stopPropagation();
        }}
        {...gridPointer(props, cursor, dragged)}
      >
        <GridHeader
          gridId={gridId}
          columns={columns}
          selection={selection}
          headers={props.headers}
          cursorColumn={at.row === HEADER ? at.column : undefined}
          onResizing={setResizing}
        />
        <div className="body" style={{ height: rows.height }}>
          <div ref={rows.sheet} className="sheet">
            {rows.indexes.map((index) => {
              const row = rowAt(index);
              return (
                <GridRow
                  key={index}
                  gridId={gridId}
                  row={row}
                  index={index}
                  columns={columns}
                  {...(row !== undefined && props.lookOf?.(row, index))}
                  top={(index - rows.base) * ROW_HEIGHT}
                  errorAt={props.errorAt}
                  isEditable={props.isEditable}
                  selectLabel={selection && t('selectRow')}
                  cursorColumn={index === at.row ? at.column : undefined}
                  editing={index === edit?.row ? cursor : undefined}
                />
              );
            })}
          </div>
        </div>
        {hasFooter && <GridFooter columns={columns} offset={selection ? 1 : 0} rowIndex={rowCount + 2} />}
      </div>
      {rowCount === 0 && props.empty && <div className="empty">{props.empty}</div>}
    </GridFrame>
  );
}
