import ViewsIcon from '@mui/icons-material/BookmarkBorderOutlined';
import { Button, Divider, Menu, MenuItem, Typography } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { holds } from '#client';
import { choice, type FieldModel, keyFor, sameValue, type SavedView, text } from '#core';
import { useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useApi, useMe, useModel } from '../../base/session/context.js';
import { FieldsDialog } from '../../parts/forms/fields-dialog.js';
import type { Table } from '../../parts/table-state/use-table.js';
import { texts } from './texts.js';

const ROUTE = '/desk/views';

/** Named filters with their sort and columns: the user's own, and those shared with one of their roles. */
export function SavedViews({ table: { container, columns, query, onQuery } }: { table: Table }): ReactNode {
  const t = useTexts(texts);
  const api = useApi();
  const me = useMe();
  const notify = useNotify();
  const roles = useModel().get('roles');
  const [anchor, setAnchor] = useState<HTMLElement>();
  const [saving, setSaving] = useState(false);
  const { data: views = [], refetch } = useQuery({
    queryKey: ['saved views', container.name],
    queryFn: ({ signal }) =>
      api.request<SavedView[]>('GET', ROUTE, { query: { container: container.name }, signal }),
  });
  const current = views.find(({ filter, sort }) => sameValue([filter, sort], [query.filter, query.sort]));

  async function save({
    name,
    sharedWith,
    filter,
    sort,
    columns: names,
  }: Omit<SavedView, 'id' | 'own' | 'container'>): Promise<void> {
    await api.request('POST', ROUTE, {
      body: { container: container.name, name, sharedWith, filter, sort, columns: names },
    });
    await refetch();
  }

  async function remove(view: SavedView): Promise<void> {
    await api.request('DELETE', `${ROUTE}/${view.id}`);
    await refetch();
    notify(t('viewDeleted', { name: view.name }), { undo: () => save(view) });
  }

  const choose = (run: () => void) => (): void => {
    setAnchor(undefined);
    run();
  };
  const anyRole = roles && holds(me, { role: 'ADMIN' });
  const fields: FieldModel[] = [
    {
      ...text({ required: true, max: 80 }),
      name: 'name',
      label: t('viewName'),
      default: current?.own ? current.name : undefined,
    },
    {
      name: 'sharedWith',
      label: t('sharedWith'),
      help: t('sharedHint'),
      ...(anyRole
        ? { kind: 'reference', key: keyFor(roles.id), related: roles }
        : choice(Object.fromEntries(me.roles.map((role) => [role, role])))),
    },
  ];

  return (
    <>
      <Button
        color={current ? 'primary' : 'inherit'}
        startIcon={<ViewsIcon />}
        aria-haspopup="menu"
        aria-keyshortcuts="Alt+V"
        aria-label={current && `${t('views')}: ${current.name}`}
        onClick={(event) => {
          setAnchor(event.currentTarget);
          void refetch();
        }}
      >
        {current?.name ?? t('views')}
      </Button>
      {anchor && (
        <Menu open anchorEl={anchor} onClose={() => setAnchor(undefined)}>
          {!views.length && <MenuItem disabled>{t('noViews')}</MenuItem>}
          {views.map((view) => (
            <MenuItem
              key={view.id}
              selected={view === current}
              onClick={choose(() => {
                columns.show(view.columns);
                onQuery({ filter: view.filter, sort: view.sort, group: undefined });
              })}
            >
              {view.name}
              {view.sharedWith && (
                <Typography
                  component="span"
                  sx={{ ml: 'auto', pl: 2, fontSize: 11, color: 'text.secondary' }}
                >
                  {view.sharedWith}
                </Typography>
              )}
            </MenuItem>
          ))}
          <Divider />
          <MenuItem disabled={Boolean(me.viewedBy)} onClick={choose(() => setSaving(true))}>
            {t('saveView')}
          </MenuItem>
          {current?.own && !me.viewedBy && (
            <MenuItem onClick={choose(() => void remove(current).catch(notify.error))}>
              {t('deleteView', { name: current.name })}
            </MenuItem>
          )}
        </Menu>
      )}
      {saving && (
        <FieldsDialog
          title={t('saveViewTitle')}
          text={t('saveViewHint')}
          submitLabel={t('save')}
          fields={fields}
          onClose={() => setSaving(false)}
          onSubmit={async (values) => {
            const name = String(values.name);
            const sharedWith = typeof values.sharedWith === 'string' ? values.sharedWith : null;
            await save({ ...query, name, sharedWith, columns: columns.shown.map((field) => field.name) });
            notify(t('viewSaved', { name }));
          }}
        />
      )}
    </>
  );
}
