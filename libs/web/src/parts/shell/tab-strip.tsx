import CloseOutlined from '@mui/icons-material/CloseOutlined';
import { Box, ButtonBase, IconButton, styled } from '@mui/material';
import { createElement, type ReactNode, useEffect, useRef } from 'react';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useRequired } from '../../base/react/required-context.js';
import { useObservable } from '../../base/react/use-observable.js';
import { useServices } from '../../base/session/context.js';
import { type OpenTab, TabPortContext } from '../../base/views/tab-port.js';
import { webViewOf } from '../../base/views/view-content.js';
import { texts } from './texts.js';

const MIDDLE_BUTTON = 1;

const Frame = styled('div')(({ theme: { palette } }) => ({
  flex: 'none',
  height: 36,
  display: 'flex',
  alignItems: 'center',
  paddingRight: 6,
  color: palette.text.secondary,
  border: '1px solid transparent',
  borderBottom: 0,
  borderRadius: '8px 8px 0 0',
  '&:hover': { color: palette.text.primary },
  '&[data-shown=true]': {
    color: palette.text.primary,
    background: palette.background.paper,
    borderColor: palette.divider,
    '& [aria-current] svg': { color: palette.primary.main },
  },
}));

export function TabStrip(): ReactNode {
  const t = useTexts(texts);
  const port = useRequired(TabPortContext);
  const tabs = useObservable(port.tabs);
  const path = useObservable(port.path);
  return (
    <Box
      component="nav"
      aria-label={t('openTabs')}
      sx={{ flex: 1, alignSelf: 'flex-end', display: 'flex', overflowX: 'auto', scrollbarWidth: 'none' }}
    >
      {tabs.map((tab) => (
        <TabButton
          key={tab.view.id}
          tab={tab}
          shown={tab.path === path}
          closable={tabs.length > 1 || tab.path !== '/'}
        />
      ))}
    </Box>
  );
}

function TabButton({ tab, shown, closable }: { tab: OpenTab; shown: boolean; closable: boolean }): ReactNode {
  const t = useTexts(texts);
  const port = useRequired(TabPortContext);
  const application = useServices().title;
  const title = useLocale().say(useObservable(tab.view.title) ?? '');
  const icon = webViewOf(tab.view).icon?.(tab.view.params);
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!shown) return;
    document.title = `${title} · ${application}`;
    // Not scrollIntoView, which would also move the place where the Tab key starts.
    const strip = frame.current?.parentElement;
    if (strip && frame.current) strip.scrollLeft = frame.current.offsetLeft - strip.offsetLeft - 24;
  }, [shown, title, application]);
  const close = (): void => void port.close(tab);
  return (
    <Frame
      ref={frame}
      data-shown={shown}
      onAuxClick={({ button }) => closable && button === MIDDLE_BUTTON && close()}
    >
      <ButtonBase
        aria-current={shown ? 'page' : undefined}
        onClick={() => port.show(tab)}
        sx={{
          height: '100%',
          gap: 0.9,
          pl: 1.5,
          pr: 0.75,
          font: 'inherit',
          fontWeight: 500,
          borderRadius: 1,
        }}
      >
        {icon && createElement(icon, { fontSize: 'small' })}
        {title}
      </ButtonBase>
      {closable && (
        <IconButton aria-label={t('closeTab', { title })} onClick={close} sx={{ fontSize: 14 }}>
          <CloseOutlined fontSize="inherit" />
        </IconButton>
      )}
    </Frame>
  );
}
