import { StartupError } from '../../errors/startup-error.js';
import type { MigrationContext } from '../steps/migration.js';

const notAwaited = (method: string): StartupError =>
  new StartupError(
    `A call of ${method}() was not waited for. Put "await" before it, and before what calls it.`,
  );

/**
 * Runs `work`, and fails unless it has waited for each of its calls. A write that nobody waits for could fail
 * unseen, or come after the column that it was to save has been dropped.
 */
export async function withAwaitedCalls(
  context: MigrationContext,
  work: (context: MigrationContext) => unknown,
): Promise<void> {
  /** The calls whose outcome nobody has heard. */
  const unheard = new Map<Promise<unknown>, string>();
  let hasEnded = false;

  function watch<T>(method: string, start: () => Promise<T>): Promise<T> {
    // The migration has failed or gone on. A rejection would end the process before that is reported.
    if (hasEnded) return new Promise(() => undefined);
    const call = start();
    unheard.set(call, method);
    call.catch(() => undefined);
    const heard = (): Promise<T> => call.finally(() => unheard.delete(call));
    // `await` tells a native promise nothing.
    return {
      then: (...handlers) => heard().then(...handlers),
      catch: (handler) => heard().catch(handler),
      finally: (handler) => heard().finally(handler),
      [Symbol.toStringTag]: 'Promise',
    };
  }

  try {
    await work({
      dialect: context.dialect,
      query: (text, params) => watch('query', () => context.query(text, params)),
      insert: (table, rows) => watch('insert', () => context.insert(table, rows)),
      update: (table, rows) => watch('update', () => context.update(table, rows)),
      async *rows(table) {
        const rows = context.rows(table)[Symbol.asyncIterator]();
        for (let row; !(row = await watch('rows', () => rows.next())).done;) yield row.value;
      },
    });
    const [method] = unheard.values();
    if (method) throw notAwaited(method);
  } finally {
    hasEnded = true;
    await Promise.allSettled(unheard.keys());
  }
}
