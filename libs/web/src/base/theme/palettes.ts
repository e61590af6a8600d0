import type { PaletteOptions } from '@mui/material';

export type Mode = 'light' | 'dark';

// Warm paper and ink with one petrol accent. Each text colour has 4.5:1 or more on every surface, also on a selected row.
export const PALETTES: Readonly<Record<Mode, PaletteOptions>> = {
  light: {
    mode: 'light',
    primary: { main: '#0b6a6c' },
    secondary: { main: '#565c5e' },
    error: { main: '#b3261e' },
    warning: { main: '#8a5200' },
    success: { main: '#256b36' },
    info: { main: '#1f5f99' },
    background: { default: '#f5f4f0', paper: '#ffffff' },
    text: { primary: '#1c2123', secondary: '#596063' },
    divider: '#e2e0d9',
    action: { hover: 'rgba(28, 33, 35, 0.045)', selected: 'rgba(11, 106, 108, 0.1)', active: '#596063' },
  },
  dark: {
    mode: 'dark',
    primary: { main: '#5cc4be', contrastText: '#06211f' },
    secondary: { main: '#a6aeb1' },
    error: { main: '#f4948b' },
    warning: { main: '#e6b45e' },
    success: { main: '#7fca8f' },
    info: { main: '#85b9ea' },
    background: { default: '#131718', paper: '#1b2022' },
    text: { primary: '#e6e9e9', secondary: '#a3acaf' },
    divider: '#2e3537',
    action: { hover: 'rgba(230, 233, 233, 0.055)', selected: 'rgba(92, 196, 190, 0.14)', active: '#a3acaf' },
  },
};
