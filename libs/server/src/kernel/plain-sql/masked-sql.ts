import type { Dialect } from '../sql/dialect.js';

const SHARED = String.raw`--.*|/\*[^]*?\*/|'(?:[^']|'')*'|"(?:[^"]|"")*"`;
const QUOTED: Readonly<Record<Dialect['name'], RegExp>> = {
  sqlite: new RegExp(String.raw`${SHARED}|\[[^\]]*\]|\x60[^\x60]*\x60`, 'g'),
  postgres: new RegExp(
    String.raw`${SHARED}|\b[eE]'(?:[^'\\]|\\[^]|'')*'|(?<![\w$])(\$(?:[a-zA-Z_]\w*)?\$)[^]*?\1`,
    'g',
  ),
};
/** Stands for a quoted part. The marks are from Unicode's private area, so SQL has none outside quotes. */
const MASK = /\uE000(\d+)\uE001/g;
/** The pattern of a name in masked code, quoted or not. */
export const NAME = String.raw`(?:\uE000\d+\uE001|[\p{L}_][\p{L}\d_$]*)`;

/** A statement without its comments, and with its strings and quoted names set aside, so that no pattern finds a word in them. */
export class MaskedSql {
  readonly code: string;
  readonly #quoted: string[] = [];

  constructor(text: string, dialect: Dialect) {
    this.code = text.replace(QUOTED[dialect.name], (part) =>
      /^[-/]/.test(part) ? ' ' : `\uE000${this.#quoted.push(part) - 1}\uE001`,
    );
  }

  /** A name in the code, in lower case and without its quotes or what qualifies it. */
  nameOf(token: string): string {
    return this.unmask(token.split('.').at(-1)?.trim() ?? '')
      .replace(/^['"[`]|['"\]`]$/g, '')
      .toLowerCase();
  }

  /** Puts the quoted parts back into the code, or into a changed copy or a piece of it. */
  unmask(code: string): string {
    return code.replace(MASK, (_, index: string) => this.#quoted[Number(index)] ?? '');
  }
}
