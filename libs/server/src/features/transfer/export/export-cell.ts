import { type AnyRecord, type Cell, type CellStyle, type FieldModel, typeOf } from '#core';

export function exportCell(record: AnyRecord, field: FieldModel, style: CellStyle): Cell {
  const value = record[field.name];
  if (value === null || value === undefined) return '';
  const label = style.labels ? record._labels?.[field.name] : undefined;
  // A label such as 4711 would come back as the id of another record.
  if (label && label !== String(value) && !(field.related?.generatesId && /^[\d\s.,]+$/.test(label)))
    return label;
  return typeOf(field).write(value, field, style);
}
