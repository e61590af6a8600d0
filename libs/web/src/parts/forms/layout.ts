import type { ComponentType } from 'react';
import { type FieldModel, type Phrase, typeOf } from '#core';

/** A cell of a row. `width` is its share of the row (1 unless given), or a CSS length such as `'120px'`. */
export type LayoutCell<Name extends string = string> =
  | Name
  | { readonly field: Name; readonly width?: number | string }
  /** A nested box. With a title, and defined once for several forms, it is a sub-form. */
  | { readonly rows: Layout<Name>; readonly title?: Phrase; readonly width?: number | string }
  /** A sub-form with a component of its own, whose inputs share the record. */
  | {
      readonly component: ComponentType;
      readonly fields?: readonly Name[];
      readonly width?: number | string;
    };

/** Rows of fields and boxes. */
export type Layout<Name extends string = string> = readonly (readonly LayoutCell<Name>[])[];

export function fieldsIn(layout: Layout): string[] {
  return layout.flat().flatMap((cell) => {
    if (typeof cell === 'string') return [cell];
    if ('field' in cell) return [cell.field];
    return 'rows' in cell ? fieldsIn(cell.rows) : (cell.fields ?? []);
  });
}

export const isWide = (field: FieldModel): boolean => Boolean(field.multiline || typeOf(field).structured);
