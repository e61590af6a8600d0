import { kontorTexts } from '#core';

const USAGE = `Usage: kontor texts > fr.ts

Prints a translation file with all of Kontor's texts, for a translator to fill in.`;

const entries = (await kontorTexts()).map((english) => `  ${JSON.stringify(english)}: "",\n`);

const FILE = `import type { Translation } from 'kontor/core';

// A text that is left empty stays English. Keep each {placeholder}; "|" separates plural forms.
export default {
${entries.join('')}} satisfies Translation;`;

/** The `kontor texts` command. It takes no options. */
export function main([, option]: readonly string[]): void {
  if (option === undefined) return console.log(FILE);
  if (['--help', '-h'].includes(option)) return console.log(USAGE);
  console.error(USAGE);
  process.exitCode = 1;
}
