import { useEffect } from 'react';
import { useMe, useServices } from '../../base/session/context.js';

// Longer than the cursor rests on a row while it runs down a table.
const LINGER = 800;

/** Tells the modules of the record that stays open in this tab. */
export function useRecordOpened(container: string, id: string | undefined): void {
  const { modules, api } = useServices();
  const { viewedBy } = useMe();
  useEffect(() => {
    if (!id || viewedBy) return;
    const tell = (): unknown =>
      Promise.allSettled(modules.map(async (module) => module.onRecordOpened?.({ container, id }, api)));
    const timer = setTimeout(tell, LINGER);
    return () => clearTimeout(timer);
  }, [container, id, viewedBy, modules, api]);
}
