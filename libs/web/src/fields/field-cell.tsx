import type { ReactNode } from 'react';
import { useLocale } from '../language/locale.js';
import { cellText } from './cell-text.js';
import type { CellProps } from './field-view.js';
import { useFieldView } from './registry.js';

export { alignOf, cellText } from './cell-text.js';

/** One value of a record, shown as its type asks. A hidden cell is blank. */
export function FieldCell(props: CellProps): ReactNode {
  const { field, record, container } = props;
  const Cell = useFieldView('Cell', field, container);
  const locale = useLocale();
  if (record[field.name] === undefined) return null;
  return Cell ? <Cell {...props} /> : cellText(field, record, locale);
}
