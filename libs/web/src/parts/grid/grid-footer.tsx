import type { ReactNode } from 'react';
import type { GridColumn } from './grid-types.js';

interface GridFooterProps<R> {
  readonly columns: readonly GridColumn<R>[];
  /** How many tracks come before the first column. */
  readonly offset: number;
  readonly rowIndex: number;
}

/** The totals. The last of them stays in sight while its column is scrolled out to the right, as on a phone. */
export function GridFooter<R>({ columns, offset, rowIndex }: GridFooterProps<R>): ReactNode {
  const last = columns.findLastIndex(({ footer, align }) => footer !== undefined && align === 'end');
  return (
    <div role="row" className="foot" aria-rowindex={rowIndex}>
      {offset > 0 && <div role="gridcell" />}
      {columns.map(({ key, align, footer }, place) => (
        <div
          key={key}
          role="gridcell"
          className={place === last ? 'pinned' : undefined}
          data-key={key}
          data-align={align}
          style={{ gridArea: `1 / ${place === last ? 1 : offset + place + 1} / 2 / ${offset + place + 2}` }}
        >
          <span className="value">{footer}</span>
        </div>
      ))}
    </div>
  );
}
