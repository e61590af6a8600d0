import {
  reactRouterProvider,
  type RouterLinkProps,
  type RouterNavigateFunction,
  type RouterNavigateOptions,
  type RouterProvider,
  type RouterTo,
  useEvent,
} from 'ra-core';
import { createContext, type MouseEvent, type ReactNode, use, useCallback } from 'react';
import { createPath } from 'react-router-dom';

/** Sees where a react-admin link or redirect leads. It answers `true` where it has done something else instead. */
export type Detour = (address: string, options: RouterNavigateOptions) => boolean;

const DetourContext = createContext<Detour>(() => false);

const addressOf = (to: RouterTo): string =>
  typeof to === 'string' ? to : createPath({ pathname: '', ...to });

/** Offers the links inside to `take`, and those that it declines to the detours around. */
export function Detours({ take, children }: { take: Detour; children: ReactNode }): ReactNode {
  const outer = use(DetourContext);
  const detour = useEvent<Parameters<Detour>, boolean>((...link) => take(...link) || outer(...link));
  return <DetourContext value={detour}>{children}</DetourContext>;
}

function useNavigate(): RouterNavigateFunction {
  const detour = use(DetourContext);
  const navigate = reactRouterProvider.useNavigate();
  return useCallback(
    (to, options = {}) => {
      if (typeof to === 'number' || !detour(addressOf(to), options)) navigate(to, options);
    },
    [detour, navigate],
  );
}

function Link(props: RouterLinkProps): ReactNode {
  const detour = use(DetourContext);
  function follow(event: MouseEvent): void {
    props.onClick?.(event);
    const opensWindow = event.ctrlKey || event.metaKey || event.shiftKey || props.target !== undefined;
    if (event.defaultPrevented || opensWindow) return;
    if (detour(addressOf(props.to), { state: props.state })) event.preventDefault();
  }
  return <reactRouterProvider.Link {...props} onClick={follow} />;
}

/** react-admin's own router, which asks the detours first. */
export const ROUTER: RouterProvider = { ...reactRouterProvider, useNavigate, Link };
