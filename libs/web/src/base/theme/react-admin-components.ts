const TINT = 'color-mix(in srgb, var(--mui-palette-primary-main) 10%, var(--mui-palette-background-paper))';

/** The input gives the browser's time without a zone, and the server wants an instant. */
const toInstant = (typed: string | null): string | null => (typed ? new Date(typed).toISOString() : null);

/** Fits react-admin's components to the theme. */
export const REACT_ADMIN_COMPONENTS = {
  RaBulkActionsToolbar: {
    styleOverrides: { root: { '& .RaBulkActionsToolbar-toolbar': { background: TINT } } },
  },
  RaToolbar: { styleOverrides: { root: { background: 'var(--mui-palette-background-default)' } } },
  RaAutocompleteInput: {
    styleOverrides: {
      root: {
        '& .MuiOutlinedInput-root.MuiInputBase-sizeSmall.MuiAutocomplete-inputRoot': {
          paddingBlock: 2,
          paddingLeft: 1,
        },
      },
    },
  },
  RaDateTimeInput: { defaultProps: { parse: toInstant } },
};
