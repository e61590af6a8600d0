import type { ReactNode } from 'react';

/** A "K" of a ledger's margin and two strokes. */
export function Logo({ size }: { size: number }): ReactNode {
  return (
    <svg width={size} height={size} viewBox="0 0 24 24" aria-hidden style={{ flex: 'none' }}>
      <rect width="24" height="24" rx="6" fill="var(--mui-palette-primary-main)" />
      <path
        d="M7.5 6.5v11M16.5 6.5 11.5 12l5 5.5"
        fill="none"
        stroke="var(--mui-palette-primary-contrastText)"
        strokeWidth="2.4"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
