import { Language, LANGUAGES } from './language.js';
import { fillPlaceholders, placeholdersIn, pluralForm } from './wording.js';

type Wordings = { readonly en: string } & { readonly [language: string]: string | undefined };

/** Text for people: one string for everyone, or one per language with English as the fallback. */
export type Phrase = string | ({ readonly en: string } & { readonly [language: string]: string | undefined });

const BUILT_IN = LANGUAGES.map((code) => new Language(code));
const COMPOSE = Symbol('compose');
type Compose = (language: Language) => string;

/** A phrase that is made of others. It keeps the way to make it, for the languages that an application adds. */
function composed(compose: Compose, languages: readonly Language[] = BUILT_IN): Phrase {
  const phrase: Record<string, string> = {};
  for (const language of languages) phrase[language.code] = compose(language);
  return Object.defineProperty(phrase, COMPOSE, { value: compose }) as Wordings;
}

/** The wording of a phrase in one language. A bare code knows nothing of an application's translations. */
export function translate(phrase: Phrase, language: Language | string): string {
  if (typeof phrase === 'string') return phrase;
  if (typeof language === 'string') return phrase[language] ?? translate(phrase, new Language(language));
  const compose = (phrase as { [COMPOSE]?: Compose })[COMPOSE];
  return compose ? compose(language) : language.wording(phrase.en, (code) => phrase[code]).text;
}

interface Reader {
  readonly locale: string;
  readonly say?: (phrase: Phrase) => string;
}

/** A phrase for the reader of a `FormatContext`. */
export function sayIn({ locale, say }: Reader, phrase: Phrase): string {
  return say ? say(phrase) : translate(phrase, locale);
}

/** Every wording by which a reader may know a phrase: those that it holds, and the one in their language. */
export function wordingsOf(phrase: Phrase, say?: Reader['say']): string[] {
  if (typeof phrase === 'string') return [phrase];
  return [...Object.values(phrase), say?.(phrase)].filter((wording) => wording !== undefined);
}

type Placeholders<S> = S extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;
type Message<S> = [Placeholders<S>] extends [never]
  ? () => Phrase
  : (values: Record<Placeholders<S>, Phrase | number>) => Phrase;
type MessageValues = Record<string, Phrase | number>;

function sayMessage(wordings: Wordings, values: MessageValues, language: Language): string {
  const { text, code } = language.wording(wordings.en, (each) => wordings[each]);
  const { count } = values;
  // Only a translation file has plural forms: in a message's own wordings, a bar is a bar.
  const hasForms = typeof count === 'number' && !Object.values(wordings).includes(text);
  return fillPlaceholders(hasForms ? pluralForm(text, count, code) : text, (name) => {
    const value = values[name] ?? '';
    return typeof value === 'number' ? String(value) : translate(value, language);
  });
}

/**
 * Turns wordings with `{placeholders}` into functions that give phrases. Only English is needed, and a
 * missing value is a compile error. The phrase is translated last, where the reader is known.
 */
export function defineMessages<const M extends Record<string, Wordings | Record<'en' | 'de' | 'ru', string>>>(
  wordings: M,
): { [K in keyof M]: Message<M[K]['en']> } {
  const entries = Object.entries(wordings).map(([key, wording]) => {
    const added = Object.keys(wording).filter((code) => !BUILT_IN.some((known) => known.code === code));
    for (const code of added) verifyPlaceholders(key, wording, code);
    const languages = [...BUILT_IN, ...added.map((code) => new Language(code))];
    const message = (values: MessageValues = {}): Phrase =>
      composed((language) => sayMessage(wording, values, language), languages);
    return [key, message];
  });
  return Object.fromEntries(entries) as { [K in keyof M]: Message<M[K]['en']> };
}

function verifyPlaceholders(key: string, wordings: Wordings, code: string): void {
  const unknown = placeholdersIn(wordings[code] ?? '').find((name) => !wordings.en.includes(name));
  if (unknown) throw new Error(`The message "${key}" has the unknown placeholder ${unknown} in "${code}".`);
}

export function joinPhrases(phrases: readonly Phrase[], separator = ', '): Phrase {
  return composed((language) => phrases.map((phrase) => translate(phrase, language)).join(separator));
}

/** `shipPostalCode` becomes "Ship postal code": the label of whatever was given none. */
export function humanize(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
