import { memo, type ReactNode, useLayoutEffect, useRef } from 'react';
import { LinkTabIndex } from '../../base/keyboard/link-tab-index.js';
import type { GridColumn, GridProps, RowLook } from './grid-types.js';
import type { GridCursor } from './use-grid-cursor.js';

interface GridRowProps<R> extends RowLook, Pick<GridProps<R>, 'columns' | 'errorAt' | 'isEditable'> {
  readonly gridId: string;
  readonly row: R | undefined;
  readonly index: number;
  readonly top: number;
  /** The name of the row's check box, where the grid has them. */
  readonly selectLabel: string | undefined;
  /** The column that the cursor is on, in its row alone. */
  readonly cursorColumn: number | undefined;
  /** Given to the row that is being edited. */
  readonly editing: GridCursor | undefined;
}

const INDENT = 18;

export const cellId = (gridId: string, row: number, column: number): string => `${gridId}-${row}-${column}`;

function Editor({ cursor, children }: { cursor: GridCursor; children: ReactNode }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const typed = cursor.edit?.typed;
  useLayoutEffect(() => {
    const input = box.current?.querySelector<HTMLInputElement>('input, textarea, select');
    input?.focus({ preventScroll: true });
    if (typeof input?.selectionStart === 'number')
      input.setSelectionRange(typed === undefined ? 0 : input.value.length, input.value.length);
  }, [typed]);
  return (
    <div
      ref={box}
      data-part="editor"
      onBlur={({ currentTarget, relatedTarget }) => {
        // Another window taking the focus does not end the edit.
        if (document.hasFocus() && !currentTarget.contains(relatedTarget)) cursor.endEdit('keep', false);
      }}
    >
      {children}
    </div>
  );
}

function Row<R>(props: GridRowProps<R>): ReactNode {
  const { gridId, row, index, columns, selectLabel, cursorColumn, editing, level, expanded, selected } =
    props;

  function content(column: GridColumn<R>, place: number): ReactNode {
    if (row === undefined) return <span className="placeholder" />;
    if (!editing?.edit || editing.edit.column !== place)
      return <span className="value">{column.cell(row, index)}</span>;
    const { typed } = editing.edit;
    const commit = (): void => editing.endEdit('keep');
    return (
      <Editor cursor={editing}>
        {column.editor?.({ row, index, typed, onChange: editing.setDraft, commit })}
      </Editor>
    );
  }

  return (
    <div
      role="row"
      data-row={index}
      style={{ top: props.top, zIndex: cursorColumn === undefined ? undefined : 1 }}
      data-tone={props.tone}
      aria-rowindex={index + 2}
      aria-current={props.active || undefined}
      aria-selected={selected}
      aria-level={level === undefined ? undefined : level + 1}
      aria-expanded={expanded}
      draggable={props.movable && !editing}
    >
      {selectLabel && (
        <div role="gridcell" data-part="select">
          {selected !== undefined && (
            <span role="checkbox" aria-checked={selected} aria-label={selectLabel} className="check" />
          )}
        </div>
      )}
      <LinkTabIndex value={-1}>
        {columns.map((column, place) => {
          const error = props.errorAt?.(index, column.key);
          const editable = row !== undefined && column.editor && props.isEditable?.(row, column.key, index);
          return (
            <div
              key={column.key}
              id={cellId(gridId, index, place)}
              role="gridcell"
              data-column={place}
              data-key={column.key}
              data-align={column.align}
              data-cursor={place === cursorColumn || undefined}
              aria-readonly={!editable}
              aria-invalid={error ? true : undefined}
              title={error}
            >
              {place === 0 && level !== undefined && (
                <span
                  className="fold"
                  data-part={expanded === undefined ? undefined : 'fold'}
                  style={{ marginInlineStart: level * INDENT }}
                />
              )}
              {content(column, place)}
              {error && place === cursorColumn && !editing && (
                <span role="alert" className="problem">
                  {error}
                </span>
              )}
            </div>
          );
        })}
      </LinkTabIndex>
    </div>
  );
}

/** Scrolling draws only the rows that come into view. */
export const GridRow = memo(Row) as typeof Row;
