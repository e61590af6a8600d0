import type { ReactNode } from 'react';
import type { FieldModel, Values } from '#core';
import { useLocale } from '../../base/language/locale.js';
import { alignOf, cellText } from '../../parts/fields/cell-text.js';
import { ValueLink } from '../../parts/fields/value-link.js';

/** A row under the table: its caption, and its figures by column. */
export interface TotalRow {
  readonly caption: string;
  readonly figures: Readonly<Record<string, string>>;
}

interface PrintedTableProps {
  readonly columns: readonly FieldModel[];
  readonly rows: readonly Values[];
  readonly totals: readonly TotalRow[];
}

/** A word of this length may be broken, rather than push the table off the page. */
const LONG_WORD = /\S{30}/;

/** The header repeats on each page. The totals are a body of their own, since a footer would repeat too. */
export function PrintedTable({ columns, rows, totals }: PrintedTableProps): ReactNode {
  const locale = useLocale();
  const align = (field: FieldModel): string => (field.name === 'id' ? 'left' : alignOf(field));
  const firstFigure = columns.findIndex(({ name }) => totals.some(({ figures }) => name in figures));
  return (
    <table>
      <thead>
        <tr>
          {columns.map((field) => (
            <th key={field.name} data-align={align(field)}>
              {locale.say(field.label)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {columns.map((field) => {
              const text = cellText(field, row, locale);
              return (
                <td key={field.name} data-align={align(field)} data-long={LONG_WORD.test(text) || undefined}>
                  <ValueLink field={field} value={row[field.name]}>
                    {text}
                  </ValueLink>
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
      {firstFigure >= 0 && (
        <tbody className="totals">
          {totals.map(({ caption, figures }) => (
            <tr key={caption}>
              {firstFigure > 0 && (
                <th colSpan={firstFigure} data-align="right">
                  {caption}
                </th>
              )}
              {columns.slice(firstFigure).map(({ name }) => (
                <td key={name} data-align="right">
                  {figures[name]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      )}
    </table>
  );
}
