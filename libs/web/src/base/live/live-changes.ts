import type { ApiClient } from '#client';

const RECONNECT_DELAY = 2000;
const BATCH_DELAY = 250;

interface Listener {
  /** Reloads a container, or all of them. */
  invalidate(container?: string): unknown;
  refreshMe(): Promise<void>;
}

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Gathers news into batches. One reload ends before the next starts, so a busy server cannot starve a slow query. */
function batched(listener: Listener): (container: string) => void {
  const changed = new Set<string>();
  let running = false;
  const drain = async (): Promise<void> => {
    running = true;
    while (changed.size) {
      await pause(BATCH_DELAY);
      const names = [...changed];
      changed.clear();
      const accessChanged = names.includes('users') || names.includes('roles');
      await Promise.allSettled([
        ...names.map((name) => listener.invalidate(name)),
        accessChanged && listener.refreshMe(),
      ]);
    }
    running = false;
  };
  return (container) => {
    changed.add(container);
    if (!running) void drain();
  };
}

/** Keeps the screen up to date with other people's writes until `signal` aborts. `missed`: some may be unseen. */
export async function followChanges(
  api: ApiClient,
  listener: Listener,
  signal: AbortSignal,
  missed: boolean,
): Promise<void> {
  const report = batched(listener);
  for (let catchUp = missed; !signal.aborted; catchUp = true) {
    try {
      const changes = await api.changes(signal);
      if (catchUp) await listener.refreshMe().then(() => void listener.invalidate());
      for await (const { container } of changes) report(container);
    } catch {
      // The API client has noted a lost connection, and the banner shows it.
    }
    await pause(RECONNECT_DELAY);
  }
}
