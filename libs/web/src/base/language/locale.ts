import { createContext, useCallback, useEffect } from 'react';
import { type Field, formatValue, type Language, type LanguageCodes, type Phrase, translate } from '#core';
import { useRequired } from '../react/required-context.js';
import { useObservable } from '../react/use-observable.js';
import { fillIn, loadTextsOf, type Texts, type Translator } from './texts.js';

/** How the user reads and writes. It is also a `FormatContext`. */
export interface Locale {
  readonly language: keyof LanguageCodes;
  /** @internal The language with its texts. */
  readonly current: Language;
  /** @internal */
  readonly offered: readonly Language[];
  /** The language with the browser's region, such as `de-CH`. */
  readonly locale: string;
  readonly timeZone: string;
  /** A title or label from a definition, in the user's language. */
  readonly say: (phrase: Phrase) => string;
  readonly format: (field: Field, value: unknown) => string;
  /** The wordings that modules have replaced, by key. */
  readonly overrides: Readonly<Record<string, string>>;
}

export function createLocale(
  current: Language,
  timeZone: string,
  overrides: Locale['overrides'],
  offered: readonly Language[] = [current],
): Locale {
  const { code } = current;
  const locale = navigator.languages.find((tag) => tag.startsWith(`${code}-`)) ?? code;
  const say = (phrase: Phrase): string => translate(phrase, current);
  return {
    // An application that offers another language says so to the compiler, in `LanguageCodes`.
    language: code as keyof LanguageCodes,
    current,
    offered,
    locale,
    timeZone,
    overrides,
    say,
    format: (field, value) => formatValue(field, value, { locale, timeZone, say }),
  };
}

export const LocaleContext = createContext<Locale | undefined>(undefined);

/** The user's language, and the functions that say phrases and format values in it. */
export const useLocale = (): Locale => useRequired(LocaleContext);

/** `const t = useTexts(texts); t('deleted', { count: 3 })` */
export function useTexts<W extends Readonly<Record<string, string>>>(texts: Texts<W>): Translator<W> {
  const { current, locale, overrides } = useLocale();
  const loaded = useObservable(texts.loaded);
  useEffect(() => void loadTextsOf(texts, current), [current, texts]);
  return useCallback<Translator<W>>(
    (key, ...[values]) => {
      const override = overrides[`${texts.name}.${key}`];
      const wording =
        override === undefined
          ? current.wording(texts.en[key] ?? key, (code) => loaded[code]?.[key])
          : { text: override, code: current.code };
      return fillIn(wording, values ?? {}, locale);
    },
    [texts, loaded, current, locale, overrides],
  );
}
