import { styled } from '@mui/material/styles';
import { type ReactNode, useEffect, useEffectEvent, useId, useState } from 'react';
import { levelOf } from '#client';
import type { Level } from '#core';
import { useAccess } from '../../base/access/access.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useObservable } from '../../base/react/use-observable.js';
import { useMe } from '../../base/session/context.js';
import { useIsShown } from '../../base/views/view-context.js';
import { FormNotice } from '../forms/form-notice.js';
import { useOpenForm } from '../forms/record-form.js';
import { recordTitle } from '../forms/record-title.js';
import { SaveBar } from '../forms/save-bar.js';
import { texts as formTexts } from '../forms/texts.js';
import { TabPanel } from './tab-panel.js';
import { TabStrip } from './tab-strip.js';
import { type BuiltInTab, holdsAny } from './tab.js';
import { useTabKeys } from './use-tab-keys.js';

export interface OpenTabsProps {
  readonly tabs: readonly BuiltInTab[];
  readonly active?: string;
  readonly onActiveChange: (name: string) => void;
  /** A dialog has a title and buttons of its own. */
  readonly inDialog?: boolean;
  /** Buttons at the end of the row of tabs. */
  readonly end?: ReactNode;
}

const Bar = styled('div')(({ theme }) => ({
  display: 'flex',
  flex: 'none',
  alignItems: 'center',
  columnGap: 12,
  padding: '0 8px 0 4px',
  borderBottom: `1px solid ${(theme.vars ?? theme).palette.divider}`,
  '& > strong': {
    flex: '1 1 0',
    minWidth: 0,
    overflow: 'hidden',
    fontWeight: 600,
    textAlign: 'right',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
  },
  // On a phone the record fills the screen: its name and buttons come first, and the tabs under them.
  [theme.breakpoints.down('sm')]: {
    flexWrap: 'wrap',
    columnGap: 4,
    '& > .MuiTabs-root': { order: 1, width: '100%' },
    '& > strong': { paddingLeft: 12, lineHeight: '40px', textAlign: 'left' },
  },
}));

/** The tabs that the user may see on the enclosing form's record. */
export function OpenTabs({ tabs, active, onActiveChange, inDialog, end }: OpenTabsProps): ReactNode {
  const { container, record, editor, focusWish } = useOpenForm();
  const id = useId();
  const me = useMe();
  const rights = useAccess(container, record);
  const locale = useLocale();
  const t = useTexts(formTexts);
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
        <Bar>
          {shown && <TabStrip id={id} tabs={offered} active={shown.name} onChange={pick} />}
          {!inDialog && (
            <>
              <strong>{recordTitle(container, record, locale, t)}</strong>
              <SaveBar />
              {end}
            </>
          )}
        </Bar>
      )}
      <FormNotice />
      {shown && (
        <TabPanel key={shown.name} id={withStrip ? id : undefined} tab={shown} access={accessTo(shown)} />
      )}
    </>
  );
}
