import { type MutationCache, useQueryClient } from '@tanstack/react-query';
import {
  type UndoableMutation,
  useNotificationContext,
  useTakeUndoableMutation,
  useTranslate,
} from 'ra-core';
import { useEffect } from 'react';
import { useNotify } from '../../base/notifications/notifier.js';
import { undoOf } from './undoable-deletes.js';

/** Sends a write that waits for its Undo to lapse. Where it fails, react-admin says why. */
function sendNow(write: UndoableMutation, cache: MutationCache, onSuccess: (answer: unknown) => void): void {
  write({ isUndo: false });
  const sent = cache.getAll().at(-1);
  const stop = cache.subscribe(() => {
    const status = sent?.state.status;
    if (status === 'pending') return;
    stop();
    if (status === 'success') onSuccess(sent?.state.data);
  });
}

/** Shows react-admin's notifications as Kontor's. An undoable write is sent at once, and announced when it has succeeded. */
export function NotificationRelay(): null {
  const { notifications, resetNotifications } = useNotificationContext();
  const takeMutation = useTakeUndoableMutation();
  const cache = useQueryClient().getMutationCache();
  const translate = useTranslate();
  const notify = useNotify();
  useEffect(() => {
    if (!notifications.length) return;
    resetNotifications();
    for (const { message, type, notificationOptions: options } of notifications) {
      const show = (answer?: unknown): void => {
        if (typeof message !== 'string') return;
        notify(translate(message, { _: message, ...options?.messageArgs }), {
          kind: type,
          undo: undoOf(answer),
        });
      };
      const write = options?.undoable ? takeMutation() : undefined;
      if (write) sendNow(write, cache, show);
      else show();
    }
  }, [notifications, resetNotifications, takeMutation, cache, translate, notify]);
  return null;
}
