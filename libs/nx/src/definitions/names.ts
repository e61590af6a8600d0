import { names } from '@nx/devkit';
import * as core from '#core';
import { BadInput } from '../bad-input.js';
import { KONTOR_TYPES } from './field-types.js';

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof undefined var void while with yield`;
/** The names that generated files import or declare. */
const IN_USE = `children computed exact grant now sum today containers migrations workspaces roles application app
  admin user test expect record values created exports module require`;
const TAKEN = new Set([...`${KEYWORDS} ${IN_USE}`.split(/\s+/), ...KONTOR_TYPES.keys()]);

/** A name that can be a variable in any generated file. */
export const variableFor = (name: string, suffix = 'Container'): string =>
  TAKEN.has(name) ? name + suffix : name;

export const fileNameOf = (name: string): string => names(name).fileName;
export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
export const wordsOf = (name: string): string => core.humanize(name).toLowerCase();

/** `invoice-lines` on the command line is `invoiceLines`. */
export const camelCase = (name: string): string =>
  name.replace(/(?<=[a-z\d])[-_]([a-z\d])/g, (_, letter: string) => letter.toUpperCase());

const SINGULARS: readonly [RegExp, string][] = [
  [/(p)eople$/i, '$1erson'],
  [/(s)eries$|(n)ews$|(ss|us|is)$/i, '$&'],
  [/(?<!mov|cook)ies$/i, 'y'],
  [/(ss|sh|ch|x|tatus)es$/i, '$1'],
  [/(?<=.)s$/, ''],
];

/** A good guess for English. It only gives names that the developer can change. */
export function singularOf(name: string): string {
  const [pattern, ending] = SINGULARS.find(([known]) => known.test(name)) ?? [/$/, ''];
  return name.replace(pattern, ending);
}

export function checkName(what: string, name: string, problem: string | false | undefined): void {
  if (problem) throw new BadInput(`"${name}" cannot name ${what}: ${problem}.`);
}
