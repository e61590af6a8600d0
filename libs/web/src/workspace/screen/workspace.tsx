import CloseIcon from '@mui/icons-material/CloseOutlined';
import { Box, IconButton } from '@mui/material';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { AnyRecord } from '#core';
import { AccessScope } from '../../base/access/access.js';
import { useTexts } from '../../base/language/locale.js';
import type { CellProps, FieldViews } from '../../base/modules/field-view.js';
import { useIsShown } from '../../base/views/view-context.js';
import { FieldViewsProvider } from '../../parts/fields/registry.js';
import { BottomTabs } from '../../parts/tabs/bottom-tabs.js';
import { defaultTabs } from '../../parts/tabs/built-in-tabs.js';
import type { WorkspaceDefinition } from '../definition/define-workspace.js';
import { FilterPanel } from '../filter-panel/filter-panel.js';
import { MenuNavigator } from '../menu-navigator/menu-navigator.js';
import { RemovalBar } from '../menu-navigator/removal-bar.js';
import { useRemoval } from '../menu-navigator/use-removal.js';
import { useWorkspaceList } from '../react-admin/use-workspace-list.js';
import { WorkspaceContexts } from '../react-admin/workspace-contexts.js';
import { useWorkspace } from '../state/use-workspace.js';
import { CataloguePane } from './catalogue-pane.js';
import { MainTable } from './main-table.js';
import { OwnMainView } from './own-main-view.js';
import { Panes } from './panes.js';
import { texts } from './texts.js';
import { useRowActions } from './use-row-actions.js';
import { useWorkspaceKeys } from './use-workspace-keys.js';

const FILL = {
  display: 'flex',
  flexDirection: 'column',
  flex: 1,
  height: '100%',
  minHeight: 0,
  minWidth: 0,
} as const;

function viewsOf({ container, cells = {} }: WorkspaceDefinition): FieldViews {
  const views = Object.entries(cells).map(([name, Own]) => {
    const Cell = ({ record }: CellProps): ReactNode => Own && <Own record={record as AnyRecord} />;
    return [`${container.name}.${name}`, { Cell }];
  });
  return Object.fromEntries(views) as FieldViews;
}

/** A container's screen: the toolbar, the filter panel, the main view, the catalogue, and the active record's tabs. */
export function Workspace({ definition }: { readonly definition: WorkspaceDefinition }): ReactNode {
  const t = useTexts(texts);
  const root = useRef<HTMLDivElement>(null);
  const workspace = useWorkspace(definition);
  const removal = useRemoval(workspace);
  const rows = useRowActions(workspace, removal);
  const list = useWorkspaceList(workspace);
  useWorkspaceKeys(workspace, root);
  const { container, address, table, active, catalogue, mode, parts } = workspace;
  const views = useMemo(() => viewsOf(definition), [definition]);
  const tabs = useMemo(() => definition.tabs ?? defaultTabs(container), [definition, container]);

  const shown = useIsShown();
  const tableRef = parts.table;
  useEffect(() => {
    if (shown && !root.current?.contains(document.activeElement)) tableRef.current?.focus();
  }, [shown, tableRef]);

  const filterPanel = workspace.filtering && (
    <div data-pane="filter">
      <FilterPanel
        table={table}
        hasUsualSort={address.hasUsualSort}
        searchRef={parts.search}
        onLeave={() => tableRef.current?.focus()}
        onClear={
          address.isPlain
            ? undefined
            : () => address.set({ filter: undefined, sort: undefined, group: undefined, page: undefined })
        }
      />
    </div>
  );

  const mainView = definition.mainView ? (
    <OwnMainView
      container={container}
      ref={tableRef}
      view={definition.mainView}
      context={workspace.context}
      list={list}
    />
  ) : (
    <MainTable workspace={workspace} rows={rows} />
  );

  const closeButton = (
    <IconButton
      aria-label={t('closeRecord')}
      title={t('closeRecord')}
      aria-keyshortcuts="Alt+Q"
      onClick={async () => {
        if (!(await active.open(undefined))) return;
        workspace.setMode('NORMAL');
        tableRef.current?.focus();
      }}
    >
      <CloseIcon fontSize="small" />
    </IconButton>
  );

  const screen = (
    <Box ref={root} sx={{ ...FILL, bgcolor: 'background.paper' }}>
      <MenuNavigator workspace={workspace} removal={removal} />
      {mode === 'REMOVE' && <RemovalBar removal={removal} />}
      <Panes
        name={container.name}
        recordShare={definition.recordShare}
        marking={mode === 'REMOVE'}
        above={filterPanel}
        table={
          <Box data-pane="table" sx={FILL}>
            {mainView}
          </Box>
        }
        catalogue={
          catalogue &&
          mode === 'ADD' && (
            <Box component="section" aria-label={t('catalogue')} data-pane="catalogue" sx={FILL}>
              <CataloguePane workspace={workspace} options={catalogue} />
            </Box>
          )
        }
        record={
          active.isOpen && (
            <Box component="section" aria-label={t('record')} data-pane="record" sx={FILL}>
              <BottomTabs
                form={active.form}
                tabs={tabs}
                active={address.tab}
                onActiveChange={(tab) => address.set({ tab }, { replace: true })}
                end={closeButton}
              />
            </Box>
          )
        }
      />
    </Box>
  );

  return (
    <AccessScope container={container}>
      <FieldViewsProvider views={views}>
        <WorkspaceContexts
          workspace={workspace}
          list={list}
          onLink={(row, page) => (page === 'edit' ? rows.open : rows.select)(row, 'pointer')}
        >
          {screen}
        </WorkspaceContexts>
      </FieldViewsProvider>
    </AccessScope>
  );
}
