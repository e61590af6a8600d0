import { Box } from '@mui/material';
import { type ReactNode, use, useMemo } from 'react';
import { read, type Table } from '#client';
import { isNumeric, type Values } from '#core';
import { useLocale } from '../../base/language/locale.js';
import { useObservable } from '../../base/react/use-observable.js';
import { cellText, FieldCell } from '../../parts/fields/field-cell.js';
import type { GridColumn } from '../../parts/grid/grid-types.js';
import { Grid } from '../../parts/grid/grid.js';
import { RunContext, useFollow } from './use-bound.js';

export function PortableTable({ of }: { of: Table }): ReactNode {
  const locale = useLocale();
  const run = use(RunContext);
  useFollow(of.rows);
  const cursor = useObservable(of.cursor);
  const { open } = of;
  const rows = read(of.rows);
  const columns = useMemo(
    () =>
      of.columns.map((field): GridColumn<Values> => ({
        key: field.name,
        header: locale.say(field.label),
        width: isNumeric(field) ? Math.max(7 * locale.say(field.label).length + 20, 76) : 130,
        align: isNumeric(field) ? 'end' : undefined,
        cell: (record) => <FieldCell field={field} record={record} />,
        text: (record) => cellText(field, record, locale),
      })),
    [of, locale],
  );
  const caption = locale.say(of.caption);
  return (
    <>
      <Box sx={{ mb: 0.25, fontSize: 12, color: 'text.secondary' }}>{caption}</Box>
      <Box
        sx={{
          display: 'flex',
          flexDirection: 'column',
          flex: '1 1 150px',
          minHeight: 0,
          border: 1,
          borderColor: 'divider',
          borderRadius: 1,
          overflow: 'hidden',
        }}
      >
        <Grid
          label={caption}
          columns={columns}
          rowCount={rows.length}
          rowAt={(index) => rows[index]}
          lookOf={(_, index) => ({ active: index === cursor })}
          onCursor={(index) => of.cursor.set(Math.max(index, 0))}
          onOpen={open && (() => run(open))}
        />
      </Box>
    </>
  );
}
