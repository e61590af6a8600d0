import { styled } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { OpenWorkspace } from '#client';
import { type AnyRecord, type FieldModel, fieldOf, isNumeric, labelOf, typeOf } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useApi, useMe } from '../../base/session/context.js';
import { useIsShown } from '../../base/views/view-context.js';
import { ViewLink } from '../../base/views/view-link.js';
import { ValueLink } from '../../parts/fields/value-link.js';
import { texts } from './texts.js';
import { canRead, type ShownTile } from './tile-access.js';
import { TileFrame } from './tile-frame.js';

const Table = styled('table')(({ theme: { palette } }) => ({
  width: '100%',
  borderCollapse: 'collapse',
  whiteSpace: 'nowrap',
  '& th': { color: palette.text.secondary, fontSize: 12, fontWeight: 400 },
  '& th, & td': { padding: '6px 0 6px 12px', '&:first-of-type': { paddingLeft: 0 } },
  '& .wide': { width: '100%', maxWidth: 0, overflow: 'hidden', textOverflow: 'ellipsis' },
  '& tbody tr': { position: 'relative', borderTop: `1px solid ${palette.divider}` },
  '& tbody tr:hover': { background: palette.action.hover },
  // The whole row is the link.
  '& a': { position: 'static', display: 'inline', verticalAlign: 'baseline' },
  '& a::after': { content: '""', position: 'absolute', inset: 0 },
}));

export function ListTile({ tile }: { tile: ShownTile }): ReactNode {
  const t = useTexts(texts);
  const api = useApi();
  const me = useMe();
  const { say, format } = useLocale();
  const { container, filter, sort, limit, columns = [] } = tile;
  const query = useQuery({
    queryKey: [container.name, 'tile', { filter, sort, limit }],
    queryFn: ({ signal }) => api.of(container).list({ filter, sort, range: [0, limit - 1] }, { signal }),
    enabled: useIsShown(),
    staleTime: Infinity,
  });
  const { records = [], total = 0 } = query.data ?? {};
  const fields = columns
    .filter((name) => canRead(me, container, name))
    .map((name) => fieldOf(container, name));
  // The one column that gives way when the tile is narrow.
  const wide = fields.findLast((field) => field.related || typeOf(field).searchable);
  const layout = (field: FieldModel): object => ({
    className: field === wide ? 'wide' : undefined,
    style: { textAlign: isNumeric(field) ? 'right' : 'left' },
  });
  const textOf = (field: FieldModel, record: AnyRecord): string =>
    record._labels?.[field.name] ?? format(field, record[field.name]);
  const all = total > 0 && (
    <ViewLink
      to={OpenWorkspace(container, { filter, sort })}
      sx={{ color: 'primary.main', whiteSpace: 'nowrap' }}
    >
      {t('showAll', { count: total })}
    </ViewLink>
  );
  return (
    <TileFrame tile={tile} query={query} isEmpty={!records.length} aside={all}>
      <Table>
        <thead>
          <tr>
            {fields.map((field) => (
              <th key={field.name} {...layout(field)}>
                {say(field.label)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {records.map((record) => (
            <tr key={record.id}>
              {fields.map((field, index) => (
                <td key={field.name} {...layout(field)}>
                  {index ? (
                    <ValueLink field={field} value={record[field.name]}>
                      {textOf(field, record)}
                    </ValueLink>
                  ) : (
                    <ViewLink to={OpenWorkspace(container, { filter, sort, id: record.id })}>
                      {textOf(field, record) || labelOf(container, record)}
                    </ViewLink>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </TileFrame>
  );
}
