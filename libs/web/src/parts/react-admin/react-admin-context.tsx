import { useQuery } from '@tanstack/react-query';
import { type AuthProvider, CoreAdminContext, memoryStore, ResourceDefinitionContextProvider } from 'ra-core';
import { type ReactNode, useMemo, useState } from 'react';
import type { Credentials } from '#client';
import { useLocale } from '../../base/language/locale.js';
import { useServices } from '../../base/session/context.js';
import type { UserSession } from '../../base/session/user-session.js';
import { answersAbout } from './auth-provider.js';
import { createI18nProvider, loadReactAdminTexts } from './i18n-provider.js';
import { Detours, ROUTER } from './links.js';
import { NotificationRelay } from './notification-relay.js';
import { defineResources, usePrefilledForms } from './resources.js';
import { createUndoingProvider } from './undoable-deletes.js';

function authProviderOf(session: UserSession, signOut: () => Promise<void>): AuthProvider {
  return {
    ...answersAbout(session.me.get),
    login: async (credentials: Credentials) => session.resume(await session.api.login(credentials)),
    logout: () => signOut().then(() => false),
    // The API client asks for the password itself, over the screen, so react-admin never has to leave it.
    checkAuth: () => Promise.resolve(),
    checkError: () => Promise.resolve(),
  };
}

/** react-admin's providers. Its `<Admin>` layout is not used, and the telemetry is part of that. */
export function ReactAdminContext({
  session,
  children,
}: {
  session: UserSession;
  children: ReactNode;
}): ReactNode {
  const { api, model, modules, signOut } = useServices();
  const { current: language } = useLocale();
  const [providers] = useState(() => ({
    dataProvider: createUndoingProvider(api),
    authProvider: authProviderOf(session, signOut),
    routerProvider: ROUTER,
    // The default store is the browser's, which the next user would inherit.
    store: memoryStore(),
    queryClient: session.queries,
  }));
  const { data: texts } = useQuery(
    { queryKey: ['#texts', language.code], queryFn: () => loadReactAdminTexts(language) },
    session.queries,
  );
  const i18nProvider = useMemo(() => createI18nProvider(model, language, texts), [model, language, texts]);
  const [resources] = useState(() => defineResources(model, modules));
  const prefilledForms = usePrefilledForms();
  return (
    <CoreAdminContext {...providers} i18nProvider={i18nProvider}>
      <ResourceDefinitionContextProvider definitions={resources}>
        <Detours take={prefilledForms}>{children}</Detours>
      </ResourceDefinitionContextProvider>
      <NotificationRelay />
    </CoreAdminContext>
  );
}
