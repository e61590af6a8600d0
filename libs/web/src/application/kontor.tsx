import { Box } from '@mui/material';
import { createContext, type ReactNode, useEffect, useState } from 'react';
import { createBrowserRouter, type DataRouter, RouterProvider } from 'react-router-dom';
import { Observable } from '#client';
import { buildModel, type DataContainer, type LanguageList, OfferedLanguages, type Values } from '#core';
import type { WebModule, WorkspaceEntry } from '../base/modules/web-module.js';
import { useRequired } from '../base/react/required-context.js';
import { useObservable } from '../base/react/use-observable.js';
import { SessionManager } from '../base/session/session-manager.js';
import { Failure, Loading } from '../base/states/states.js';
import { Appearance } from '../base/theme/appearance.js';
import type { ThemeChanges } from '../base/theme/theme.js';
import { type Dashboard, dashboardModule } from '../features/dashboard/module.js';
import { SignInPage } from '../parts/sign-in/sign-in-page.js';
import { workspacesModule } from '../workspace/screen/workspaces-module.js';
import { BUILT_IN_MODULES } from './built-in-modules.js';
import { SignedIn } from './signed-in.js';

export interface KontorProps {
  /** The application's name, on the sign-in page and above the menu. */
  readonly title?: string;
  readonly containers: readonly DataContainer[];
  /** In the order of the menu. A container without one gets the default Workspace. */
  readonly workspaces?: readonly WorkspaceEntry[];
  readonly modules?: readonly WebModule[];
  /** The home page. Without one, the first menu entry is. */
  readonly dashboard?: Dashboard;
  readonly theme?: ThemeChanges;
  /** The languages on offer; English, German and Russian unless given. */
  readonly languages?: LanguageList;
}

interface Application extends Pick<KontorProps, 'theme'> {
  readonly title: string;
  readonly modules: readonly WebModule[];
  readonly router: DataRouter;
  readonly sessions: SessionManager;
}

const ApplicationContext = createContext<Application | undefined>(undefined);
const NO_PREFERENCES = new Observable<Readonly<Values>>({});

function assemble(props: KontorProps): Application {
  const { title = 'Kontor', containers, workspaces, modules = [], dashboard, theme } = props;
  const given = [...BUILT_IN_MODULES, { name: 'application', containers, workspaces }, ...modules];
  const model = buildModel(given.flatMap((module) => module.containers ?? []));
  const home = dashboard ? [dashboardModule(dashboard)] : [];
  // react-admin takes the router that it finds itself in.
  const router = createBrowserRouter([{ path: '*', element: <Screen /> }]);
  return {
    title,
    theme,
    router,
    modules: [...home, workspacesModule(model, given), ...given],
    sessions: new SessionManager(model, new OfferedLanguages(props.languages), () =>
      router.navigate('/', { replace: true }),
    ),
  };
}

/** A whole Kontor front end. Its properties are read once. */
export function Kontor(props: KontorProps): ReactNode {
  const [application] = useState(() => assemble(props));
  useEffect(() => {
    void application.sessions.start();
    return application.sessions.stop;
  }, [application]);
  return (
    <ApplicationContext value={application}>
      <RouterProvider router={application.router} />
    </ApplicationContext>
  );
}

// Signing in happens at whatever address was asked for, so a pasted link needs no redirect.
function Screen(): ReactNode {
  const { title, theme, modules, router, sessions } = useRequired(ApplicationContext);
  const state = useObservable(sessions.state);
  const session = state.status === 'signedIn' ? state.session : undefined;
  const deviceLanguage = useObservable(sessions.language);
  const { theme: chosen } = useObservable(session?.preferences.values ?? NO_PREFERENCES);
  const mode = chosen === 'light' || chosen === 'dark' ? chosen : 'system';
  return (
    <Appearance
      language={session?.language ?? deviceLanguage}
      offered={sessions.languages.all}
      mode={mode}
      changes={theme}
      modules={modules}
    >
      <Box sx={{ height: '100dvh', display: 'flex', flexDirection: 'column' }}>
        {state.status === 'starting' && <Loading />}
        {state.status === 'failed' && <Failure error={state.error} retry={sessions.start} />}
        {state.status === 'signedOut' && <SignInPage title={title} sessions={sessions} />}
        {session && (
          <SignedIn
            key={session.key}
            session={session}
            title={title}
            model={sessions.model}
            modules={modules}
            router={router}
          />
        )}
      </Box>
    </Appearance>
  );
}
