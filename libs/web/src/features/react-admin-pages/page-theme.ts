import type { Theme } from '@mui/material';
import deepmerge from '@mui/utils/deepmerge';
import { ListCard, PageCard } from './page-card.js';

const FORM = { maxWidth: 760 };
const INPUT = { defaultProps: { fullWidth: true, margin: 'dense' } } as const;

const COMPONENTS: Theme['components'] = {
  RaList: { defaultProps: { component: ListCard } },
  RaShow: { defaultProps: { component: PageCard }, styleOverrides: { root: FORM } },
  RaCreate: { defaultProps: { component: PageCard }, styleOverrides: { root: FORM } },
  RaEdit: {
    // The form must still be there when the server refuses, and a reader gets it read-only.
    defaultProps: { component: PageCard, mutationMode: 'pessimistic', disableAuthentication: true },
    styleOverrides: { root: FORM },
  },
  RaSimpleFormIterator: { defaultProps: { fullWidth: true } },
  // react-admin disables a read-only input, whose value must still be read.
  MuiInputBase: {
    styleOverrides: {
      input: { '&.Mui-disabled[readonly]': { WebkitTextFillColor: 'var(--mui-palette-text-secondary)' } },
    },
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
