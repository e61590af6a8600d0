import { Observable } from '#client';
import { type Language, numberFormat } from '#core';

type Wordings = Readonly<Record<string, string>>;
type Translation<W> = () => Promise<{ readonly default: { readonly [K in keyof W]: string } }>;

/** One feature's texts. English is always there; the other languages arrive when they are first needed. */
export interface Texts<W extends Wordings = Wordings> {
  readonly name: string;
  readonly en: W;
  readonly translations: Readonly<Record<Exclude<Language, 'en'>, Translation<Wordings>>>;
  readonly loaded: Observable<Partial<Record<Language, Wordings>>>;
}

type Placeholders<S> = S extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;
type ValuesFor<S> = [Placeholders<S>] extends [never]
  ? []
  : [values: Readonly<Record<Placeholders<S>, string | number>>];
export type Translator<W> = <K extends keyof W & string>(key: K, ...values: ValuesFor<W[K]>) => string;

const defined: Texts[] = [];

/**
 * Declares a feature's texts. A key missing from a translation is a compile error. A wording may hold
 * `{placeholders}`, and plural forms for `{count}`: `one|other`, and in Russian `one|few|many`.
 */
export function defineTexts<const W extends Wordings>(
  name: string,
  en: W,
  translations: Readonly<Record<Exclude<Language, 'en'>, Translation<NoInfer<W>>>>,
): Texts<W> {
  const texts: Texts<W> = { name, en, translations, loaded: new Observable({}) };
  defined.push(texts);
  return texts;
}

/** Fetches a language for every feature that is loaded so far. What cannot be fetched stays English. */
export async function loadLanguage(language: Language, all: readonly Texts[] = defined): Promise<void> {
  if (language === 'en') return;
  const missing = all.filter(({ loaded }) => !loaded.get()[language]);
  await Promise.allSettled(
    missing.map(async ({ translations, loaded }) => {
      const wordings = (await translations[language]()).default;
      loaded.update((known) => ({ ...known, [language]: wordings }));
    }),
  );
}

function pluralForm(wording: string, count: number, locale: string): string {
  const forms = wording.split('|');
  const category = new Intl.PluralRules(locale).select(count);
  return (category === 'one' ? forms[0] : category === 'few' ? forms[1] : undefined) ?? forms.at(-1) ?? '';
}

/** A wording with its plural form chosen and its placeholders filled in. */
export function fillIn(
  wording: string,
  values: Readonly<Record<string, string | number>>,
  locale: string,
): string {
  const form = typeof values.count === 'number' ? pluralForm(wording, values.count, locale) : wording;
  return form.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name] ?? '';
    // Other numbers may be ids or years, which take no separators.
    return name === 'count' && typeof value === 'number'
      ? numberFormat(locale, {}).format(value)
      : `${value}`;
  });
}
