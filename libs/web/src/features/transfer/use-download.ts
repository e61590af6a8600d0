import { useState } from 'react';
import { useNotify } from '../../base/notifications/notifier.js';

export interface Download {
  /** The name of the file that is being fetched. */
  readonly pending: string | undefined;
  /** Answers whether the file arrived; if not, the user has been told why. */
  readonly start: (name: string, request: Promise<Response>) => Promise<boolean>;
}

/** A plain link could not send the user's language and zone, and would save a refusal as the file. */
export function useDownload(): Download {
  const notify = useNotify();
  const [pending, setPending] = useState<string>();
  async function start(name: string, request: Promise<Response>): Promise<boolean> {
    setPending(name);
    try {
      const href = URL.createObjectURL(await (await request).blob());
      Object.assign(document.createElement('a'), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      return true;
    } catch (error) {
      notify.error(error);
      return false;
    } finally {
      setPending(undefined);
    }
  }
  return { pending, start };
}
