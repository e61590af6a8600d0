import type { KONTOR_TEXTS, RETIRED_TEXTS } from './kontor-texts.js';
import { wordingProblem } from './wording.js';

/** A wording holds each placeholder of the English one, but may spell `{count}` out. */
type WordingOf<English> = English extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends 'count' ? string : `${string}{${Name}}${string}`) & WordingOf<Rest>
  : string;

/** Kontor's texts in another language, each under its English wording. One that is absent or empty stays English. */
export type Translation = {
  readonly [English in (typeof KONTOR_TEXTS | typeof RETIRED_TEXTS)[number]]?: WordingOf<English> | '';
};

/** All of Kontor's texts, in English. */
export async function kontorTexts(): Promise<readonly string[]> {
  return (await import('./kontor-texts.js')).KONTOR_TEXTS;
}

/** A translation's wordings by their English ones. Throws an error that names every entry at fault. */
export async function readTranslation(code: string, file: unknown): Promise<Map<string, string>> {
  if (typeof file !== 'object' || file === null)
    throw new Error(`The texts of the language "${code}" must be the default export of their file.`);
  const { KONTOR_TEXTS, RETIRED_TEXTS } = await import('./kontor-texts.js');
  const known = new Set<string>([...KONTOR_TEXTS, ...RETIRED_TEXTS]);
  const problemOf = (english: string, wording: unknown): string | undefined => {
    if (!known.has(english)) return 'is not one of Kontor’s texts; "npx kontor texts" lists them';
    if (typeof wording !== 'string') return 'must be translated by a string';
    return wording ? wordingProblem(english, wording, code) : undefined;
  };
  const entries = Object.entries(file);
  const problems = entries.flatMap(([english, wording]) => {
    const problem = problemOf(english, wording);
    return problem ? [`\n  ${JSON.stringify(english)} ${problem}`] : [];
  });
  if (problems.length)
    throw new Error(`The texts of the language "${code}" are not valid:${problems.join('')}`);
  return new Map(entries.filter(([, wording]) => wording));
}
