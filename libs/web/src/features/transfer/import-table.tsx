import { Box, Select, type SxProps } from '@mui/material';
import { Fragment, memo, type ReactElement, useEffect, useRef } from 'react';
import {
  type ContainerModel,
  type FieldModel,
  type ImportPreview,
  type ImportReport,
  Invalid,
  isNumeric,
  readValue,
  typeOf,
} from '#core';
import { useAccess } from '../../base/access/access.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { texts } from './texts.js';

const FRAME: SxProps = {
  flex: 1,
  minHeight: 160,
  overflow: 'auto',
  border: 1,
  borderColor: 'divider',
  borderRadius: 1,
  typography: 'body2',
  '& table': { borderSpacing: 0, minWidth: '100%' },
  '& th, & td': {
    px: 1,
    py: 0.5,
    borderBottom: 1,
    borderColor: 'divider',
    textAlign: 'left',
    verticalAlign: 'top',
  },
  '& thead th': {
    position: 'sticky',
    top: 0,
    zIndex: 1,
    py: 1,
    bgcolor: 'background.default',
    fontWeight: 600,
  },
  '& tr > :first-of-type:is(th)': { width: 0, textAlign: 'right', color: 'text.secondary', fontWeight: 400 },
  '& .value': { maxWidth: 260, overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  '& .number': { textAlign: 'right' },
  '& .out': { color: 'text.secondary', textDecoration: 'line-through' },
  '& .wrong': { bgcolor: 'color-mix(in srgb, var(--mui-palette-error-main) 8%, transparent)' },
  '& .problem': { minWidth: 170, color: 'error.main', fontSize: '0.75rem', scrollMargin: 80 },
  '& .whole': { position: 'sticky', left: 8, width: 'fit-content', maxWidth: '70vw' },
};

interface Props {
  readonly container: ContainerModel;
  readonly preview: ImportPreview;
  readonly report: ImportReport | undefined;
  readonly disabled: boolean;
  readonly onMap: (column: number, field: string | null) => void;
}

interface RowsProps extends Pick<Props, 'preview' | 'report' | 'container'> {
  readonly width: number;
}

// Progress arrives many times a second, and must not draw a thousand cells each time.
const Rows = memo(function Rows({ container, preview, report, width }: RowsProps): ReactElement {
  const { format, say } = useLocale();
  const fields = preview.columns.map((_, index) => container.fields.get(preview.fields?.[index] ?? ''));
  const rows =
    report?.sample ?? preview.rows.map((cells, index) => ({ row: preview.rowNumbers[index], cells }));
  const understood = report?.refused === 0;
  const body = useRef<HTMLTableSectionElement>(null);
  useEffect(() => {
    body.current?.querySelector('.problem')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [report]);

  function shown(field: FieldModel | undefined, text = ''): string {
    if (!field) return text;
    const { writeOnly, structured } = typeOf(field);
    if (writeOnly) return text && '••••••';
    if (!understood || field.related || structured || field.name === 'id') return text;
    const value = readValue(field, text, {});
    return value instanceof Invalid ? text : format(field, value);
  }

  return (
    <tbody ref={body}>
      {rows.map(({ row, cells }, at) => {
        const problems = report?.problems.filter((problem) => problem.row === row) ?? [];
        const elsewhere = problems.filter(({ field }) => !field || !preview.fields?.includes(field));
        return (
          <Fragment key={at}>
            <tr>
              <th scope="row" rowSpan={1 + elsewhere.length}>
                {row}
              </th>
              {fields.map((field, index) => {
                const problem = problems.find((known) => field && known.field === field.name);
                const kind = !field
                  ? 'out'
                  : understood && isNumeric(field) && field.name !== 'id'
                    ? 'number'
                    : '';
                return (
                  <td key={index} className={problem && 'wrong'}>
                    <div className={`value ${kind}`}>{shown(field, cells[index])}</div>
                    {problem && <div className="problem">{problem.message}</div>}
                  </td>
                );
              })}
            </tr>
            {elsewhere.map(({ field, message }) => (
              <tr key={field}>
                <td colSpan={width} className="wrong">
                  <div className="problem whole">
                    {field && `${say(container.fields.get(field)?.label ?? field)}: `}
                    {message}
                  </div>
                </td>
              </tr>
            ))}
          </Fragment>
        );
      })}
    </tbody>
  );
});

/** The file's rows under the fields that they fill, with each problem at its cell. */
export function ImportTable({ container, preview, report, disabled, onMap }: Props): ReactElement {
  const t = useTexts(texts);
  const { say } = useLocale();
  const levels = useAccess(container).fields;
  const offered = (current: string | null | undefined): FieldModel[] =>
    [...container.fields.values()].filter(
      ({ name, kind }) =>
        name === 'id' || name === current || (kind !== 'children' && levels[name] === 'EDIT'),
    );
  return (
    <Box sx={FRAME} role="region" aria-label={t('rows')} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">{t('row')}</th>
            {preview.columns.map((header, index) => {
              const column = header || t('column', { number: index + 1 });
              const name = preview.fields?.[index];
              return (
                <th key={index} scope="col">
                  <div className="value">{column}</div>
                  <Select
                    native
                    fullWidth
                    value={name ?? ''}
                    disabled={disabled}
                    onChange={({ target }) => onMap(index, target.value || null)}
                    inputProps={{ 'aria-label': t('fieldFor', { column }) }}
                    sx={{
                      mt: 0.5,
                      minWidth: 140,
                      bgcolor: 'background.paper',
                      ...(!name && { color: 'warning.main' }),
                    }}
                  >
                    <option value="">{t('leaveOut')}</option>
                    {offered(name).map((field) => (
                      <option key={field.name} value={field.name}>
                        {say(field.label)}
                      </option>
                    ))}
                  </Select>
                </th>
              );
            })}
          </tr>
        </thead>
        <Rows container={container} preview={preview} report={report} width={preview.columns.length} />
      </table>
    </Box>
  );
}
