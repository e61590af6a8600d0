/** Source code inside a value, which is written as it is. */
export class Code {
  constructor(readonly text: string) {}
}

const quoted = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

/** The source of plain data, on one line. Keys without a value are left out. */
export function literal(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const parts = properties(value);
  return parts.length ? `{ ${parts.join(', ')} }` : '{}';
}

export function properties(object: object): string[] {
  return Object.entries(object)
    .filter(([, part]) => part !== undefined)
    .map(([key, part]) => `${/^[a-z]\w*$/i.test(key) ? key : quoted(key)}: ${literal(part)}`);
}

/** An object that Prettier keeps open, with a line for each key. */
export const block = (object: object): Code => new Code(`{\n${properties(object).join(',\n')},\n}`);
