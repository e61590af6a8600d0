import { Box, Breadcrumbs, type Theme, ThemeProvider, Typography } from '@mui/material';
import { type ReactNode, Suspense, useCallback, useRef, useState } from 'react';
import { DataProviderContext, Link, Resource, RouterProviderContext, useTranslate } from 'react-admin';
import { Route, Routes } from 'react-router-dom';
import { permits } from '#client';
import type { ContainerModel } from '#core';
import { AccessScope, useAccess } from '../../base/access/access.js';
import { useSaveKeys } from '../../base/keyboard/save-keys.js';
import { useLocale } from '../../base/language/locale.js';
import type { Pages } from '../../base/modules/web-module.js';
import { useContainer } from '../../base/session/context.js';
import { Boundary } from '../../base/states/boundary.js';
import { Empty, Loading } from '../../base/states/states.js';
import { readRecordPath, type RecordPath } from '../../base/views/record-path.js';
import { useIsShown } from '../../base/views/view-context.js';
import { Detours } from '../../parts/react-admin/links.js';
import { useRecordOpened } from '../../workspace/screen/use-record-opened.js';
import { usePageProvider } from './page-provider.js';
import { forPages } from './page-theme.js';
import { GUARDING_ROUTER, UnsavedContext } from './unsaved-input.js';
import { usePageLocation, useWaitingRedirect } from './use-page-location.js';

function NoAccess(): ReactNode {
  return <Empty title={useTranslate()('ra.page.access_denied')} />;
}

interface PageProps {
  readonly container: ContainerModel;
  readonly path: RecordPath;
  readonly pages: Pages;
}

/** One page under its heading. Where a record's page is missing or not for this user, the other one stands in. */
function Page({ container, path, pages }: PageProps): ReactNode {
  const { say } = useLocale();
  const rights = useAccess(container);
  const isShown = useIsShown();
  const provider = usePageProvider(container, path);
  // react-admin looks for the place of its title by an id, once, when a page mounts.
  const [title, setTitle] = useState<HTMLElement | null>(null);
  useRecordOpened(container.name, path.id);
  const frame = useRef<HTMLDivElement>(null);
  useSaveKeys(isShown && (path.page === 'edit' || path.page === 'create'), () =>
    frame.current?.querySelector<HTMLElement>('form [type=submit]')?.click(),
  );
  const { list, create, edit, show } = pages;
  return (
    <Box ref={frame} sx={{ p: 2, pt: 1.5, flex: 'none' }}>
      <Breadcrumbs sx={{ '& li *': { fontSize: '1rem', fontWeight: 600 } }}>
        {path.page !== 'list' && <Link to={`/${container.name}`}>{say(container.title)}</Link>}
        <Typography
          component="h1"
          ref={setTitle}
          id={isShown ? 'react-admin-title' : undefined}
          color="textPrimary"
        />
      </Breadcrumbs>
      <DataProviderContext value={provider}>
        <Boundary>
          <Suspense fallback={<Loading />}>
            {title && (
              <Resource
                name={container.name}
                list={list}
                create={create && permits(rights, { action: 'create' }) ? create : NoAccess}
                edit={permits(rights, { level: 'EDIT' }) ? (edit ?? show) : (show ?? edit)}
                show={show ?? edit}
              />
            )}
          </Suspense>
        </Boundary>
      </DataProviderContext>
    </Box>
  );
}

/** A container's react-admin pages, in a tab of the shell. */
export function PagesScreen({ name, pages }: { name: string; pages: Pages }): ReactNode {
  const container = useContainer(name);
  const [unsaved] = useState(() => new Set<symbol>());
  const location = usePageLocation(name, unsaved);
  const waitUntilShown = useWaitingRedirect();
  const mayExport = permits(useAccess(container), { action: 'export' });
  const theme = useCallback((outer: Theme) => forPages(outer, mayExport), [mayExport]);
  const path = location && readRecordPath(location.pathname);
  if (!path) return <Loading />;
  const page = <Page key={`${path.page} ${path.id}`} container={container} path={path} pages={pages} />;
  return (
    <ThemeProvider theme={theme}>
      <AccessScope container={container}>
        <UnsavedContext value={unsaved}>
          <RouterProviderContext value={GUARDING_ROUTER}>
            <Detours take={waitUntilShown}>
              <Routes location={location}>
                <Route path={`${name}/*`} element={page} />
              </Routes>
            </Detours>
          </RouterProviderContext>
        </UnsavedContext>
      </AccessScope>
    </ThemeProvider>
  );
}
