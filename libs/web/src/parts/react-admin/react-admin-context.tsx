import { useQuery } from '@tanstack/react-query';
import {
  CoreAdminContext,
  memoryStore,
  useNotificationContext,
  useTakeUndoableMutation,
  useTranslate,
} from 'ra-core';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { useLocale } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useServices } from '../../base/session/context.js';
import type { UserSession } from '../../base/session/user-session.js';
import { createAuthProvider } from './auth-provider.js';
import { createDataProvider } from './data-provider.js';
import { createI18nProvider, loadReactAdminTexts } from './i18n-provider.js';

/** react-admin's providers. Its `<Admin>` layout is not used, and the telemetry is part of that. */
export function ReactAdminContext({
  session,
  children,
}: {
  session: UserSession;
  children: ReactNode;
}): ReactNode {
  const { api, model, signOut } = useServices();
  const { current: language } = useLocale();
  const [providers] = useState(() => ({
    dataProvider: createDataProvider(api),
    authProvider: createAuthProvider({
      api,
      me: session.me.get,
      resume: (me) => session.resume(me),
      signOut,
    }),
    // The default store is the browser's, which the next user would inherit.
    store: memoryStore(),
    queryClient: session.queries,
  }));
  const { data: texts } = useQuery(
    { queryKey: ['#texts', language.code], queryFn: () => loadReactAdminTexts(language) },
    session.queries,
  );
  const i18nProvider = useMemo(() => createI18nProvider(model, language, texts), [model, language, texts]);
  return (
    <CoreAdminContext {...providers} i18nProvider={i18nProvider}>
      {children}
      <NotificationRelay />
    </CoreAdminContext>
  );
}

/** Shows react-admin's notifications as Kontor's. A write that waits for its Undo to lapse is sent at once. */
function NotificationRelay(): null {
  const { notifications, resetNotifications } = useNotificationContext();
  const takeMutation = useTakeUndoableMutation();
  const translate = useTranslate();
  const notify = useNotify();
  useEffect(() => {
    if (!notifications.length) return;
    resetNotifications();
    for (const { message, type, notificationOptions: options } of notifications) {
      if (options?.undoable) takeMutation()?.({ isUndo: false });
      if (typeof message === 'string')
        notify(translate(message, { _: message, ...options?.messageArgs }), { kind: type });
    }
  }, [notifications, resetNotifications, takeMutation, translate, notify]);
  return null;
}
