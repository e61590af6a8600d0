import { Box } from '@mui/material';
import { createContext, type ReactNode, useEffect, useState } from 'react';
import { createBrowserRouter, type DataRouter, RouterProvider } from 'react-router-dom';
import { Observable } from '#client';
import { buildModel, type DataContainer, type Values } from '#core';
import { type Dashboard, dashboardModule } from '../dashboard/module.js';
import { SignInPage } from '../sign-in/sign-in-page.js';
import { Failure, Loading } from '../states/states.js';
import { Appearance } from '../theme/appearance.js';
import type { ThemeChanges } from '../theme/theme.js';
import type { WebModule, WorkspaceEntry } from '../views/web-module.js';
import { workspacesModule } from '../views/workspaces-module.js';
import { BUILT_IN_MODULES } from './built-in-modules.js';
import { Reception } from './reception.js';
import { useRequired } from './required-context.js';
import { SignedIn } from './signed-in.js';
import { useObservable } from './use-observable.js';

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
}

interface Application extends Pick<KontorProps, 'theme'> {
  readonly title: string;
  readonly modules: readonly WebModule[];
  readonly router: DataRouter;
  readonly reception: Reception;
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
    reception: new Reception(model, () => router.navigate('/', { replace: true })),
  };
}

/** A whole Kontor front end. Its properties are read once. */
export function Kontor(props: KontorProps): ReactNode {
  const [application] = useState(() => assemble(props));
  useEffect(() => void application.reception.start(), [application]);
  return (
    <ApplicationContext value={application}>
      <RouterProvider router={application.router} />
    </ApplicationContext>
  );
}

// Signing in happens at whatever address was asked for, so a pasted link needs no redirect.
function Screen(): ReactNode {
  const { title, theme, modules, router, reception } = useRequired(ApplicationContext);
  const state = useObservable(reception.state);
  const visit = state.status === 'signedIn' ? state.visit : undefined;
  const deviceLanguage = useObservable(reception.language);
  const { theme: chosen } = useObservable(visit?.preferences.values ?? NO_PREFERENCES);
  const mode = chosen === 'light' || chosen === 'dark' ? chosen : 'system';
  return (
    <Appearance language={visit?.language ?? deviceLanguage} mode={mode} changes={theme} modules={modules}>
      <Box sx={{ height: '100dvh', display: 'flex', flexDirection: 'column' }}>
        {state.status === 'starting' && <Loading />}
        {state.status === 'failed' && <Failure error={state.error} retry={reception.start} />}
        {state.status === 'signedOut' && <SignInPage title={title} reception={reception} />}
        {visit && (
          <SignedIn
            key={visit.key}
            visit={visit}
            title={title}
            model={reception.model}
            modules={modules}
            router={router}
          />
        )}
      </Box>
    </Appearance>
  );
}
