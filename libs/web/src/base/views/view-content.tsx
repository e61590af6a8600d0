import { createElement, memo, type ReactNode, Suspense } from 'react';
import type { View } from '#client';
import type { WebView } from '../modules/web-module.js';
import { Boundary } from '../states/boundary.js';
import { Loading } from '../states/states.js';
import { OnDemand } from './on-demand.js';
import { ViewContext } from './view-context.js';

export const webViewOf = (view: View): WebView => view.definition as WebView;

/** Draws a view, whichever port has taken it. */
export const ViewContent = memo(function ViewContent({ view }: { view: View }): ReactNode {
  const { content } = webViewOf(view);
  const props = { view, params: view.params };
  return (
    <ViewContext value={view}>
      <Boundary>
        <Suspense fallback={<Loading />}>
          {'load' in content ? (
            <OnDemand load={content.load} props={props} />
          ) : (
            createElement(content.component, props)
          )}
        </Suspense>
      </Boundary>
    </ViewContext>
  );
});
