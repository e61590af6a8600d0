import { permits, rightsOf } from '#client';
import { type AnyRecord, type ContainerModel, isDeletable, labelOf, stateAllows, stateLabel } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useMe } from '../../base/session/context.js';
import { texts } from './texts.js';

export interface Obstacles {
  /** "Harbour Foods", or "Order 10248" where the label is a mere id. */
  readonly nameOf: (record: AnyRecord) => string;
  /** Why an action cannot be run on one of these records, as far as the screen can tell. */
  readonly to: (action: string, records: readonly AnyRecord[]) => string | undefined;
}

export function useObstacles(container: ContainerModel): Obstacles {
  const t = useTexts(texts);
  const me = useMe();
  const { say } = useLocale();

  function nameOf(record: AnyRecord): string {
    const label = labelOf(container, record);
    return label === String(record.id) ? `${say(container.singular)} ${label}` : label;
  }

  function obstacle(action: string, record: AnyRecord): string | undefined {
    if (!permits(rightsOf(me, container, record), { action }))
      return t('notPermitted', { name: nameOf(record) });
    const own = container.actions.get(action);
    const state = stateLabel(container, record);
    const fits = own
      ? stateAllows(container, record, own)
      : action !== 'delete' || isDeletable(container, record);
    // Where the state is hidden from the user, only the server can tell.
    return fits || !state ? undefined : t('wrongState', { name: nameOf(record), state: say(state) });
  }

  return {
    nameOf,
    to(action, records) {
      const blocked = records.find((record) => obstacle(action, record));
      return blocked && obstacle(action, blocked);
    },
  };
}
