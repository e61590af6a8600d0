import { readTranslation } from './translation.js';

/** The languages that Kontor's own texts come in. */
export const LANGUAGES = ['en', 'de', 'ru'] as const;

/** The codes that the compiler knows. An application adds its own with `declare module 'kontor/core'`. */
export interface LanguageCodes {
  en: true;
  de: true;
  ru: true;
}

export interface LanguageOptions {
  /** What the language calls itself, in the language switch. It is found from the code unless given. */
  readonly name?: string;
  /** `() => import('./fr.js')`, of a file whose default export is a `Translation`. */
  readonly texts?: () => Promise<{ readonly default: Readonly<Record<string, string | undefined>> }>;
  /** `() => import('ra-language-french')`, for the texts of react-admin's own components. */
  readonly reactAdmin?: () => Promise<unknown>;
}

/** A wording, and the language that it is in. */
export interface Wording {
  readonly text: string;
  readonly code: string;
}

const BUILT_IN_NAMES: Readonly<Record<string, string>> = { en: 'English', de: 'Deutsch', ru: 'Русский' };

/** A language that an application offers. It keeps its own texts, so two applications share nothing. */
export class Language {
  /** @internal The code without its region or script: `pt` of `pt-BR`. */
  readonly base: string;
  #texts: ReadonlyMap<string, string> | undefined;
  #loading: Promise<void> | undefined;

  constructor(
    readonly code: string,
    readonly options: LanguageOptions = {},
  ) {
    this.base = baseOf(code);
  }

  /** @internal */
  get name(): string {
    const { code } = this;
    const given = this.options.name ?? BUILT_IN_NAMES[code];
    if (given) return given;
    const name =
      new Intl.DisplayNames(code, { type: 'language', languageDisplay: 'standard' }).of(code) ?? code;
    return name.charAt(0).toLocaleUpperCase(code) + name.slice(1);
  }

  /** @internal Fetches and checks the texts, once. After a failure it tries again. */
  load(): Promise<void> {
    this.#loading ??= this.#read().catch((error: unknown) => {
      this.#loading = undefined;
      throw error;
    });
    return this.#loading;
  }

  async #read(): Promise<void> {
    const { texts } = this.options;
    if (texts) this.#texts = await readTranslation(this.code, (await texts()).default);
  }

  /** @internal The best wording of a text, of which `own` gives those that it was defined with. */
  wording(english: string, own: (code: string) => string | undefined): Wording {
    const { code, base } = this;
    const translated = this.#texts?.get(english);
    // Kontor's texts all have a wording in its own languages, so a file for one of those is there to replace it.
    const exact = code in BUILT_IN_NAMES ? (translated ?? own(code)) : (own(code) ?? translated);
    const text = exact ?? own(base);
    return text === undefined ? { text: english, code: 'en' } : { text, code };
  }
}

export const baseOf = (tag: string): string => tag.split('-')[0] ?? tag;

function canonical(code: string): string | undefined {
  try {
    return new Intl.Locale(code).baseName;
  } catch {
    return undefined;
  }
}

/** Declares a language by its tag, such as `fr` or `pt-BR`, for the `languages` of the server and the front ends. */
export function defineLanguage(code: string, options?: LanguageOptions): Language {
  const proper = canonical(code);
  if (!proper || baseOf(proper).length > 3)
    throw new Error(`"${code}" is not a language tag such as "fr" or "pt-BR".`);
  if (proper !== code) throw new Error(`Write the language "${code}" as "${proper}".`);
  return new Language(code, options);
}

export const ENGLISH = new Language('en');
