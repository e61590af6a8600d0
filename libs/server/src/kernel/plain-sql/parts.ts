import { NAME } from './masked-sql.js';

/** What stands in parentheses, with the name of its function if it has one, or between `CASE` and `END`. */
export interface Group {
  readonly head: string;
  readonly parts: readonly Part[];
}
export type Part = string | Group;

const TOKEN = new RegExp(String.raw`${NAME}(?:\s*\.\s*${NAME})*|\$\d+|[\d.]+(?:e[-+]?\d+)?|\S`, 'giu');
const STARTS_WITH_NAME = new RegExp(`^${NAME}`, 'u');
const OPERATOR = /^([^\w$.\u0080-\uffff]|AND|OR|NOT|IS|IN|BETWEEN|I?LIKE|AS|BY|DISTINCT|ALL|ANY)$/i;
export const CLAUSE =
  /^(WITH|SELECT|INSERT|INTO|VALUES|UPDATE|SET|DELETE|FROM|JOIN|ON|USING|WHERE|GROUP|HAVING|WINDOW|PARTITION|ORDER|ASC|DESC|NULLS|ROWS|LIMIT|OFFSET|FOR|UNION|EXCEPT|INTERSECT|DO|RETURNING|WHEN|THEN|ELSE)$/i;

export const tokensOf = (code: string): string[] => code.match(TOKEN) ?? [];
export const is = (part: Part | undefined, word: RegExp): boolean =>
  typeof part === 'string' && word.test(part);
export const isGroup = (part: Part | undefined): part is Group => typeof part === 'object';
export const isOperand = (part: Part | undefined): boolean =>
  part !== undefined && !is(part, OPERATOR) && !is(part, CLAUSE);
export const isName = (part: Part | undefined): boolean => is(part, STARTS_WITH_NAME) && isOperand(part);

/** Masked code as a tree. */
export function partsOf(code: string): Part[] {
  const tokens = tokensOf(code.replace(/\bDISTINCT\s+ON\b/gi, 'DISTINCT_ON'));
  let position = 0;
  function readUntil(end: string): Part[] {
    const parts: Part[] = [];
    for (let token; (token = tokens[position++]) && token.toUpperCase() !== end;) {
      if (is(token, /^CASE$/i)) parts.push({ head: 'CASE', parts: readUntil('END') });
      else if (token !== '(') parts.push(token);
      else {
        const head = isName(parts.at(-1)) ? String(parts.pop()) : '';
        parts.push({ head, parts: readUntil(')') });
      }
    }
    return parts;
  }
  return readUntil(';');
}

/** Cuts at each of these words, and gives each piece with the word before it, in capitals. */
export function split(parts: readonly Part[], words: RegExp): [word: string, parts: Part[]][] {
  let piece: Part[] = [];
  const pieces: [string, Part[]][] = [['', piece]];
  let inBetween = false;
  for (const part of parts) {
    // In `BETWEEN a AND b` and `IS DISTINCT FROM` these words end nothing.
    const isInner = is(part, /^AND$/i) ? inBetween : is(part, /^FROM$/i) && is(piece.at(-1), /^DISTINCT$/i);
    if (is(part, words) && !isInner) pieces.push([String(part).toUpperCase(), (piece = [])]);
    else piece.push(part);
    if (is(part, /^(BETWEEN|AND)$/i)) inBetween = is(part, /^BETWEEN$/i);
  }
  return pieces;
}

/** The code of these parts, for an error. */
export function codeOfParts(parts: readonly Part[]): string {
  const pieces = parts.map((part) => {
    if (!isGroup(part)) return part;
    const inner = codeOfParts(part.parts);
    return part.head === 'CASE' ? `CASE ${inner} END` : `${part.head}(${inner})`;
  });
  return pieces.join(' ').replace(/ (?=,)|(?<=[<>!|:]) (?=[=>|:])/g, '');
}
