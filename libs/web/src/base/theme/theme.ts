import { createTheme, type Theme, type ThemeOptions } from '@mui/material';
import deepmerge from '@mui/utils/deepmerge';
import { COMPONENTS } from './components.js';
import { type Mode, PALETTES } from './palettes.js';
import { REACT_ADMIN_COMPONENTS } from './react-admin-components.js';

/** MUI theme options to lay over Kontor's own, for both modes or for each. */
export type ThemeChanges = ThemeOptions | ((mode: Mode) => ThemeOptions);

const heading = (fontSize: string): Record<string, string | number> => ({
  fontSize,
  fontWeight: 600,
  letterSpacing: '-0.01em',
});

const TYPOGRAPHY: ThemeOptions['typography'] = {
  fontFamily: '"Kontor Hyphen", "Inter Variable", system-ui, sans-serif',
  fontSize: 13,
  h1: heading('1.375rem'),
  h2: heading('1rem'),
  h3: heading('0.875rem'),
  h4: heading('1.375rem'),
  h5: heading('1.125rem'),
  h6: heading('0.9375rem'),
  subtitle1: heading('0.875rem'),
  subtitle2: heading('0.8125rem'),
  body1: { fontSize: '0.8125rem', lineHeight: 1.45 },
  body2: { fontSize: '0.8125rem', lineHeight: 1.45 },
  caption: { fontSize: '0.75rem' },
  overline: { fontSize: '0.6875rem', fontWeight: 600, letterSpacing: '0.06em', lineHeight: 2 },
  button: { fontSize: '0.8125rem', fontWeight: 500, textTransform: 'none' },
};

export function createKontorTheme(mode: Mode, changes: ThemeChanges = {}): Theme {
  const own: ThemeOptions = {
    cssVariables: true,
    palette: { ...PALETTES[mode], contrastThreshold: 4.5 },
    typography: TYPOGRAPHY,
    shape: { borderRadius: 6 },
    transitions: { duration: { enteringScreen: 120, leavingScreen: 80, standard: 150, short: 120 } },
    components: { ...COMPONENTS, ...REACT_ADMIN_COMPONENTS },
  };
  return createTheme(deepmerge(own, typeof changes === 'function' ? changes(mode) : changes));
}
