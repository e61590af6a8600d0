import { IMPORT_LIMITS, Refusal } from '#core';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { CsvSplitter } from './csv-splitter.js';
import { textOf } from './sheet.js';
import { openTable } from './table.js';
import { encoded, styled, STYLES, workbook } from './workbook.fixture.js';

async function read(file, options = {}) {
  const table = await openTable(Buffer.from(file), options);
  const rows = [table.headers];
  for await (const portion of table.rows()) rows.push(...portion.map(({ cells }) => cells.map(textOf)));
  return rows;
}

const TABLE = [
  ['id', 'city', 'note'],
  ['1', 'München', 'a, b; c'],
  ['2', 'Århus', '5 € – l’été'],
];
const CLEAN = 'id,city,note\n1,München,"a, b; c"\n2,Århus,5 € – l’été\n';
const joined = (delimiter) => TABLE.map((row) => row.join(delimiter)).join('\n');

describe('text files', () => {
  test.each([
    ['UTF-8', CLEAN],
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
    ['Windows-1252', encoded(CLEAN, 'windows-1252')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['mixed line ends', CLEAN.replace('\n', '\r\n').trimEnd()],
    ['tabs', joined('\t')],
    ['bars', joined('|')],
    ['semicolons', 'id;city;note\n1;München;"a, b; c"\n2;Århus;5 € – l’été'],
    ['a sep= line', `sep=|\r\n${joined('|')}`],
    ['a space after each comma', 'id, city, note\n1, München, "a, b; c"\n2, Århus, 5 € – l’été\n'],
    ['the same, but not before quotes', 'id, city, note\n1, München,"a, b; c"\n2, Århus, 5 € – l’été'],
    ['titles and blank rows', `Cities, 2026\nExported by,Ann\n\n${CLEAN},,\n  \n`],
    ['group captions', `,Place,\n${CLEAN}`],
  ])('reads %s', async (_, file) => expect(await read(file)).toEqual(TABLE));

  test('tells Windows-1251 from Windows-1252', async () => {
    expect(await read(encoded('id;город\n1;г. Москва, д. № 5', 'windows-1251'))).toEqual([
      ['id', 'город'],
      ['1', 'г. Москва, д. № 5'],
    ]);
  });

  test.each([
    ['windows-1250', 'Łódź Wrocław'],
    ['macintosh', 'München Köln'],
    ['koi8-r', 'Москва Тверь'],
  ])('asks about %s instead of misreading it', async (encoding, city) => {
    const file = encoded(`id,city\n1,${city}`, encoding);
    await expect(read(file)).rejects.toThrow(`encoding=${encoding} (${city})`);
    expect((await read(file, { encoding }))[1]).toEqual(['1', city]);
  });

  test('keeps decimal commas whole', async () => {
    expect((await read('name;price;weight\nTea;18,50;1,5\nRice;9,10;2,5'))[1]).toEqual([
      'Tea',
      '18,50',
      '1,5',
    ]);
    expect(await read('price\n18,50\n9,5')).toEqual([['price'], ['18,50'], ['9,5']]);
  });

  test('keeps quotation marks that are part of a value', async () => {
    expect((await read('a,b,c\n12" pipe,"Best" Foods,"say ""hi""\r\nthen"'))[1]).toEqual([
      '12" pipe',
      '"Best" Foods',
      'say "hi"\r\nthen',
    ]);
  });

  test('numbers rows as a spreadsheet does', async () => {
    const table = await openTable(Buffer.from('sep=,\nTitle\n\na,b\n1,"x\ny"\n\n2,z'));
    expect([table.headerRow, ...table.sample.map(({ number }) => number)]).toEqual([3, 4, 6]);
  });

  test('splits text alike wherever its pieces end', () => {
    const text = 'a,"b ""q"" c"\r\n"x\r\ny",\r\n\r\n"",z\rlast,"1"';
    const whole = new CsvSplitter(',').push(text, true);
    expect(whole.map(({ number }) => number)).toEqual([1, 2, 4, 5]);
    for (let at = 0; at <= text.length; at++) {
      const splitter = new CsvSplitter(',');
      expect([...splitter.push(text.slice(0, at), false), ...splitter.push(text.slice(at), true)]).toEqual(
        whole,
      );
    }
  });
});

describe('workbooks', () => {
  const only = async (cell, options = {}) => (await read(workbook({ A: [['a'], [cell]] }, options)))[1][0];

  test.each([
    ['<c><v>5.0999999999999996</v></c>', '5.1'],
    ['<c><v>1.0000000000000001E-7</v></c>', '0.0000001'],
    [styled(STYLES.date, 36526), '2000-01-01'],
    [styled(STYLES.date, 1), '1900-01-01'],
    [styled(STYLES.dateTime, 36526.604166666664), '2000-01-01T14:30:00'],
    [styled(STYLES.time, 0.5), '12:00:00'],
    [styled(STYLES.postalCode, 5021), '05021'],
    [styled(STYLES.days, 2.5), '2.5'],
    ['<c t="b"><v>1</v></c>', 'true'],
    ['<c t="str"><f>A1</f><v>a &amp; b_x000D_&#128512;</v></c>', 'a & b\r😀'],
  ])('shows %s as %s', async (cell, text) => expect(await only(cell)).toBe(text));

  test('knows the 1904 date system', async () => {
    expect(await only(styled(STYLES.date, 35064), { date1904: true })).toBe('2000-01-01');
  });

  test('reads rich text as plain text, without its phonetic guide', async () => {
    const strings = '<si><r><t>Green </t></r><r><rPr><b/></rPr><t>tea</t></r><rPh><t>cha</t></rPh></si>';
    expect(await only('<c t="s"><v>0</v></c>', { strings })).toBe('Green tea');
  });

  test('passes over a sheet of notes, unless it is named', async () => {
    const file = workbook({ Notes: [['Read me']], Data: TABLE });
    expect(await read(file)).toEqual(TABLE);
    expect(await read(file, { sheet: 'Notes' })).toEqual([['Read me']]);
    await expect(read(file, { sheet: 'Other' })).rejects.toThrow('The workbook has: Notes, Data.');
  });
});

describe('files that cannot be read', () => {
  test.each([
    ['', 'empty'],
    [' \n,,\n', 'empty'],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old Excel file (.xls)'],
    ['%PDF-1.7', 'PDF'],
    ['<html><table>', 'HTML'],
    [zipSync({ 'content.xml': strToU8('') }), '.ods'],
    [zipSync({ 'a.csv': strToU8('a') }), 'ZIP'],
    [Buffer.from(Array.from({ length: 500 }, (_, at) => (at * 7) % 256)), 'binary'],
    [workbook({ A: TABLE }).subarray(0, 900), 'damaged or truncated'],
    ['a,b\n1,2\n3,"four\n5,6', 'quotation mark in row 3'],
    ['a,b\n1,"two\n3,"four"\n', 'quotation mark in row 2'],
    [
      Buffer.concat([Buffer.from('a,b\n1,Köln\n2,M'), Buffer.from([0xfc]), Buffer.from('nchen')]),
      'Near line 3',
    ],
  ])('says what is wrong (%#)', async (file, reason) => {
    await expect(read(file)).rejects.toThrow(reason);
  });

  test.each([
    ['unpacks to', () => workbook({ A: TABLE }, { parts: { 'xl/styles.xml': ' '.repeat(17_000_000) } })],
    [
      'unpacks to',
      () =>
        workbook(
          { A: [Array(900).fill('<c t="s"><v>0</v></c>')] },
          { strings: `<si><t>${'x'.repeat(30_000)}</t></si>` },
        ),
    ],
    ['500000 rows', () => `a\n${'1\n'.repeat(IMPORT_LIMITS.rows + 1)}`],
    ['1000 columns', () => `a${',1'.repeat(1000)}`],
    ['longer than', () => `a,b\n1,"${'x'.repeat(IMPORT_LIMITS.rowLength + 100_000)}`],
  ])('refuses past the limit: %s', async (reason, file) => {
    await expect(read(file())).rejects.toMatchObject({
      status: 413,
      message: expect.stringContaining(reason),
    });
  });

  test('a damaged file only ever gives a result or a refusal', async () => {
    const book = workbook(
      { A: [...TABLE, [styled(STYLES.date, 36526), 1.5, '<c r="C4" t="s"><v>0</v></c>']] },
      { strings: '<si><t>x</t></si>' },
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.uint8Array({ maxLength: 4 })), {
      minLength: 1,
      maxLength: 4,
    });
    const damage = (bytes, list) =>
      list.reduce((file, [place, length, inserted]) => {
        const at = place % (file.length + 1);
        return Buffer.concat([
          file.subarray(0, at),
          inserted,
          file.subarray(length === 4 ? file.length : at + length),
        ]);
      }, Buffer.from(bytes));
    const parts = unzipSync(book);
    const files = fc.oneof(
      fc
        .tuple(fc.constantFrom(CLEAN, Buffer.from(CLEAN, 'utf16le'), book), edits)
        .map(([file, list]) => damage(file, list)),
      // Damage inside a sound archive gets past its checksums, to the XML.
      fc
        .tuple(fc.constantFrom(...Object.keys(parts)), edits)
        .map(([path, list]) => zipSync({ ...parts, [path]: damage(parts[path], list) })),
    );
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(files, async (file) => {
        const outcome = await read(file).catch((error) => error);
        expect(Array.isArray(outcome) || outcome instanceof Refusal).toBe(true);
        outcomes.add(Array.isArray(outcome));
      }),
      { seed: 6, numRuns: 600 },
    );
    expect(outcomes.size).toBe(2);
  });
});
