import { memo, type ReactNode, useEffect, useState } from 'react';
import type { DataRouter } from 'react-router-dom';
import { ApplicationController, CompleteSignIn, Observable, OpenShell, StackPort } from '#client';
import type { Model } from '#core';
import { type Command, CommandsContext } from '../base/commands/commands.js';
import type { WebModule } from '../base/modules/web-module.js';
import { Notices } from '../base/notifications/notices.js';
import { createNotify, type Notice, NotifyContext } from '../base/notifications/notifier.js';
import { PreferencesContext } from '../base/preferences/preferences.js';
import { useObservable } from '../base/react/use-observable.js';
import { type Services, ServicesContext, MeContext } from '../base/session/context.js';
import type { UserSession } from '../base/session/user-session.js';
import { Dialogs } from '../base/views/dialogs.js';
import { TabPort, TabPortContext } from '../base/views/tab-port.js';
import { ViewContent } from '../base/views/view-content.js';
import { FieldViewsProvider } from '../parts/fields/registry.js';
import { ReactAdminContext } from '../parts/react-admin/react-admin-context.js';
import { SessionExpired } from '../parts/sign-in/session-expired.js';

interface SignedInProps {
  readonly session: UserSession;
  readonly title: string;
  readonly model: Model;
  readonly modules: readonly WebModule[];
  readonly router: DataRouter;
}

function createServices({ session, title, model, modules, router }: SignedInProps) {
  const main = new StackPort(['main']);
  const dialogs = new StackPort(['modal']);
  const tabs = new TabPort((address, options) => void router.navigate(address, options));
  const ports = { name: 'ports', ports: [main, dialogs, tabs] };
  const controller: Services['controller'] = new ApplicationController([ports, ...modules], session.me.get);
  const notices = new Observable<readonly Notice[]>([]);
  const notify = createNotify(notices);
  const { api, refreshMe, invalidate } = session;
  const signOut = async (): Promise<void> => {
    if (await controller.mayCloseAll()) await session.signOut().catch(notify.error);
  };
  const services: Services = { title, model, modules, api, controller, refreshMe, invalidate, signOut };
  return { services, main, dialogs, tabs, notices, notify, commands: new Set<() => readonly Command[]>() };
}

/** A later module's provider goes inside an earlier one's, and so wins. */
function withFieldViews(modules: readonly WebModule[], screen: ReactNode): ReactNode {
  return modules.reduceRight(
    (inner, { fieldViews }) =>
      fieldViews ? <FieldViewsProvider views={fieldViews}>{inner}</FieldViewsProvider> : inner,
    screen,
  );
}

/** The screen of one session: its controller, its view ports, and what the hooks read. */
export const SignedIn = memo(function SignedIn(props: SignedInProps): ReactNode {
  const { session } = props;
  const [{ services, main, dialogs, tabs, notices, notify, commands }] = useState(() =>
    createServices(props),
  );
  const me = useObservable(session.me);
  const view = useObservable(main.views).at(-1);
  const { controller } = services;

  useEffect(() => {
    const { pending } = session.me.get();
    controller.process(pending ? CompleteSignIn() : OpenShell()).catch(notify.error);
    return () => controller.closeAll();
  }, [controller, session, notify]);

  const screen = (
    <>
      {view && <ViewContent key={view.id} view={view} />}
      <Dialogs port={dialogs} />
    </>
  );
  return (
    <ServicesContext value={services}>
      <MeContext value={me}>
        <PreferencesContext value={session.preferences}>
          <NotifyContext value={notify}>
            <CommandsContext value={commands}>
              <TabPortContext value={tabs}>
                <ReactAdminContext session={session}>
                  {withFieldViews(services.modules, screen)}
                  <Notices notices={notices} />
                  <SessionExpired session={session} />
                </ReactAdminContext>
              </TabPortContext>
            </CommandsContext>
          </NotifyContext>
        </PreferencesContext>
      </MeContext>
    </ServicesContext>
  );
});
