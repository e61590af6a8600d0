import { type ContainerModel, labelOf, type Values } from '#core';
import type { Locale } from '../../base/language/locale.js';
import type { Translator } from '../../base/language/texts.js';
import type { texts } from './texts.js';

/** "Harbour Foods", "Order 10248" where the label is a mere id, or "Order (new)". */
export function recordTitle(
  container: ContainerModel,
  record: Readonly<Values> | undefined,
  { say }: Locale,
  t: Translator<typeof texts.en>,
): string {
  const singular = say(container.singular);
  if (!record) return t('newRecord', { singular });
  const label = labelOf(container, record);
  return label === String(record.id) ? `${singular} ${label}` : label;
}
