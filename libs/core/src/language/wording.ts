const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;
const PLACEHOLDER = /\{(\w+)\}/g;

interface Plurals {
  readonly rules: Intl.PluralRules;
  readonly categories: readonly Intl.LDMLPluralRule[];
}

const plurals = new Map<string, Plurals>();

/** Fractions and millions have forms of their own in some languages. Nobody is asked for those: they take the last. */
function pluralsOf(code: string): Plurals {
  const known = plurals.get(code);
  if (known) return known;
  const rules = new Intl.PluralRules(code);
  const used = new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)));
  const found = { rules, categories: CATEGORIES.filter((category) => used.has(category)) };
  plurals.set(code, found);
  return found;
}

/** The plural forms that a wording has in a language, in their order: `one|other`, `one|few|many`. */
export const pluralCategories = (code: string): readonly string[] => pluralsOf(code).categories;

/** The one of a wording's forms, which `|` separates, that goes with a number. */
export function pluralForm(wording: string, count: number, code: string): string {
  const forms = wording.split('|');
  const { rules, categories } = pluralsOf(code);
  const index = categories.slice(0, -1).indexOf(rules.select(count));
  return forms[index] ?? forms.at(-1) ?? '';
}

export function placeholdersIn(wording: string): string[] {
  return [...new Set(wording.match(PLACEHOLDER))];
}

/** Fills each `{placeholder}` once, so that a value is never read as another. */
export function fillPlaceholders(wording: string, valueOf: (name: string) => string): string {
  return wording.replace(PLACEHOLDER, (_, name: string) => valueOf(name));
}

/** Why a wording cannot stand for the English one, if it cannot. */
export function wordingProblem(english: string, wording: string, code: string): string | undefined {
  const wanted = placeholdersIn(english);
  const given = placeholdersIn(wording);
  const unknown = given.find((name) => !wanted.includes(name));
  if (unknown) return `has the unknown placeholder ${unknown}`;
  // A form may spell its number out.
  const missing = wanted.find((name) => name !== '{count}' && !given.includes(name));
  if (missing) return `lacks the placeholder ${missing}`;
  const forms = wording.split('|').length;
  const categories = pluralCategories(code);
  const counts = wanted.includes('{count}') || english.includes('|');
  if (counts && forms > 1 && forms !== categories.length)
    return `has ${forms} plural forms, where the language has ${categories.join('|')}`;
  return undefined;
}
