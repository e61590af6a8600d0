import '@fontsource-variable/inter/wght.css';
import { CssBaseline, ThemeProvider, useMediaQuery } from '@mui/material';
import { type ReactNode, useEffect, useMemo } from 'react';
import type { Language } from '#core';
import { createLocale, LocaleContext } from '../language/locale.js';
import type { WebModule } from '../modules/web-module.js';
import type { Mode } from './palettes.js';
import { createKontorTheme, type ThemeChanges } from './theme.js';

export type ModeChoice = Mode | 'system';

interface AppearanceProps {
  readonly language: Language;
  readonly offered: readonly Language[];
  readonly mode: ModeChoice;
  readonly changes: ThemeChanges | undefined;
  readonly modules: readonly WebModule[];
  readonly children: ReactNode;
}

/** Gives everything inside its theme and its language. */
export function Appearance({
  language,
  offered,
  mode,
  changes,
  modules,
  children,
}: AppearanceProps): ReactNode {
  const system = useMediaQuery('(prefers-color-scheme: dark)', { noSsr: true }) ? 'dark' : 'light';
  const shown = mode === 'system' ? system : mode;
  const theme = useMemo(() => createKontorTheme(shown, changes), [shown, changes]);
  const locale = useMemo(() => {
    const overrides = modules.flatMap(({ translations }) =>
      Object.entries(translations?.[language.code] ?? {}),
    );
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    return createLocale(language, timeZone, Object.fromEntries(overrides), offered);
  }, [language, offered, modules]);
  useEffect(() => {
    document.documentElement.lang = language.code;
  }, [language]);
  return (
    <ThemeProvider theme={theme} storageManager={null}>
      <CssBaseline enableColorScheme />
      <LocaleContext value={locale}>{children}</LocaleContext>
    </ThemeProvider>
  );
}
