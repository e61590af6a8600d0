/** A piece of SQL with a `?` for each of its parameters. Values never become part of the text. */
export class Sql {
  constructor(
    readonly text: string,
    readonly params: readonly unknown[] = [],
  ) {}
}

/** Builds SQL: an interpolated `Sql` is spliced in, and anything else becomes a parameter. */
export function sql(strings: TemplateStringsArray, ...values: readonly unknown[]): Sql {
  let text = strings[0] ?? '';
  const params: unknown[] = [];
  values.forEach((value, index) => {
    if (value instanceof Sql) for (const param of value.params) params.push(param);
    else params.push(value);
    text += (value instanceof Sql ? value.text : '?') + (strings[index + 1] ?? '');
  });
  return new Sql(text, params);
}

/** Text that Kontor's own code wrote. */
export const raw = (text: string): Sql => new Sql(text);
export const NOTHING = raw('');

export const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;
export const identifier = (name: string): Sql => raw(quote(name));

export function join(parts: readonly Sql[], separator = ', '): Sql {
  return new Sql(
    parts.map(({ text }) => text).join(separator),
    parts.flatMap(({ params }) => params),
  );
}

/** `?, ?, ?` */
export const list = (values: readonly unknown[]): Sql => new Sql(values.map(() => '?').join(', '), values);

export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

// SQLite allows 32,766 parameters in a statement.
const MAX_PARAMETERS = 30_000;

/** The statements that insert these rows, each small enough for both databases. */
export function insertInto(
  table: string,
  columns: readonly string[],
  rows: readonly (readonly unknown[])[],
  ending = '',
): Sql[] {
  const tuple = `(${columns.map(() => '?').join(', ')})`;
  const start = `INSERT INTO ${quote(table)} (${columns.map(quote).join(', ')}) VALUES `;
  return chunksOf(rows, Math.floor(MAX_PARAMETERS / columns.length)).map(
    (chunk) => new Sql(`${start}${chunk.map(() => tuple).join(', ')} ${ending}`, chunk.flat()),
  );
}
