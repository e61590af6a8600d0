import type { RowEdits } from '#client';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { recordTitle } from '../forms/record-title.js';
import { texts } from '../forms/texts.js';

const MOST_NAMED = 3;

/** Names the rows that are not saved, since they may be scrolled or filtered away: "Tea, Jam, Rice and 2 more". */
export function useRefusedRowNames(): (edits: RowEdits) => string {
  const t = useTexts(texts);
  const locale = useLocale();
  return ({ refused, setting }) => {
    const names = refused
      .slice(0, MOST_NAMED)
      .map(({ state }) => recordTitle(setting.container, state.get().record, locale, t))
      .join(', ');
    const count = refused.length - MOST_NAMED;
    return count > 0 ? `${names} ${t('moreErrors', { count })}` : names;
  };
}
