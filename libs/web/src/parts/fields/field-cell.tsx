import { RecordContext, ResourceContext } from 'ra-core';
import type { ReactNode } from 'react';
import { useLocale } from '../../base/language/locale.js';
import type { CellProps } from '../../base/modules/field-view.js';
import { cellText } from './cell-text.js';
import { useFieldView } from './registry.js';

export { alignOf, cellText } from './cell-text.js';

/** One value of a record, shown as its type asks. A hidden cell is blank. */
export function FieldCell(props: CellProps): ReactNode {
  const { field, record, container } = props;
  const Cell = useFieldView('Cell', field, container);
  const locale = useLocale();
  if (record[field.name] === undefined) return null;
  if (!Cell) return cellText(field, record, locale);
  return (
    <ResourceContext value={container?.name}>
      <RecordContext value={record}>
        <Cell {...props} />
      </RecordContext>
    </ResourceContext>
  );
}
