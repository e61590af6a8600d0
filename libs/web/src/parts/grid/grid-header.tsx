import { type PointerEvent, type ReactNode, useRef } from 'react';
import { useTexts } from '../../base/language/locale.js';
import { resized } from './column-widths.js';
import { cellId } from './grid-row.js';
import { type GridProps, HEADER, type Widths } from './grid-types.js';
import { texts } from './texts.js';

interface GridHeaderProps<R> extends Pick<GridProps<R>, 'columns' | 'headers' | 'selection'> {
  readonly gridId: string;
  readonly cursorColumn: number | undefined;
  /** Shows a width while its edge is being dragged; `undefined` ends that. */
  readonly onResizing: (widths: Widths | undefined) => void;
}

const ARIA_SORT = { ASC: 'ascending', DESC: 'descending' } as const;
const CHECKED = { none: false, some: 'mixed', all: true } as const;

export function GridHeader<R>(props: GridHeaderProps<R>): ReactNode {
  const { gridId, columns, headers, selection, cursorColumn, onResizing } = props;
  const t = useTexts(texts);
  const dragged = useRef<string>(undefined);

  function startResize(start: PointerEvent<HTMLElement>): void {
    const edge = start.currentTarget;
    const cell = edge.parentElement ?? edge;
    const from = cell.offsetWidth - start.clientX;
    const widthsAt = ({ clientX }: MouseEvent): Widths => resized(cell, from + clientX);
    start.preventDefault();
    edge.setPointerCapture(start.pointerId);
    edge.onpointermove = (event) => onResizing(widthsAt(event));
    edge.onpointerup = (event) => headers?.resize?.(widthsAt(event));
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
            aria-label={t('selectAll')}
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
          data-key={key}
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
              aria-label={t('columnMenu')}
              onClick={(event) => {
                event.stopPropagation();
                headers.openMenu?.(key, event.currentTarget.parentElement ?? event.currentTarget);
              }}
            />
          )}
          {headers?.resize && (
            <span
              className="edge"
              onPointerDown={(event) => startResize(event)}
              onClick={(event) => event.stopPropagation()}
            />
          )}
        </div>
      ))}
    </div>
  );
}
