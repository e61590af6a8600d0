import { useCallback } from 'react';
import type { StartupInfo } from '#client';
import { useNotify } from '../notifications/notifier.js';
import { useController } from '../session/context.js';

/** Opens a view whose result nobody waits for, and tells the user if it cannot be opened. */
export function useOpen(): (info: StartupInfo) => void {
  const controller = useController();
  const notify = useNotify();
  return useCallback((info) => void controller.process(info).catch(notify.error), [controller, notify]);
}
