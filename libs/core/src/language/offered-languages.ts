import { baseOf, defineLanguage, type Language, LANGUAGES } from './language.js';

/** The languages that an application offers, as codes or from `defineLanguage`. The first is for those who read none. */
export type LanguageList = readonly (string | Language)[];

/** The tags of an `Accept-Language` header in lower case, the most wanted first. */
function wantedIn(header: string): string[] {
  const entries = header.split(',', 30).map((entry) => {
    const [tag = '', weight] = entry.toLowerCase().split(/; *q *=/);
    return { tag: tag.trim().replace('_', '-'), weight: Number(weight ?? 1) };
  });
  return entries
    .filter(({ weight }) => weight > 0)
    .sort((left, right) => right.weight - left.weight)
    .map(({ tag }) => tag);
}

/** One application's languages. */
export class OfferedLanguages {
  readonly all: readonly Language[];
  readonly #first: Language;
  readonly #byTag = new Map<string, Language>();

  constructor(list: LanguageList = LANGUAGES) {
    this.all = list.map((entry) => (typeof entry === 'string' ? defineLanguage(entry) : entry));
    const [first] = this.all;
    if (!first) throw new Error('"languages" must name at least one language.');
    this.#first = first;
    for (const language of this.all) {
      const tag = language.code.toLowerCase();
      if (this.#byTag.has(tag)) throw new Error(`"languages" names "${language.code}" twice.`);
      this.#byTag.set(tag, language);
    }
    // Someone who asks for `pt` or `pt-PT` is better served by `pt-BR` than by English.
    for (const language of this.all)
      if (!this.#byTag.has(language.base)) this.#byTag.set(language.base, language);
  }

  /** The offered language that is nearest to a tag, if any is near. */
  find(tag: unknown): Language | undefined {
    if (typeof tag !== 'string') return undefined;
    const lower = tag.toLowerCase();
    const withoutLastPart = lower.slice(0, lower.lastIndexOf('-') + 1).slice(0, -1);
    return this.#byTag.get(lower) ?? this.#byTag.get(withoutLastPart) ?? this.#byTag.get(baseOf(lower));
  }

  /** The best language for an `Accept-Language` header, or for a list of tags with commas between. */
  pick(header: string | undefined): Language {
    for (const tag of header ? wantedIn(header) : []) {
      const language = this.find(tag);
      if (language) return language;
    }
    return this.#first;
  }
}
