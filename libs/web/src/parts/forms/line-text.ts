import { type ContainerModel, type FieldModel, isChosenId, type Values } from '#core';
import type { Locale } from '../../base/language/locale.js';
import { cellText } from '../fields/cell-text.js';

/** The columns of a table of lines: neither the link to the parent nor a generated id. */
export const lineColumns = (lines: ContainerModel): FieldModel[] =>
  lines.columns.filter(
    (field) => field.name !== lines.owner?.field.via && (field !== lines.id || isChosenId(field)),
  );

/** What a person calls a line: its first cell, such as the product. */
export function lineName(lines: ContainerModel, line: Readonly<Values>, locale: Locale): string {
  return (
    lineColumns(lines)
      .map((field) => cellText(field, line, locale))
      .find(Boolean) ?? locale.say(lines.singular)
  );
}

/** The other cells of a line: "Quantity 5, Unit price 18.00". */
export function lineDetail(lines: ContainerModel, line: Readonly<Values>, locale: Locale): string {
  return lineColumns(lines)
    .filter((field) => cellText(field, line, locale))
    .slice(1)
    .map((field) => `${locale.say(field.label)} ${cellText(field, line, locale)}`)
    .join(', ');
}
