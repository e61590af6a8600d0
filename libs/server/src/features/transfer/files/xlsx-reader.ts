import { posix } from 'node:path';
import { type ImportOptions, Refusal } from '#core';
import { otherKind } from './file-kind.js';
import { fileMessages } from './messages.js';
import { type Row, SAMPLE_ROWS, type Sheet } from './sheet.js';
import { damaged, unescapeXml, XlsxPackage } from './xlsx-package.js';
import { sheetRows, TextGatherer, type Workbook } from './xlsx-rows.js';
import { type NumberStyle, styleOf } from './xlsx-values.js';

/** How many sheets are searched for the table, unless one is named. */
const SEARCHED_SHEETS = 30;
const STRING_MEGABYTES = 128;
const OTHER_ARCHIVES = {
  'content.xml': 'OpenDocument (.ods)',
  'xl/workbook.bin': 'XLSB',
  'word/document.xml': 'Word',
  'index/document.iwa': 'Numbers',
};

type Link = Readonly<Record<'id' | 'type' | 'path', string>>;

/** The parts that a part points to. */
async function linksOf(archive: XlsxPackage, part: string): Promise<Link[]> {
  const links: Link[] = [];
  const { dir, base } = posix.parse(part);
  await archive.read(posix.join(dir, '_rels', `${base}.rels`), {
    open(_name, read) {
      const { Id: id = '', Type: type = '', Target: target } = read();
      if (target)
        links.push({ id, type: posix.basename(type), path: posix.resolve('/', dir, target).slice(1) });
    },
  });
  return links;
}

async function readStrings(archive: XlsxPackage, path: string): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  await archive.read(
    path,
    {
      open: (name) => gatherer.open(name),
      text: (text) => gatherer.text(text),
      close: (name) => (name === 'si' ? strings.push(gatherer.take()) : gatherer.close(name)),
    },
    STRING_MEGABYTES,
  );
  return strings;
}

async function readStyles(archive: XlsxPackage, path: string): Promise<NumberStyle[]> {
  const codes = new Map<string | undefined, string>();
  const styles: NumberStyle[] = [];
  let ofCells = false;
  await archive.read(path, {
    open(name, read) {
      const { numFmtId: id, formatCode = '' } = read();
      if (name === 'numFmt') codes.set(id, unescapeXml(formatCode));
      if (name === 'xf' && ofCells) styles.push(styleOf(Number(id), codes.get(id)));
      ofCells ||= name === 'cellXfs';
    },
    close: (name) => (ofCells &&= name !== 'cellXfs'),
  });
  return styles;
}

async function openWorkbook(bytes: Buffer): Promise<Workbook & { sheets: Map<string, string> }> {
  const archive = await XlsxPackage.open(bytes);
  const other = Object.entries(OTHER_ARCHIVES).find(([path]) => archive.has(path))?.[1];
  if (other || !archive.has('_rels/.rels')) throw otherKind(fileMessages.namedKind({ name: other ?? 'ZIP' }));
  const main = (await linksOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path ?? '';
  const links = await linksOf(archive, main);
  const worksheets = new Map(
    links.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]),
  );
  const sheets = new Map<string, string>();
  let from1904 = false;
  await archive.read(main, {
    open(element, read) {
      const { name = '', state = 'visible', date1904, ...rest } = read();
      from1904 ||= element === 'workbookPr' && (date1904 === '1' || date1904 === 'true');
      const path = worksheets.get(Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
      if (element === 'sheet' && state === 'visible' && path) sheets.set(unescapeXml(name), path);
    },
  });
  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) =>
    links.find(({ type, path }) => type === wanted && archive.has(path)),
  );
  return {
    archive,
    sheets,
    from1904,
    strings: strings ? await readStrings(archive, strings.path) : [],
    styles: styles ? await readStyles(archive, styles.path) : [],
  };
}

async function sampleOf(portions: AsyncIterable<Row[]>): Promise<Row[]> {
  let sample: Row[] = [];
  for await (const rows of portions) {
    sample = sample.concat(rows);
    if (sample.length >= SAMPLE_ROWS) break;
  }
  return sample.slice(0, SAMPLE_ROWS);
}

/** The visible sheets of a workbook, or the one that is named. */
export async function readXlsx(bytes: Buffer, { sheet: named }: ImportOptions): Promise<Sheet[]> {
  const workbook = await openWorkbook(bytes).catch((error: unknown) => {
    throw error instanceof Refusal ? error : damaged();
  });
  const sheets = [...workbook.sheets.keys()];
  if (named !== undefined && !workbook.sheets.has(named))
    throw new Refusal(fileMessages.noSheet({ name: named, sheets: sheets.join(', ') }));
  const found: Sheet[] = [];
  for (const [sheet, path] of workbook.sheets) {
    if (sheet !== (named ?? sheet) || found.length === SEARCHED_SHEETS) continue;
    const rows = (): AsyncIterable<Row[]> => sheetRows(workbook, path);
    found.push({ about: { format: 'xlsx', sheet, sheets }, sample: await sampleOf(rows()), rows });
  }
  return found;
}
