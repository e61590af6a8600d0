import { type QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, Suspense, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import type { Me } from '#core';
import { type Desk, DeskContext, MeContext } from '../application/context.js';
import { type Locale, LocaleContext } from '../language/locale.js';
import type { Translator } from '../language/texts.js';
import { paperStyle } from './paper-style.js';
import type { texts } from './texts.js';

/** What the screen hands to a printout, which is drawn apart from it. */
export interface Office {
  readonly desk: Desk;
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
  office: Office,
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
        <DeskContext value={office.desk}>
          <MeContext value={office.me}>
            <LocaleContext value={office.locale}>
              <QueryClientProvider client={office.queries}>
                <style>{paperStyle(landscape)}</style>
                <Suspense>
                  {pages}
                  <Drawn onDrawn={resolve} />
                </Suspense>
              </QueryClientProvider>
            </LocaleContext>
          </MeContext>
        </DeskContext>,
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
