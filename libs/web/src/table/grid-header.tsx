import { type PointerEvent, type ReactNode, useRef } from 'react';
import { useText } from './use-text.js';
import { cellId } from './grid-row.js';
import { type GridProps, HEADER } from './grid-types.js';
import { tableMessages } from './messages.js';

interface GridHeaderProps<R> extends Pick<GridProps<R>, 'columns' | 'headers' | 'selection'> {
  readonly gridId: string;
  readonly cursorColumn: number | undefined;
  /** Shows a width while its edge is being dragged; `undefined` ends that. */
  readonly onResizing: (resizing: { key: string; width: number } | undefined) => void;
}

export const MIN_WIDTH = 48;
const ARIA_SORT = { ASC: 'ascending', DESC: 'descending' } as const;
const CHECKED = { none: false, some: 'mixed', all: true } as const;

export function GridHeader<R>(props: GridHeaderProps<R>): ReactNode {
  const { gridId, columns, headers, selection, cursorColumn, onResizing } = props;
  const text = useText();
  const dragged = useRef<string>(undefined);

  function startResize(key: string, start: PointerEvent<HTMLElement>): void {
    const edge = start.currentTarget;
    const from = (edge.parentElement?.offsetWidth ?? 0) - start.clientX;
    const widthAt = ({ clientX }: MouseEvent): number => Math.max(MIN_WIDTH, Math.round(from + clientX));
    start.preventDefault();
    edge.setPointerCapture(start.pointerId);
    edge.onpointermove = (event) => onResizing({ key, width: widthAt(event) });
    edge.onpointerup = (event) => headers?.resize?.(key, widthAt(event));
    edge.addEventListener(
      'lostpointercapture',
      () => {
        edge.onpointermove = edge.onpointerup = null;
        onResizing(undefined);
      },
      { once: true },
    );
  }

  return (
    <div role="row" className="head" aria-rowindex={1} data-row={HEADER}>
      {selection && (
        <div role="columnheader" data-part="select" onClick={selection.toggleAll}>
          <span
            role="checkbox"
            className="check"
            aria-checked={CHECKED[selection.extent]}
            aria-label={text(tableMessages.selectAll())}
          />
        </div>
      )}
      {columns.map(({ key, header, align, sorted }, place) => (
        <div
          key={key}
          id={cellId(gridId, HEADER, place)}
          role="columnheader"
          aria-label={header}
          aria-sort={sorted && ARIA_SORT[sorted]}
          data-align={align}
          data-cursor={place === cursorColumn || undefined}
          data-sortable={headers?.sort ? true : undefined}
          draggable={Boolean(headers?.move)}
          onClick={(event) => headers?.sort?.(key, event.shiftKey)}
          onContextMenu={(event) => {
            if (headers?.openMenu) event.preventDefault();
            headers?.openMenu?.(key, event.currentTarget);
          }}
          onDragStart={(event) => {
            dragged.current = key;
            event.dataTransfer.setData('application/x-column', key);
          }}
          onDragOver={(event) => dragged.current && event.preventDefault()}
          onDrop={() => dragged.current && headers?.move?.(dragged.current, key)}
          onDragEnd={() => (dragged.current = undefined)}
        >
          <span className="value" title={header}>
            {header}
          </span>
          {sorted && <span className="sorted">{sorted === 'ASC' ? '↑' : '↓'}</span>}
          {headers?.openMenu && (
            <button
              type="button"
              tabIndex={-1}
              className="menu"
              aria-label={text(tableMessages.columnMenu())}
              onClick={(event) => {
                event.stopPropagation();
                headers.openMenu?.(key, event.currentTarget.parentElement ?? event.currentTarget);
              }}
            />
          )}
          {headers?.resize && (
            <span
              className="edge"
              onPointerDown={(event) => startResize(key, event)}
              onClick={(event) => event.stopPropagation()}
            />
          )}
        </div>
      ))}
    </div>
  );
}
