import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { type CellDraft, LineEditor } from '#client';
import type { ChildrenModel, FieldModel, Values } from '#core';
import { labelsOf } from '../fields/cell-text.js';
import { FieldInput } from '../fields/field-input.js';
import { useOpenForm } from '../forms/record-form.js';
import type { CellEditorProps } from '../grid/grid-types.js';

interface LineCellEditorProps extends CellEditorProps<Values> {
  readonly lines: ChildrenModel;
  readonly field: FieldModel;
}

/** The editor of a line's cell. Amounts and totals follow each key, though the value is taken only when the edit ends. */
export function LineCellEditor({
  lines,
  field,
  row,
  index,
  typed,
  onChange,
}: LineCellEditorProps): ReactNode {
  const { editor } = useOpenForm();
  const [draft, setDraft] = useState<CellDraft>();
  const closed = useRef(false);
  useLayoutEffect(() => {
    closed.current = false;
    // The input's own effect has run first, and may have begun a preview with the key that was typed.
    if (!editor.state.get().preview) editor.preview((values) => values);
    return () => {
      closed.current = true;
      editor.preview(undefined);
    };
  }, [editor]);

  return (
    <FieldInput
      container={lines.related}
      field={field}
      variant="cell"
      startText={typed}
      value={draft ? draft.value : row[field.name]}
      valueLabel={draft ? draft.picked?.label : labelsOf(row)[field.name]}
      onChange={(value, picked) => {
        const change = new LineEditor(editor, lines).cell(index, field.name, value, picked);
        // "Create new" answers after its dialog has taken the focus and so ended the edit.
        if (closed.current && picked) return editor.change(change);
        setDraft({ value, picked });
        onChange({ value, picked });
        editor.preview(change);
      }}
    />
  );
}
