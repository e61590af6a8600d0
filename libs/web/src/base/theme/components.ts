import type { ThemeOptions } from '@mui/material';

const colour = (name: string): string => `var(--mui-palette-${name})`;
const BORDER = `1px solid ${colour('divider')}`;
const CONTROL_BORDER = `color-mix(in srgb, ${colour('text-primary')} 24%, transparent)`;
const FLOATING = {
  border: `1px solid color-mix(in srgb, ${colour('text-primary')} 18%, transparent)`,
  boxShadow: '0 8px 28px rgb(0 0 0 / 14%), 0 1px 3px rgb(0 0 0 / 8%)',
};
const SMALL = { defaultProps: { size: 'small' } } as const;
const CONTROL_HEIGHT = 30;

/** Makes MUI dense and quiet: no ripples, no raised surfaces, 30-pixel controls. */
export const COMPONENTS: ThemeOptions['components'] = {
  MuiCssBaseline: {
    styleOverrides: {
      // With tabular figures, Inter makes a hyphen as wide as a digit, which tears words apart.
      '@font-face': {
        fontFamily: 'Kontor Hyphen',
        src: 'local(Arial), local("Liberation Sans"), local(Roboto)',
        fontWeight: '100 900',
        unicodeRange: 'U+2D',
      },
      // Form controls do not inherit these.
      'body, input, textarea, select, button': { fontVariantNumeric: 'tabular-nums' },
      '*': { scrollbarWidth: 'thin', scrollbarColor: `${CONTROL_BORDER} transparent` },
      '@media (prefers-reduced-motion: reduce)': { '*': { transitionDuration: '0s !important' } },
    },
  },
  MuiButtonBase: {
    defaultProps: { disableRipple: true },
    styleOverrides: {
      root: {
        fontFamily: 'inherit',
        '&.Mui-focusVisible': { outline: `2px solid ${colour('primary-main')}`, outlineOffset: -2 },
      },
    },
  },
  MuiButton: {
    defaultProps: { size: 'small', disableElevation: true },
    styleOverrides: {
      root: { minHeight: CONTROL_HEIGHT, minWidth: 0, padding: '2px 10px', fontSize: '0.8125rem' },
      contained: { paddingInline: 14, '&.Mui-focusVisible': { outlineOffset: 2 } },
      startIcon: { marginRight: 5 },
    },
  },
  MuiIconButton: { ...SMALL, styleOverrides: { root: { borderRadius: 6 } } },
  MuiToggleButtonGroup: SMALL,
  MuiToggleButton: {
    ...SMALL,
    styleOverrides: { root: { padding: '3px 10px', color: colour('text-secondary') } },
  },
  MuiCheckbox: { ...SMALL, styleOverrides: { root: { padding: 5, borderRadius: 6 } } },
  MuiRadio: { ...SMALL, styleOverrides: { root: { padding: 5 } } },
  MuiSwitch: SMALL,
  MuiTextField: SMALL,
  MuiFormControl: SMALL,
  MuiFormControlLabel: { styleOverrides: { root: { marginLeft: -5 } } },
  MuiFormHelperText: { styleOverrides: { root: { marginInline: 0 } } },
  MuiSelect: SMALL,
  MuiAutocomplete: { ...SMALL, styleOverrides: { paper: FLOATING } },
  MuiInputLabel: {
    styleOverrides: { outlined: { '&:not(.MuiInputLabel-shrink)': { transform: 'translate(9px, 6px)' } } },
  },
  MuiOutlinedInput: {
    ...SMALL,
    styleOverrides: {
      root: {
        minHeight: CONTROL_HEIGHT,
        backgroundColor: colour('background-paper'),
        '&.MuiInputBase-multiline': { padding: 0 },
      },
      input: { padding: '5px 9px' },
      notchedOutline: { borderColor: CONTROL_BORDER },
    },
  },
  MuiChip: { ...SMALL, styleOverrides: { root: { borderRadius: 6, fontWeight: 500 } } },
  MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' } } },
  MuiPopover: { defaultProps: { transitionDuration: 80 }, styleOverrides: { paper: FLOATING } },
  MuiMenu: { defaultProps: { transitionDuration: 80 }, styleOverrides: { list: { padding: 4 } } },
  MuiMenuItem: {
    defaultProps: { dense: true },
    styleOverrides: {
      root: {
        borderRadius: 4,
        paddingInline: 10,
        '&.Mui-focusVisible': { outline: 'none' },
        '& .MuiListItemIcon-root': { minWidth: 28 },
      },
    },
  },
  MuiDialog: {
    styleOverrides: {
      paper: ({ theme }) => ({
        ...FLOATING,
        borderRadius: 10,
        [theme.breakpoints.down('sm')]: {
          '&:not(.MuiDialog-paperFullScreen)': { margin: 8, width: '100%', maxHeight: 'calc(100% - 16px)' },
        },
      }),
    },
  },
  MuiBackdrop: {
    styleOverrides: { root: { '&:not(.MuiBackdrop-invisible)': { background: 'rgb(12 18 19 / 42%)' } } },
  },
  MuiDialogTitle: { styleOverrides: { root: { padding: '16px 20px 10px' } } },
  MuiDialogContent: { styleOverrides: { root: { padding: '12px 20px' } } },
  MuiDialogActions: { styleOverrides: { root: { padding: '10px 20px 16px' } } },
  MuiTabs: { styleOverrides: { root: { minHeight: 36 } } },
  MuiTab: { styleOverrides: { root: { minHeight: 36, minWidth: 0, padding: '6px 12px' } } },
  MuiTable: SMALL,
  MuiTableCell: {
    styleOverrides: {
      root: { borderBottom: BORDER, padding: '5px 10px' },
      head: { color: colour('text-secondary'), fontWeight: 500 },
    },
  },
  MuiTooltip: {
    defaultProps: { disableInteractive: true, enterDelay: 400 },
    styleOverrides: {
      tooltip: { fontSize: '0.75rem', background: colour('text-primary'), color: colour('background-paper') },
    },
  },
  MuiAlert: { styleOverrides: { root: { padding: '2px 12px' } } },
};
