import { ButtonBase, type ButtonBaseProps } from '@mui/material';
import type { MouseEvent, ReactNode } from 'react';
import type { StartupInfo } from '#client';
import type { WebView } from '../modules/web-module.js';
import { useController } from '../session/context.js';
import { useOpen } from './use-open.js';

type ViewLinkProps = Omit<ButtonBaseProps, 'onClick'> & {
  readonly to: StartupInfo;
  readonly onOpen?: () => void;
};

/** Opens a view through the controller. Where the view has an address it is a real link, for a new window or a copy. */
export function ViewLink({ to, onOpen, ...props }: ViewLinkProps): ReactNode {
  const open = useOpen();
  const href = (useController().viewFor(to) as WebView | undefined)?.address?.(to.params);
  const follow = (event: MouseEvent): void => {
    if (href && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
    event.preventDefault();
    onOpen?.();
    open(to);
  };
  return <ButtonBase {...props} {...(href && { href })} onClick={follow} />;
}
