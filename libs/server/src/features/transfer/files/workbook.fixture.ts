import { strToU8, zipSync } from 'fflate';

const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const links = (...list) =>
  `<Relationships>${list.map(([id, type, to]) => `<Relationship Id="${id}" Type="${LINKS}/${type}" Target="${to}"/>`).join('')}</Relationships>`;

/** The styles of `workbook`, for a cell's `s` attribute. */
export const STYLES = { date: 1, dateTime: 2, postalCode: 3, days: 4, time: 5 };

/** Text, a number, or a cell's XML. */
const cell = (value) =>
  typeof value === 'number'
    ? `<c><v>${value}</v></c>`
    : value.startsWith('<c')
      ? value
      : `<c t="inlineStr"><is><t>${value}</t></is></c>`;

/** A workbook that is put together without the product's writer, as other programs write one. */
export function workbook(sheets, { date1904 = false, strings = '', parts = {} } = {}): Buffer {
  const names = Object.keys(sheets);
  const files = {
    '_rels/.rels': links(['r', 'officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook><workbookPr date1904="${Number(date1904)}"/><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="s${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      ['t', 'styles', 'styles.xml'],
      ['u', 'sharedStrings', '/xl/sharedStrings.xml'],
      ...names.map((_, index) => [`s${index}`, 'worksheet', `worksheets/${index}.xml`]),
    ),
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy\\ hh:mm"/><numFmt numFmtId="165" formatCode="00000"/><numFmt numFmtId="166" formatCode="[Red]0.0 &quot;days&quot;"/></numFmts><cellXfs>${[0, 14, 164, 165, 166, 20].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/worksheets/${index}.xml`,
        `<worksheet><sheetData>${sheets[name].map((row) => `<row>${row.map(cell).join('')}</row>`).join('')}</sheetData></worksheet>`,
      ]),
    ),
    ...parts,
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]))),
  );
}

export const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`;

/** Text in a code page of one byte to a letter. */
export function encoded(text, encoding): Buffer {
  const letters = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Buffer.from([...text].map((letter) => letters.indexOf(letter)));
}
