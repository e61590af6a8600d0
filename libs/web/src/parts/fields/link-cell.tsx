import type { ReactNode } from 'react';
import { useLocale } from '../../base/language/locale.js';
import type { CellProps } from '../../base/modules/field-view.js';
import { cellText } from './cell-text.js';
import { ValueLink } from './value-link.js';

/** A value's text, as a link where it leads somewhere. */
export function LinkCell({ field, record }: CellProps): ReactNode {
  return (
    <ValueLink field={field} value={record[field.name]}>
      {cellText(field, record, useLocale())}
    </ValueLink>
  );
}
