const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/gy;

/** Reads what a spreadsheet puts on the clipboard: tabs between cells, and quotes around a cell that holds a tab or a line break. */
export function parseBlock(text: string): string[][] {
  const block: string[][] = [];
  let line: string[] = [];
  for (const [, quoted, plain = '', end] of text.replace(/\r\n?/g, '\n').replace(/\n$/, '').matchAll(CELL)) {
    line.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === '\t') continue;
    block.push(line);
    line = [];
    if (!end) break;
  }
  return block;
}

export function formatBlock(block: readonly (readonly string[])[]): string {
  const quote = (cell: string): string => (/[\t\n\r"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return block.map((line) => line.map(quote).join('\t')).join('\n');
}
