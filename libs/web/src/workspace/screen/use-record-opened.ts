import { useEffect } from 'react';
import { useMe, useServices } from '../../base/session/context.js';
import { useAddress } from '../../base/views/address.js';

// Longer than the cursor rests on a row while it runs down a table.
const LINGER = 800;

/** Tells the modules of the record that stays active in this tab's Workspace. */
export function useRecordOpened(container: string): void {
  const { modules, api } = useServices();
  const { viewedBy } = useMe();
  const id = useAddress()[0].get('id');
  useEffect(() => {
    if (!id || viewedBy) return;
    const tell = (): unknown =>
      Promise.allSettled(modules.map(async (module) => module.onRecordOpened?.({ container, id }, api)));
    const timer = setTimeout(tell, LINGER);
    return () => clearTimeout(timer);
  }, [container, id, viewedBy, modules, api]);
}
