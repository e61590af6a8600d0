import { useLocaleState } from 'ra-core';
import { type Phrase, translate } from '#core';

export function useText(): (phrase: Phrase) => string {
  const [locale] = useLocaleState();
  return (phrase) => translate(phrase, locale.slice(0, 2));
}
