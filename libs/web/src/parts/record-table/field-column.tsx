import { type ReactNode, useMemo, useState } from 'react';
import type { CellDraft } from '#client';
import { type ContainerModel, type FieldModel, isChosenId, type Values } from '#core';
import { useLocale } from '../../base/language/locale.js';
import { copiedText, labelsOf } from '../fields/cell-text.js';
import { alignOf, FieldCell } from '../fields/field-cell.js';
import { FieldInput } from '../fields/field-input.js';
import { widthsFor } from '../grid/column-widths.js';
import type { CellEditorProps, GridColumn } from '../grid/grid-types.js';

interface FieldEditorProps extends CellEditorProps<Values> {
  readonly container: ContainerModel;
  readonly field: FieldModel;
}

const ALIGN = { left: undefined, right: 'end', center: 'center' } as const;

function FieldEditor({ container, field, row, typed, onChange }: FieldEditorProps): ReactNode {
  const [draft, setDraft] = useState<CellDraft>();
  return (
    <FieldInput
      container={container}
      field={field}
      variant="cell"
      noCreate
      startText={typed}
      value={draft ? draft.value : row[field.name]}
      valueLabel={draft ? draft.picked?.label : labelsOf(row)[field.name]}
      onChange={(value, picked) => {
        setDraft({ value, picked });
        onChange({ value, picked });
      }}
    />
  );
}

/** The grid's columns for some fields, with the cells and editors of their types. */
export function useFieldColumns(
  container: ContainerModel,
  fields: readonly FieldModel[],
): GridColumn<Values>[] {
  const locale = useLocale();
  return useMemo(
    () =>
      fields.map((field) => {
        return {
          key: field.name,
          header: locale.say(field.label),
          ...widthsFor(field, locale.say, container.labelFields.includes(field)),
          fixed: field === container.id && !isChosenId(field),
          align: field === container.id ? undefined : ALIGN[alignOf(field)],
          cell: (record) => <FieldCell container={container} field={field} record={record} />,
          text: (record) => copiedText(field, record, locale),
          editor: (props) => <FieldEditor {...props} container={container} field={field} />,
        };
      }),
    [container, fields, locale],
  );
}
