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
  MuiTextField: INPUT,
  MuiFormControl: INPUT,
  MuiAutocomplete: { defaultProps: { fullWidth: true } },
};

/** The theme with what react-admin's pages need. Where the application's theme says otherwise, that holds. */
export const forPages = (theme: Theme): Theme => ({
  ...theme,
  components: deepmerge(COMPONENTS, theme.components),
});
