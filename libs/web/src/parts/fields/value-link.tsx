import { styled } from '@mui/material/styles';
import { type AnchorHTMLAttributes, type ReactNode, use } from 'react';
import { type Field, linkOf } from '#core';
import { LinkTabIndex } from '../../base/keyboard/link-tab-index.js';

const Anchor = styled('a')(({ theme }) => ({
  color: (theme.vars ?? theme).palette.primary.main,
  textDecoration: 'underline',
  textDecorationColor: 'color-mix(in srgb, currentColor 40%, transparent)',
  textUnderlineOffset: 2,
  '&:hover': { textDecorationColor: 'currentColor' },
  '@media print': { color: 'inherit', textDecoration: 'none' },
}));

/** A link out of the application, to an address from `linkOf`. Even a mail link gets a new tab: the browser may hand it to a web page, and would ask about unsaved input. */
export function OutsideLink(props: AnchorHTMLAttributes<HTMLAnchorElement> & { href: string }): ReactNode {
  return (
    <Anchor
      data-value-link
      target="_blank"
      rel="noopener noreferrer"
      draggable={false}
      tabIndex={use(LinkTabIndex)}
      {...props}
    />
  );
}

interface ValueLinkProps {
  readonly field: Field;
  readonly value: unknown;
  readonly children: ReactNode;
}

/** Makes what shows a value a link, where the value leads somewhere. */
export function ValueLink({ field, value, children }: ValueLinkProps): ReactNode {
  const href = linkOf(field, value);
  return href ? <OutsideLink href={href}>{children}</OutsideLink> : children;
}
