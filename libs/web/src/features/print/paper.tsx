import { type QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, Suspense, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import type { Me } from '#core';
import { type Locale, LocaleContext } from '../../base/language/locale.js';
import type { Translator } from '../../base/language/texts.js';
import { type Services, ServicesContext, MeContext } from '../../base/session/context.js';
import { paperStyle } from './paper-style.js';
import type { texts } from './texts.js';

/** What the screen hands to a printout, which is drawn apart from it. */
export interface PrintContext {
  readonly services: Services;
  readonly me: Me;
  readonly locale: Locale;
  readonly queries: QueryClient;
  readonly t: Translator<typeof texts.en>;
}

function Drawn({ onDrawn }: { onDrawn: () => void }): null {
  useEffect(onDrawn, [onDrawn]);
  return null;
}

let removeLast: (() => void) | undefined;

/** Draws the pages, and opens the print dialog once they are whole. The title names the file, if one is saved. */
export async function printPaper(
  context: PrintContext,
  pages: ReactNode,
  { title, landscape = false }: { title: string; landscape?: boolean },
): Promise<void> {
  removeLast?.();
  const paper = document.body.appendChild(Object.assign(document.createElement('div'), { id: 'paper' }));
  const screenTitle = document.title;
  let fail: (error: unknown) => void;
  const root = createRoot(paper, { onUncaughtError: (error) => fail(error) });
  const remove = (): void => {
    removeEventListener('afterprint', remove);
    removeLast = undefined;
    document.title = screenTitle;
    root.unmount();
    paper.remove();
  };
  removeLast = remove;
  try {
    await new Promise<void>((resolve, reject) => {
      fail = reject;
      root.render(
        <ServicesContext value={context.services}>
          <MeContext value={context.me}>
            <LocaleContext value={context.locale}>
              <QueryClientProvider client={context.queries}>
                <style>{paperStyle(landscape)}</style>
                <Suspense>
                  {pages}
                  <Drawn onDrawn={resolve} />
                </Suspense>
              </QueryClientProvider>
            </LocaleContext>
          </MeContext>
        </ServicesContext>,
      );
    });
  } catch (error) {
    remove();
    throw error;
  }
  await Promise.allSettled([...paper.querySelectorAll('img')].map((image) => image.decode()));
  document.title = title;
  addEventListener('afterprint', remove);
  print();
}
