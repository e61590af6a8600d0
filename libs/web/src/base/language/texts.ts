import { Observable } from '#client';
import {
  fillPlaceholders,
  type Language,
  numberFormat,
  placeholdersIn,
  pluralForm,
  type Wording,
} from '#core';

type Wordings = Readonly<Record<string, string>>;
type Loader<W> = () => Promise<{ readonly default: W }>;
type Files<Code extends string, W> = Readonly<Record<Code, Loader<{ readonly [K in keyof W]?: string }>>>;

/** One feature's texts. English is always there; the other languages arrive when they are first needed. */
export interface Texts<W extends Wordings = Wordings> {
  readonly name: string;
  readonly en: W;
  readonly translations: Readonly<
    Record<'de' | 'ru', Loader<Wordings>> & Partial<Record<string, Loader<Wordings>>>
  >;
  readonly loaded: Observable<Partial<Record<string, Wordings>>>;
}

type Placeholders<S> = S extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;
type ValuesFor<S> = [Placeholders<S>] extends [never]
  ? []
  : [values: Readonly<Record<Placeholders<S>, string | number>>];
export type Translator<W> = <K extends keyof W & string>(key: K, ...values: ValuesFor<W[K]>) => string;

const defined: Texts[] = [];
const untranslated: Loader<Wordings> = async () => ({ default: {} });

/**
 * Declares a feature's texts in English, with a file for each other language that it has. What a file lacks stays
 * English. A wording may hold `{placeholders}`, and plural forms for `{count}`: `one|other`, in Russian `one|few|many`.
 */
export function defineTexts<const W extends Wordings>(
  name: string,
  en: W,
  translations: Files<string, NoInfer<W>> | Files<'de' | 'ru', NoInfer<W>> = {},
): Texts<W> {
  const all = { de: untranslated, ru: untranslated, ...translations } as Texts['translations'];
  const texts: Texts<W> = { name, en, translations: all, loaded: new Observable({}) };
  defined.push(texts);
  return texts;
}

function problemOf(english: string | undefined, wording: string): string | undefined {
  if (english === undefined) return 'has no English text';
  const unknown = placeholdersIn(wording).find((name) => name !== '{count}' && !english.includes(name));
  return unknown && `has the unknown placeholder ${unknown}`;
}

async function loadFile({ name, en, translations, loaded }: Texts, code: string): Promise<void> {
  const load = translations[code];
  if (!load || loaded.get()[code]) return;
  const wordings = (await load()).default;
  for (const [key, wording] of Object.entries(wordings)) {
    const problem = problemOf(en[key], wording);
    if (problem) console.error(`The text "${name}.${key}" in "${code}" ${problem}.`);
  }
  loaded.update((known) => ({ ...known, [code]: wordings }));
}

/** Fetches one feature's own files for a language. What cannot be fetched stays English. */
export async function loadTextsOf(texts: Texts, language: Language): Promise<void> {
  const { code, base } = language;
  await Promise.allSettled([...new Set([code, base])].map((each) => loadFile(texts, each)));
}

/** Fetches a language: the application's translation of Kontor, and the files of every feature that is loaded so far. */
export async function loadLanguage(language: Language): Promise<void> {
  await Promise.all([
    language.load().catch(console.error),
    ...defined.map((texts) => loadTextsOf(texts, language)),
  ]);
}

/** A wording with its plural form chosen, by the rules of the language that it is in, and its placeholders filled in. */
export function fillIn(
  { text, code }: Wording,
  values: Readonly<Record<string, string | number>>,
  locale: string,
): string {
  const form = typeof values.count === 'number' ? pluralForm(text, values.count, code) : text;
  return fillPlaceholders(form, (name) => {
    const value = values[name] ?? '';
    // Other numbers may be ids or years, which take no separators.
    return name === 'count' && typeof value === 'number'
      ? numberFormat(locale, {}).format(value)
      : `${value}`;
  });
}
