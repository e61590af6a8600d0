import { createContext, useCallback, useEffect } from 'react';
import { type Field, formatValue, type Language, type Phrase, translate } from '#core';
import { useRequired } from '../react/required-context.js';
import { useObservable } from '../react/use-observable.js';
import { fillIn, loadLanguage, type Texts, type Translator } from './texts.js';

/** How the user reads and writes. It is also a `FormatContext`. */
export interface Locale {
  readonly language: Language;
  /** The language with the browser's region, such as `de-CH`. */
  readonly locale: string;
  readonly timeZone: string;
  /** A title or label from a definition, in the user's language. */
  readonly say: (phrase: Phrase) => string;
  readonly format: (field: Field, value: unknown) => string;
  /** The wordings that modules have replaced, by key. */
  readonly overrides: Readonly<Record<string, string>>;
}

export function createLocale(language: Language, timeZone: string, overrides: Locale['overrides']): Locale {
  const locale = navigator.languages.find((tag) => tag.startsWith(`${language}-`)) ?? language;
  return {
    language,
    locale,
    timeZone,
    overrides,
    say: (phrase) => translate(phrase, language),
    format: (field, value) => formatValue(field, value, { locale, timeZone }),
  };
}

export const LocaleContext = createContext<Locale | undefined>(undefined);

/** The user's language, and the functions that say phrases and format values in it. */
export const useLocale = (): Locale => useRequired(LocaleContext);

/** `const t = useTexts(texts); t('deleted', { count: 3 })` */
export function useTexts<W extends Readonly<Record<string, string>>>(texts: Texts<W>): Translator<W> {
  const { language, locale, overrides } = useLocale();
  const wordings = useObservable(texts.loaded)[language];
  useEffect(() => void loadLanguage(language, [texts]), [language, texts]);
  return useCallback<Translator<W>>(
    (key, ...[values]) =>
      fillIn(
        overrides[`${texts.name}.${key}`] ?? wordings?.[key] ?? texts.en[key] ?? key,
        values ?? {},
        locale,
      ),
    [texts, wordings, locale, overrides],
  );
}
