import { memo, type ReactNode, useEffect, useState } from 'react';
import type { DataRouter } from 'react-router-dom';
import { ApplicationController, CompleteSignIn, Observable, OpenShell, StackPort } from '#client';
import type { Model } from '#core';
import { FieldViewsProvider } from '../fields/registry.js';
import { Notices } from '../notifications/notices.js';
import { createNotify, type Notice, NotifyContext } from '../notifications/notifier.js';
import { type Command, CommandsContext } from '../palette/commands.js';
import { PreferencesContext } from '../preferences/preferences.js';
import { ReactAdminContext } from '../react-admin/react-admin-context.js';
import { SessionExpired } from '../sign-in/session-expired.js';
import { Dialogs } from '../views/dialogs.js';
import { TabPort, TabPortContext } from '../views/tab-port.js';
import { ViewContent } from '../views/view-content.js';
import type { WebModule } from '../views/web-module.js';
import { type Desk, DeskContext, MeContext } from './context.js';
import { useObservable } from './use-observable.js';
import type { Visit } from './visit.js';

interface SignedInProps {
  readonly visit: Visit;
  readonly title: string;
  readonly model: Model;
  readonly modules: readonly WebModule[];
  readonly router: DataRouter;
}

function furnish({ visit, title, model, modules, router }: SignedInProps) {
  const main = new StackPort(['main']);
  const dialogs = new StackPort(['modal']);
  const tabs = new TabPort((address, options) => void router.navigate(address, options));
  const ports = { name: 'ports', ports: [main, dialogs, tabs] };
  const controller: Desk['controller'] = new ApplicationController([ports, ...modules], visit.me.get);
  const notices = new Observable<readonly Notice[]>([]);
  const notify = createNotify(notices);
  const { api, refreshMe, invalidate } = visit;
  const signOut = async (): Promise<void> => {
    if (await controller.mayCloseAll()) await visit.signOut().catch(notify.error);
  };
  const desk: Desk = { title, model, modules, api, controller, refreshMe, invalidate, signOut };
  return { desk, main, dialogs, tabs, notices, notify, commands: new Set<() => readonly Command[]>() };
}

/** A later module's provider goes inside an earlier one's, and so wins. */
function withFieldViews(modules: readonly WebModule[], screen: ReactNode): ReactNode {
  return modules.reduceRight(
    (inner, { fieldViews }) =>
      fieldViews ? <FieldViewsProvider views={fieldViews}>{inner}</FieldViewsProvider> : inner,
    screen,
  );
}

/** The screen of one visit: its controller, its view ports, and what the hooks read. */
export const SignedIn = memo(function SignedIn(props: SignedInProps): ReactNode {
  const { visit } = props;
  const [{ desk, main, dialogs, tabs, notices, notify, commands }] = useState(() => furnish(props));
  const me = useObservable(visit.me);
  const view = useObservable(main.views).at(-1);
  const { controller } = desk;

  useEffect(() => {
    const { pending } = visit.me.get();
    controller.process(pending ? CompleteSignIn() : OpenShell()).catch(notify.error);
    return () => controller.closeAll();
  }, [controller, visit, notify]);

  const screen = (
    <>
      {view && <ViewContent key={view.id} view={view} />}
      <Dialogs port={dialogs} />
    </>
  );
  return (
    <DeskContext value={desk}>
      <MeContext value={me}>
        <PreferencesContext value={visit.preferences}>
          <NotifyContext value={notify}>
            <CommandsContext value={commands}>
              <TabPortContext value={tabs}>
                <ReactAdminContext visit={visit}>
                  {withFieldViews(desk.modules, screen)}
                  <Notices notices={notices} />
                  <SessionExpired visit={visit} />
                </ReactAdminContext>
              </TabPortContext>
            </CommandsContext>
          </NotifyContext>
        </PreferencesContext>
      </MeContext>
    </DeskContext>
  );
});
