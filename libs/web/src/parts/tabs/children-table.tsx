import RemoveIcon from '@mui/icons-material/CloseOutlined';
import { Box, IconButton, useMediaQuery } from '@mui/material';
import { type ReactNode, use, useMemo, useRef } from 'react';
import { type CellDraft, LineEditor } from '#client';
import { childrenIn, type ChildrenModel, DefinitionError, fieldOf, LIMITS, type Values } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { Empty } from '../../base/states/states.js';
import { FieldCell } from '../fields/field-cell.js';
import { useFocusWish } from '../forms/focus.js';
import { lineColumns, lineName } from '../forms/line-text.js';
import { CeilingContext, useFormState, useOpenForm } from '../forms/record-form.js';
import type { GridColumn, GridHandle } from '../grid/grid-types.js';
import { Grid } from '../grid/grid.js';
import { useFieldColumns } from '../record-table/field-column.js';
import { LineCellEditor } from './line-cell-editor.js';
import { texts } from './texts.js';
import { useCursorOnLine } from './use-cursor-on-line.js';

/** The last row, in which typing adds a line. */
const BLANK: Values = {};
const REMOVE = '_remove';

function useChildren(name: string): ChildrenModel {
  const { container } = useOpenForm();
  const children = container.children.find((field) => field.name === name);
  if (!children) throw new DefinitionError(`${container.name}.${name}`, 'is not a children field');
  return children;
}

/** The lines of the enclosing form, as a spreadsheet with their totals. */
export function ChildrenTable({
  name,
  columns: names,
}: {
  name: string;
  columns?: readonly string[];
}): ReactNode {
  const { container, editor } = useOpenForm();
  const children = useChildren(name);
  const { related } = children;
  const t = useTexts(texts);
  const locale = useLocale();
  const notify = useNotify();
  const phone = useMediaQuery((theme) => theme.breakpoints.down('sm'));
  const grid = useRef<GridHandle>(null);
  const { shown, base, values, errors, levelOf } = useFormState((state) => state);
  const lines = childrenIn(shown, name);
  useCursorOnLine(grid, lines, base);
  const edit = new LineEditor(editor, children);
  const editable = use(CeilingContext) === 'EDIT' && levelOf(name) === 'EDIT';

  const wanted =
    names?.map((key) => fieldOf(related, key)) ?? lineColumns(related).filter(({ collapsed }) => !collapsed);
  const visible = wanted
    .filter((field) => levelOf(`${name}.${field.name}`) !== 'HIDE')
    .map((field) => field.name)
    .join();
  const fields = useMemo(
    () => visible.split(',').flatMap((key) => related.fields.get(key) ?? []),
    [related, visible],
  );
  const first = fields.find((field) => editable && edit.canEdit(field.name))?.name;

  const sums = container.stored.filter(
    (field) => field.sumOf?.children === name && levelOf(field.name) !== 'HIDE',
  );
  const columns = useFieldColumns(related, fields).map((column, place): GridColumn<Values> => {
    const sum = sums.find(({ sumOf }) => sumOf?.field === column.key);
    const caption = place === 0 && sums.length ? t('total') : undefined;
    return {
      ...column,
      // The name of the line gets the spare room, which keeps the figures together.
      ...(place > 0 && column.align && { width: phone ? 84 : Math.max(column.width ?? 0, 110), fixed: true }),
      ...(place === 0 && phone && { width: 130 }),
      footer: sum ? <FieldCell field={sum} record={shown} /> : caption,
      cell: (row, index) => (row === BLANK && column.key === first ? t('newLine') : column.cell(row, index)),
      editor: (props) => <LineCellEditor {...props} lines={children} field={fieldOf(related, column.key)} />,
    };
  });
  const remove: GridColumn<Values> = {
    key: REMOVE,
    header: '',
    width: 40,
    fixed: true,
    align: 'center',
    cell: (row, index) =>
      row !== BLANK && (
        <IconButton
          tabIndex={-1}
          sx={{ p: '2px' }}
          title={t('removeLine', { name: lineName(related, row, locale) })}
          onClick={() => edit.remove([index])}
        >
          <RemoveIcon sx={{ fontSize: 15 }} />
        </IconButton>
      ),
  };

  function errorAt(index: number, key: string): string | undefined {
    const error = errors[`${name}.${index}.${key}`];
    return error && locale.say(error);
  }
  useFocusWish((wish) => {
    const [, index, key] =
      Object.keys(errors)
        .find((path) => path.startsWith(`${name}.`))
        ?.split('.') ?? [];
    if (wish === 'error' && index !== undefined) grid.current?.focusCell(Number(index), key);
    else if (wish === 'tab') grid.current?.focusCell(editable ? lines.length : 0, first);
    return true;
  });
  const resolve = (): void => void editor.resolve().catch(notify.error);
  // A line that is still only a preview gets no blank row under it, so the rows stay put while it is typed.
  const rowCount = childrenIn(values, name).length + (first && edit.fits(lines.length, 1) ? 1 : 0);

  return (
    <Box sx={{ flex: 1, minHeight: 0 }}>
      <Grid<Values>
        ref={grid}
        label={locale.say(children.label)}
        columns={editable ? [...columns, remove] : columns}
        rowCount={Math.max(rowCount, lines.length)}
        rowAt={(index) => lines[index] ?? BLANK}
        lookOf={(row) => (row === BLANK ? { tone: 'muted' } : {})}
        isEditable={(row, key) => editable && edit.canEdit(key, row)}
        errorAt={errorAt}
        empty={<Empty title={t('noLines')} />}
        onRemoveRows={editable ? (indexes) => edit.remove(indexes) : undefined}
        onChange={(index, key, draft) => {
          const { value, picked } = draft as CellDraft;
          editor.change(edit.cell(index, key, value, picked));
          resolve();
        }}
        onPaste={(index, keys, block) => {
          if (!editable) return;
          if (!edit.fits(index, block.length))
            return notify(t('tooMany', { count: LIMITS.children }), { kind: 'error' });
          edit.paste(
            index,
            keys.filter((key) => key !== REMOVE),
            block,
          );
          resolve();
        }}
      />
    </Box>
  );
}
