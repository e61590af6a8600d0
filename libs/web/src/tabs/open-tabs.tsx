import { Box } from '@mui/material';
import { type ReactNode, Suspense, useEffect, useEffectEvent, useId, useRef, useState } from 'react';
import { levelOf } from '#client';
import type { Level } from '#core';
import { AccessScope, useAccess } from '../access/access.js';
import { useMe } from '../application/context.js';
import { useObservable } from '../application/use-observable.js';
import { useFocusWish } from '../forms/focus.js';
import { FormNotice } from '../forms/form-notice.js';
import { AdminForm } from '../forms/lazy-admin-form.js';
import { CeilingContext, useOpenForm } from '../forms/record-form.js';
import { recordTitle } from '../forms/record-title.js';
import { SaveBar } from '../forms/save-bar.js';
import { texts as formTexts } from '../forms/texts.js';
import { useLocale, useTexts } from '../language/locale.js';
import { shortcutOf } from '../menu-navigator/shortcuts.js';
import { Loading } from '../states/states.js';
import { useIsShown } from '../views/view-context.js';
import { TabStrip } from './tab-strip.js';
import { type BuiltInTab, holdsAny } from './tab.js';

export interface OpenTabsProps {
  readonly tabs: readonly BuiltInTab[];
  readonly active?: string;
  readonly onActiveChange: (name: string) => void;
  /** A dialog has a title and buttons of its own. */
  readonly inDialog?: boolean;
  /** Buttons at the end of the row of tabs. */
  readonly end?: ReactNode;
}

function Panel({
  tab,
  access,
  id,
  labelled,
}: {
  tab: BuiltInTab;
  access: Level;
  id: string;
  labelled: boolean;
}): ReactNode {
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
  const own = record && <tab.component {...{ record, access, form }} />;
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
      {...(labelled && { id, role: 'tabpanel', 'aria-labelledby': `${id}-${tab.name}` })}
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

/** Alt+1 to Alt+9 go to a tab and into it. */
function useTabKeys(enabled: boolean, onPick: (index: number) => boolean): void {
  const pick = useEffectEvent(onPick);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const digit = /^Alt\+([1-9])$/.exec(shortcutOf(event) ?? '')?.[1];
      if (digit && !document.querySelector('[role=dialog]') && pick(Number(digit) - 1))
        event.preventDefault();
    };
    if (enabled) addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [enabled]);
}

/** The tabs that the user may see on the enclosing form's record. */
export function OpenTabs({ tabs, active, onActiveChange, inDialog, end }: OpenTabsProps): ReactNode {
  const { container, record, editor, focusWish } = useOpenForm();
  const [id, me, rights, locale, t] = [
    useId(),
    useMe(),
    useAccess(container, record),
    useLocale(),
    useTexts(formTexts),
  ];
  const wish = useObservable(focusWish);
  const accessTo = ({ name }: BuiltInTab): Level =>
    container.tabs.has(name) ? levelOf(rights, { tab: name }) : rights.level;
  const offered = tabs.filter(
    (tab) => accessTo(tab) !== 'HIDE' && (tab.isOffered?.(me) ?? true) && (record || tab.editing),
  );

  // The address follows a moment later, and keys that are typed meanwhile already belong to the new tab.
  const [picked, setPicked] = useState({ name: active, over: active });
  if (picked.over !== active) setPicked({ name: active, over: active });
  const current = offered.find(({ name }) => name === picked.name) ?? offered[0];
  const pick = (name: string): void => {
    setPicked({ name, over: active });
    onActiveChange(name);
  };
  const faulty =
    wish === 'error' ? offered.find((tab) => holdsAny(tab, container, editor.state.get().errors)) : undefined;
  const shown = faulty ?? current;
  const follow = useEffectEvent(pick);
  const elsewhere = shown === current ? undefined : shown?.name;
  useEffect(() => void (elsewhere && follow(elsewhere)), [elsewhere]);

  useTabKeys(useIsShown() && !inDialog, (index) => {
    const tab = offered[index];
    if (!tab) return false;
    pick(tab.name);
    focusWish.set('tab');
    return true;
  });

  const withStrip = !inDialog || offered.length > 1;
  return (
    <>
      {withStrip && (
        <Box
          sx={{
            display: 'flex',
            flex: 'none',
            flexWrap: 'wrap',
            alignItems: 'center',
            columnGap: 2,
            px: 0.5,
            pr: 1.5,
            borderBottom: 1,
            borderColor: 'divider',
          }}
        >
          {shown && <TabStrip id={id} tabs={offered} active={shown.name} onChange={pick} />}
          {!inDialog && (
            <Box
              sx={{
                display: 'flex',
                flex: '1 1 0',
                justifyContent: 'end',
                alignItems: 'center',
                gap: 1.5,
                minHeight: 36,
              }}
            >
              <Box
                sx={{
                  width: 0,
                  flex: 1,
                  textAlign: 'right',
                  fontWeight: 600,
                  overflow: 'hidden',
                  textOverflow: 'ellipsis',
                  whiteSpace: 'nowrap',
                }}
              >
                {recordTitle(container, record, locale, t)}
              </Box>
              <SaveBar />
              {end}
            </Box>
          )}
        </Box>
      )}
      <FormNotice />
      {shown && <Panel key={shown.name} id={id} tab={shown} access={accessTo(shown)} labelled={withStrip} />}
    </>
  );
}
