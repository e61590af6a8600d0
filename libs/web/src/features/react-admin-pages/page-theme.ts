import type { Theme } from '@mui/material';
import deepmerge from '@mui/utils/deepmerge';
import { exportFields } from '../../parts/react-admin/exporter.js';
import { CreateCard, ListCard, PageCard } from './page-card.js';

const FORM = {
  maxWidth: 760,
  // Save stays in sight on a long form, which a card that hides its overflow would prevent.
  '& .MuiCard-root': { overflow: 'clip' },
  '& .RaToolbar-desktopToolbar': { position: 'sticky', bottom: 0, zIndex: 2, minHeight: 48 },
  '& input, & textarea': { scrollMarginBottom: 80 },
};
const INPUT = { defaultProps: { fullWidth: true, margin: 'dense' } } as const;

const COMPONENTS: Theme['components'] = {
  RaList: { defaultProps: { component: ListCard, exporter: exportFields } },
  RaShow: { defaultProps: { component: PageCard }, styleOverrides: { root: FORM } },
  RaCreate: { defaultProps: { component: CreateCard }, styleOverrides: { root: FORM } },
  RaEdit: {
    // The form must still be there when the server refuses, and a reader gets it read-only.
    defaultProps: { component: PageCard, mutationMode: 'pessimistic', disableAuthentication: true },
    styleOverrides: { root: FORM },
  },
  // For a form inside one of the application's components, which the card cannot see.
  RaSimpleForm: { defaultProps: { warnWhenUnsavedChanges: true } },
  RaSimpleFormIterator: { defaultProps: { fullWidth: true } },
  // react-admin disables a read-only input, whose value must still be read.
  MuiInputBase: {
    styleOverrides: {
      root: { '&.Mui-disabled': { backgroundColor: 'var(--mui-palette-action-hover)' } },
      input: { '&.Mui-disabled': { WebkitTextFillColor: 'var(--mui-palette-text-secondary)' } },
    },
  },
  MuiFormLabel: {
    styleOverrides: { root: { '&.Mui-disabled': { color: 'var(--mui-palette-text-secondary)' } } },
  },
  MuiTextField: INPUT,
  MuiFormControl: INPUT,
  MuiAutocomplete: { defaultProps: { fullWidth: true } },
};

/** The theme with what react-admin's pages need. Where the application's theme says otherwise, that holds. */
export function forPages(theme: Theme, mayExport: boolean): Theme {
  const components = deepmerge(COMPONENTS, theme.components);
  const noExport = { RaList: { defaultProps: { exporter: false } } };
  return { ...theme, components: mayExport ? components : deepmerge(components, noExport) };
}
