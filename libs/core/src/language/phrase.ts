/** The languages that Kontor's own texts come in. */
export const LANGUAGES = ['en', 'de', 'ru'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Text for people: one string for everyone, or one per language with English as the fallback. */
export type Phrase = string | ({ readonly en: string } & { readonly [language: string]: string | undefined });

/** The wording of a phrase in one language. */
export function translate(phrase: Phrase, language: string): string {
  return typeof phrase === 'string' ? phrase : (phrase[language] ?? phrase.en);
}

interface Reader {
  readonly locale: string;
  readonly say?: (phrase: Phrase) => string;
}

/** A phrase for the reader of a `FormatContext`. */
export function sayIn({ locale, say }: Reader, phrase: Phrase): string {
  return say ? say(phrase) : translate(phrase, locale.split('-')[0] ?? locale);
}

/** Every wording by which a reader may know a phrase: those that it holds, and the one in their language. */
export function wordingsOf(phrase: Phrase, say?: Reader['say']): string[] {
  if (typeof phrase === 'string') return [phrase];
  return [...Object.values(phrase), say?.(phrase)].filter((wording) => wording !== undefined);
}

/** The first supported language of an `Accept-Language` header or a list of locales. */
export function pickLanguage(preferred: string | undefined): Language {
  for (const locale of preferred?.toLowerCase().split(',') ?? []) {
    const language = LANGUAGES.find((known) => known === locale.trim().split(/[-;_]/)[0]);
    if (language) return language;
  }
  return 'en';
}

type Placeholders<S> = S extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;
type Message<S> = [Placeholders<S>] extends [never]
  ? () => Phrase
  : (values: Record<Placeholders<S>, Phrase | number>) => Phrase;

/**
 * Turns wordings with `{placeholders}` into functions that give phrases. A missing language or a
 * missing value is a compile error. The phrase is translated last, where the reader is known.
 */
export function defineMessages<const M extends Record<string, Record<Language, string>>>(
  wordings: M,
): { [K in keyof M]: Message<M[K]['en']> } {
  const entries = Object.entries(wordings).map(([key, wording]) => [
    key,
    (values: Record<string, Phrase | number> = {}) =>
      inEveryLanguage((language) =>
        wording[language].replace(/\{(\w+)\}/g, (_, name: string) => {
          const value = values[name] ?? '';
          return typeof value === 'number' ? String(value) : translate(value, language);
        }),
      ),
  ]);
  return Object.fromEntries(entries) as { [K in keyof M]: Message<M[K]['en']> };
}

function inEveryLanguage(wording: (language: Language) => string): Phrase {
  return { en: wording('en'), de: wording('de'), ru: wording('ru') };
}

export function joinPhrases(phrases: readonly Phrase[], separator = ', '): Phrase {
  return inEveryLanguage((language) => phrases.map((phrase) => translate(phrase, language)).join(separator));
}

/** `shipPostalCode` becomes "Ship postal code": the label of whatever was given none. */
export function humanize(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
