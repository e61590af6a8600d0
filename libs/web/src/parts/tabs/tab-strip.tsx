import { Tab, Tabs } from '@mui/material';
import { styled } from '@mui/material/styles';
import type { ReactNode } from 'react';
import { humanize } from '#core';
import { keysText } from '../../base/keyboard/shortcuts.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useFormState, useOpenForm } from '../forms/record-form.js';
import { type BuiltInTab, holdsAny } from './tab.js';
import { texts } from './texts.js';

const Strip = styled(Tabs)(({ theme }) => {
  const { palette } = theme.vars ?? theme;
  return {
    minHeight: 36,
    '& [role=tab]': {
      flexDirection: 'row',
      gap: 6,
      minWidth: 0,
      minHeight: 36,
      padding: '0 12px',
      textTransform: 'none',
    },
    '& svg': { fontSize: 16 },
    '& small': {
      padding: '0 6px',
      borderRadius: 8,
      background: palette.action.hover,
      fontSize: 11,
      lineHeight: '16px',
      '&:empty': { display: 'none' },
    },
    '& .faulty': { color: palette.error.main, textDecoration: 'underline wavy', textUnderlineOffset: 3 },
    [theme.breakpoints.down('sm')]: { '& svg': { display: 'none' } },
  };
});

function Caption({ tab }: { tab: BuiltInTab }): ReactNode {
  const { container, record } = useOpenForm();
  const { say } = useLocale();
  const count = useFormState(({ shown }) => tab.count?.(shown));
  const faulty = useFormState(({ attempt, errors }) => attempt && holdsAny(tab, container, errors));
  return (
    <>
      {tab.icon && <tab.icon fontSize="inherit" />}
      <span className={faulty ? 'faulty' : undefined}>
        {say(tab.caption ?? container.tabs.get(tab.name) ?? humanize(tab.name))}
      </span>{' '}
      <small>{tab.Count && record ? <tab.Count record={record} /> : count}</small>
    </>
  );
}

interface TabStripProps {
  readonly id: string;
  readonly tabs: readonly BuiltInTab[];
  readonly active: string;
  readonly onChange: (name: string) => void;
}

export function TabStrip({ id, tabs, active, onChange }: TabStripProps): ReactNode {
  const t = useTexts(texts);
  return (
    <Strip
      value={active}
      variant="scrollable"
      scrollButtons={false}
      selectionFollowsFocus
      aria-label={t('tabs')}
      onChange={(_, name: string) => onChange(name)}
    >
      {tabs.map((tab, index) => (
        <Tab
          key={tab.name}
          id={`${id}-${tab.name}`}
          value={tab.name}
          label={<Caption tab={tab} />}
          title={keysText(`Alt+${index + 1}`)}
          aria-controls={tab.name === active ? id : undefined}
        />
      ))}
    </Strip>
  );
}
