import { Zip, ZipDeflate } from 'fflate';
import { type Cell, columnLetters, type Portions, textOf } from './sheet.js';
import { escapeText, serialOf } from './xlsx-values.js';

const OFFICE = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;
const LINKS = `${OFFICE}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

// A cell's style is an index into FORMATS. 14 and 22 show a date in the reader's own locale, and 49 is text.
const STYLE = { header: 1, text: 2, date: 3, time: 4, scaled: 5 };
const SCALES = Array.from({ length: 18 }, (_, index) => index + 1);
const FORMATS = [0, 49, 49, 14, 22, 1, ...SCALES.map((scale) => 163 + scale)];

export interface XlsxColumn {
  readonly header: string;
  /** What is typed into the column later stays text, with its leading zeros. */
  readonly isText?: boolean;
}

function fixedParts(title: string): Record<string, string> {
  const link = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="${LINKS}/${type}" Target="${target}"/>`;
  const links = (body: string): string =>
    `<Relationships xmlns="${OFFICE}/package/2006/relationships">${body}</Relationships>`;
  const type = (part: string, kind: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  const font = (bold: string): string => `<font>${bold}<sz val="11"/><name val="Calibri"/></font>`;
  const codes = SCALES.map(
    (scale) => `<numFmt numFmtId="${163 + scale}" formatCode="#,##0.${'0'.repeat(scale)}"/>`,
  );
  const styles = FORMATS.map(
    (id, index) =>
      `<xf numFmtId="${id}" fontId="${Number(index === STYLE.header)}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`,
  );
  const name = escapeText(title.replace(/[\\/?*[\]:']/g, ' ').slice(0, 31));
  return {
    '[Content_Types].xml': `<Types xmlns="${OFFICE}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${type('workbook', 'sheet.main')}${type('worksheets/sheet1', 'worksheet')}${type('styles', 'styles')}</Types>`,
    '_rels/.rels': links(link('rId1', 'officeDocument', 'xl/workbook.xml')),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets><sheet name="${name}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      link('rId1', 'worksheet', 'worksheets/sheet1.xml') + link('rId2', 'styles', 'styles.xml'),
    ),
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts count="${codes.length}">${codes.join('')}</numFmts><fonts count="2">${font('')}${font('<b/>')}</fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs count="${styles.length}">${styles.join('')}</cellXfs></styleSheet>`,
  };
}

/** A value that a spreadsheet would alter (more than 15 digits, a date before 1900) is written as text. */
function cellXml(cell: Cell, address: string, textStyle: number): string {
  const text = textOf(cell);
  if (!text) return '';
  const kind = typeof cell === 'object' && cell.kind;
  if (kind === 'flag') return `<c r="${address}" t="b"><v>${Number(text === 'true')}</v></c>`;
  if (kind === 'number' && !/^0\d/.test(text) && text.replace(/^[-0.]+|\./g, '').length <= 15) {
    const scale = Math.min(text.split('.')[1]?.length ?? 0, SCALES.length);
    return `<c r="${address}" s="${STYLE.scaled + scale}"><v>${text}</v></c>`;
  }
  const serial = kind === 'moment' && serialOf(text);
  if (serial)
    return `<c r="${address}" s="${text.includes('T') ? STYLE.time : STYLE.date}"><v>${serial}</v></c>`;
  return `<c r="${address}" s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${escapeText(text)}</t></is></c>`;
}

function rowXml(cells: readonly Cell[], number: number): string {
  const style = number === 1 ? STYLE.header : STYLE.text;
  const xml = cells.map((cell, index) => cellXml(cell, columnLetters(index) + number, style));
  return `<row r="${number}">${xml.join('')}</row>`;
}

/** The sheet up to its header row, which stays in view. The columns are as wide as the first rows need. */
function sheetStart(columns: readonly XlsxColumn[], first: readonly (readonly Cell[])[]): string {
  const widths = columns.map(({ header, isText }, index) => {
    const longest = Math.max(
      header.length,
      9,
      ...first.slice(0, 200).map((row) => textOf(row[index]).length),
    );
    return `<col min="${index + 1}" max="${index + 1}" width="${Math.min(longest + 3, 50)}" customWidth="1" style="${isText ? STYLE.text : 0}"/>`;
  });
  const headers = columns.map(({ header }) => header);
  return `${DECLARATION}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>${widths.join('')}</cols><sheetData>${rowXml(headers, 1)}`;
}

/** A workbook of one sheet, written as its rows arrive. */
export async function* writeXlsx(
  title: string,
  columns: readonly XlsxColumn[],
  portions: Portions,
): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  const addPart = (path: string): ZipDeflate => {
    const part = new ZipDeflate(path, { level: 2 });
    zip.add(part);
    return part;
  };
  for (const [path, xml] of Object.entries(fixedParts(title)))
    addPart(path).push(Buffer.from(DECLARATION + xml), true);

  const sheet = addPart('xl/worksheets/sheet1.xml');
  let number = 1;
  for await (const rows of portions) {
    if (!rows.length) continue;
    const start = number === 1 ? sheetStart(columns, rows) : '';
    sheet.push(Buffer.from(start + rows.map((cells) => rowXml(cells, ++number)).join('')));
    yield* ready.splice(0);
  }
  sheet.push(Buffer.from(`${number === 1 ? sheetStart(columns, []) : ''}</sheetData></worksheet>`), true);
  zip.end();
  yield* ready;
}
