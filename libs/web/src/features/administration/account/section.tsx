import { Box, Typography } from '@mui/material';
import { type ReactNode, useId } from 'react';

interface SectionProps {
  readonly title: string;
  readonly hint?: string;
  readonly children: ReactNode;
}

/** A topic of an account: what it is on the left, and its controls on the right. */
export function Section({ title, hint, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <Box
      component="section"
      aria-labelledby={id}
      sx={{
        display: 'grid',
        gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: '240px minmax(0, 1fr)' },
        gap: '12px 40px',
        maxWidth: 960,
        py: 2.5,
        '& + &': { borderTop: 1, borderColor: 'divider' },
        '&:first-of-type': { pt: 0.5 },
      }}
    >
      <div>
        <Typography id={id} component="h2" sx={{ fontWeight: 600 }}>
          {title}
        </Typography>
        {hint && <Typography sx={{ mt: 0.5, color: 'text.secondary', fontSize: 12 }}>{hint}</Typography>}
      </div>
      <Box sx={{ display: 'flex', flexDirection: 'column', alignItems: 'start', gap: 1.25 }}>{children}</Box>
    </Box>
  );
}
