import { kontorTexts } from '#core';
import { BadInput } from '../bad-input.js';

const USAGE = `Usage: kontor texts > fr.ts

Prints a translation file with all of Kontor's texts, for a translator to fill in.`;

/** The `kontor texts` command. */
export async function printTexts(args: readonly string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
  if (args.length) throw new BadInput(USAGE);
  const entries = (await kontorTexts()).map((english) => `  ${JSON.stringify(english)}: "",\n`);
  console.log(`import type { Translation } from 'kontor/core';

// A text that is left empty stays English. Keep each {placeholder}; "|" separates plural forms.
export default {
${entries.join('')}} satisfies Translation;`);
}
