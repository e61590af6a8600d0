import { Box } from '@mui/material';
import { type ReactNode, Suspense, useRef } from 'react';
import type { Level } from '#core';
import { AccessScope } from '../../base/access/access.js';
import { Loading } from '../../base/states/states.js';
import { useFocusWish } from '../forms/focus.js';
import { AdminForm } from '../forms/lazy-admin-form.js';
import { CeilingContext, useOpenForm } from '../forms/record-form.js';
import type { BuiltInTab } from './tab.js';

interface TabPanelProps {
  readonly tab: BuiltInTab;
  readonly access: Level;
  /** Links it with the row of tabs, where there is one. */
  readonly id: string | undefined;
}

/** The content of one tab, with its access passed down. */
export function TabPanel({ tab, access, id }: TabPanelProps): ReactNode {
  const form = useOpenForm();
  const { container, record } = form;
  const root = useRef<HTMLDivElement>(null);
  useFocusWish((wish) => {
    const input = root.current?.querySelector<HTMLElement>(
      wish === 'error' ? '[aria-invalid=true]' : 'input, [role=grid]',
    );
    (input ?? (wish === 'error' ? undefined : root.current))?.focus();
    return true;
  });
  const own = record && <tab.component record={record} access={access} form={form} />;
  const custom = tab.bare ? (
    own
  ) : (
    <AdminForm>
      <Box sx={{ p: 2 }}>{own}</Box>
    </AdminForm>
  );
  return (
    <Box
      ref={root}
      {...(id && { id, role: 'tabpanel', 'aria-labelledby': `${id}-${tab.name}` })}
      tabIndex={tab.editing ? -1 : 0}
      sx={{
        flex: '1 1 auto',
        minHeight: 0,
        display: 'flex',
        flexDirection: 'column',
        overflow: 'auto',
        outline: 0,
      }}
    >
      <AccessScope container={container} record={record} level={access}>
        <CeilingContext value={access}>
          <Suspense fallback={<Loading />}>{tab.editing ? <tab.editing.Inputs /> : custom}</Suspense>
        </CeilingContext>
      </AccessScope>
    </Box>
  );
}
