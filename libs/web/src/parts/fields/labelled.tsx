import { styled } from '@mui/material/styles';
import { type ReactNode, useId } from 'react';
import type { InputProps } from '../../base/modules/field-view.js';

const Box = styled('div')(({ theme }) => {
  const { palette } = theme.vars ?? theme;
  return {
    minWidth: 0,
    '& > label': {
      display: 'block',
      marginBottom: 2,
      overflow: 'hidden',
      color: palette.text.secondary,
      fontSize: 12,
      lineHeight: '16px',
      textOverflow: 'ellipsis',
      whiteSpace: 'nowrap',
    },
    // A checkbox always has a value, and a star would say that it must be ticked.
    '&:not(:has(> [type=checkbox])) > label[data-required]::after': {
      content: '" *" / ""',
      color: palette.error.main,
    },
    '& > p': { margin: '2px 0 0', color: palette.text.secondary, fontSize: 12, lineHeight: '16px' },
    '& > p[role=alert]': { color: palette.error.main },
  };
});

interface LabelledProps {
  readonly label: string;
  readonly required?: boolean;
  readonly error?: string;
  readonly help?: string;
  readonly children: (input: Pick<InputProps, 'id' | 'describedBy' | 'invalid'>) => ReactNode;
}

/** An input with its label above, and its error or help below. */
export function Labelled({ label, required, error, help, children }: LabelledProps): ReactNode {
  const id = useId();
  const note = error ?? help;
  const describedBy = note ? `${id}-note` : undefined;
  return (
    <Box>
      <label htmlFor={id} data-required={required || undefined}>
        {label}
      </label>
      {children({ id, describedBy, invalid: error !== undefined })}
      {note && (
        <p id={describedBy} role={error ? 'alert' : undefined}>
          {note}
        </p>
      )}
    </Box>
  );
}
