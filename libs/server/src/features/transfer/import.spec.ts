import { parse } from 'csv-parse/sync';
import { startTestApp } from 'kontor/testing';
import { request } from 'node:http';
import { encoded, styled, STYLES, workbook } from './files/workbook.fixture.js';
import { download, shop } from './shop.fixture.js';

let app, admin;
beforeAll(async () => {
  app = await startTestApp(shop);
  admin = await app.signInAs('ADMIN');
});
afterAll(() => app.close());
beforeEach(async () => {
  for (const name of ['goods', 'staff', 'partners'])
    expect(
      (await admin.post(`/api/${name}/bulk`, { delete: true, filter: {} })).body.message,
    ).toBeUndefined();
});

const send = (name, file, query = '', client = admin) => client.post(`/api/${name}/import${query}`, file);
const load = async (name, file, query = '') => {
  const { status, body } = await send(name, file, query);
  expect([status, body.message]).toEqual([200, undefined]);
  return body;
};
const all = async (name, ...fields) =>
  (await admin.get(`/api/${name}`, { sort: ['id', 'ASC'] })).body.map((record) =>
    fields.map((field) => record[field]),
  );
const problems = async (name, file, client = admin) => {
  const { status, body } = await send(name, file, '', client);
  expect(status).toBe(422);
  return body.rows.map(({ row, field, message }) => `${row} ${field}: ${message}`);
};

describe('files as people have them', () => {
  test('a byte-order mark before the id header still updates', async () => {
    expect(await load('goods', 'id,name\n1,Tea')).toEqual({ created: 1, updated: 0 });
    expect(await load('goods', '\ufeffid,name\n1,Green tea')).toEqual({ created: 0, updated: 1 });
    expect(await all('goods', 'id', 'name')).toEqual([[1, 'Green tea']]);
  });

  test('semicolons and 18,50 import as the preview shows them', async () => {
    const file = 'Preisliste\n\n Name ;PREIS\nTee;18,50\n';
    expect((await admin.post('/api/import/preview?container=goods', file)).body).toEqual({
      columns: ['Name', 'PREIS'],
      rows: [['Tee', '18,50']],
      rowNumbers: [4],
      fields: ['name', 'price'],
      format: 'csv',
      encoding: 'utf-8',
      delimiter: ';',
      headerRow: 3,
    });
    await load('goods', file);
    expect(await all('goods', 'price')).toEqual([['18.50']]);
  });

  test.each([
    ['Windows-1252', (text) => encoded(text, 'windows-1252')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('%s keeps München and 05021', async (_, encode) => {
    await load('partners', encode('Partner No,Firma,city,postal_code\n A1 , Süd ,München,05021'));
    expect(await all('partners', 'id', 'name', 'city', 'postalCode')).toEqual([
      ['A1', ' Süd ', 'München', '05021'],
    ]);
  });

  test.each([
    [false, 35644],
    [true, 34182],
  ])('a date cell is the day that the sheet shows (1904: %s)', async (date1904, serial) => {
    const rows = [
      ['name', 'since', 'price'],
      ['Tea', styled(STYLES.date, serial), 1.234],
    ];
    await load('goods', workbook({ Notes: [['a', 'b']], Goods: rows }, { date1904 }));
    expect(await all('goods', 'since', 'price')).toEqual([['1997-08-02', '1.23']]);
  });

  test('what a file leaves open is asked, and the option settles it', async () => {
    const file = 'name,since\nTea,01/02/2024';
    expect(await send('goods', file)).toMatchObject({
      status: 422,
      body: {
        message: expect.stringMatching(/“since”.*dateOrder=dmy/),
        question: { option: 'dateOrder', column: 'since' },
      },
    });
    await load('goods', file, '?dateOrder=dmy');
    const twoSheets = workbook({ North: [['name'], ['Rice']], South: [['name'], ['Salt']] });
    expect((await send('goods', twoSheets)).body.question.option).toBe('sheet');
    await load('goods', twoSheets, '?sheet=South');
    expect(await all('goods', 'name', 'since')).toEqual([
      ['Tea', '2024-02-01'],
      ['Salt', null],
    ]);
  });

  test('columns that match nothing are reported, and can be mapped', async () => {
    expect(await load('goods', 'name,Cost,,stock\nTea,5,x,1')).toEqual({
      created: 1,
      updated: 0,
      ignoredColumns: ['Cost', 'C'],
    });
    await load(
      'goods',
      'name,Cost,stock\nRice,5,9',
      `?mapping=${encodeURIComponent('{"Cost":"price","#3":null}')}`,
    );
    expect(await all('goods', 'price', 'stock')).toEqual([
      [null, 1],
      ['5.00', 0],
    ]);
    expect((await send('goods', 'a,b\n1,2')).body.message).toMatch(/None of the file’s columns \(“a”, “b”\)/);
    expect((await send('goods', 'name,Name\nA,B')).body.message).toMatch(/would both fill/);
  });

  test.each([
    'dryRun=yes',
    'encoding=klingon',
    'mapping=[1]',
    'mapping={"x":"name"}',
    'headerRow=-1',
    'decimal=a&decimal=b',
  ])('refuses the option %s', async (query) =>
    expect((await send('goods', 'name\nTea', `?${query}`)).status).toBe(400),
  );
});

describe('all or nothing', () => {
  const FILE = 'name,price,stock\nTea,1,1\n,abc,-1\nRice,2,2\n';

  test('the second of three rows is named with all its problems, and nothing is saved', async () => {
    expect((await problems('goods', FILE)).sort()).toEqual([
      '3 name: Required',
      '3 price: Must be a number (is “abc”)',
      '3 stock: Must be at least 0',
    ]);
    expect(await all('goods')).toEqual([]);
  });

  test('a dry run gives the same answer and writes nothing', async () => {
    expect(await load('goods', 'name\nTea', '?dryRun=true')).toEqual({ created: 1, updated: 0 });
    expect((await send('goods', FILE, '?dryRun=true')).body).toEqual((await send('goods', FILE)).body);
    expect(await all('goods')).toEqual([]);
  });

  test('slipped, cut and repeated rows and error cells are refused', async () => {
    expect(await problems('goods', 'id,name,price\n1,Tea,18,50\n2,Rice,1\n2,Salt,1\nTotal,,3\n3,Oi')).toEqual(
      [
        expect.stringMatching(/^2 null: The row has more cells/),
        '4 id: Row 3 is about the same record',
        '5 id: Must be a whole number (is “Total”)',
        expect.stringMatching(/^6 null: .*truncated/),
      ],
    );
    const cells = [
      ['name', 'code'],
      ['<c t="e"><v>#N/A</v></c>', '<c><f>A1</f></c>'],
    ];
    expect(await problems('goods', workbook({ A: cells }))).toEqual([
      expect.stringMatching(/^2 name: .*#N\/A/),
      expect.stringMatching(/^2 code: .*formula without a result/),
    ]);
  });

  test('the refused rows can be downloaded with their reasons', async () => {
    const file = await download(admin, '/api/import/refused?container=goods', { method: 'POST', body: FILE });
    expect(parse(file, { bom: true })).toEqual([
      ['Why refused', 'name', 'price', 'stock'],
      [expect.stringMatching(/^3: price – Must be a number.*name – Required/), '', 'abc', "'-1"],
    ]);
  });

  test('progress comes line by line, and ends with the report', async () => {
    const body = `name\n${'Tea\n'.repeat(1200)}`;
    const lines = await download(admin, '/api/goods/import?progress=true&dryRun=true', {
      method: 'POST',
      body,
    });
    const events = String(lines)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(events.flatMap(({ progress }) => (progress?.total ? progress.done : []))).toEqual([
      500, 1000, 1200,
    ]);
    expect(events.at(-1).report).toMatchObject({ created: 1200, refused: 0 });
  });

  test('a file that is wrong throughout is not checked to its end', async () => {
    const { body } = await send('goods', `id,name\n${'x,Tea\n'.repeat(60_000)}`);
    expect([body.message, body.rows.length]).toEqual([
      expect.stringMatching(/problems: 2\d{4} or more/),
      1000,
    ]);
  });

  test('a file past the size limit is refused before it is read', async () => {
    const headers = { ...admin.headers, 'Content-Length': 200 * 2 ** 20 };
    const upload = request(`${app.url}/api/goods/import`, { method: 'POST', headers });
    const status = await new Promise((resolve) =>
      upload.on('response', (answer) => resolve(answer.statusCode)).write('name\n'),
    );
    upload.on('error', () => undefined).destroy();
    expect(status).toBe(413);
  });
});

describe('updates', () => {
  test('only the columns in the file change, a blank clears, and history records it', async () => {
    await load('goods', 'id,name,price,stock\n70,Tea,5,3');
    await load('goods', 'id,price,worth\n70,,15.00');
    expect(await all('goods', 'name', 'price', 'stock')).toEqual([['Tea', null, 3]]);
    expect((await admin.get('/api/goods/70/history')).body[0].changes.price).toEqual({
      from: '5.00',
      to: null,
    });
    expect(await problems('goods', 'id,worth\n70,99')).toEqual([
      expect.stringMatching(/^2 worth: Is set automatically/),
    ]);
  });

  test('a file without ids is matched on a unique key; a new row’s blank takes the default', async () => {
    await load('goods', 'code,name,stock\nT,Tea,4');
    expect(await load('goods', 'code,name,stock\n T ,Chai,5\nR,Rice,')).toEqual({ created: 1, updated: 1 });
    expect(await all('goods', 'code', 'name', 'stock')).toEqual([
      ['T', 'Chai', 5],
      ['R', 'Rice', 0],
    ]);
  });

  test('an id names the same record however its accents are stored', async () => {
    await load('partners', 'id,name\nSÜD,Old');
    expect(await load('partners', 'id,name\nSU\u0308D,New')).toEqual({ created: 0, updated: 1 });
  });

  test('a new row never takes an id that a later row brings', async () => {
    const next = (await admin.post('/api/goods', { name: 'First' })).body.id + 1;
    const file = `id,name\n${',New\n'.repeat(600)}${next},Late`;
    expect(await load('goods', file)).toEqual({ created: 601, updated: 0 });
  });

  test('40,000 rows import, and are deleted again', async () => {
    const rows = Array.from({ length: 40_000 }, (_, index) => `G${index},Good ${index}`);
    expect(await load('goods', `code,name\n${rows.join('\n')}`)).toEqual({ created: 40_000, updated: 0 });
    expect((await admin.post('/api/goods/bulk', { delete: true, filter: {} })).body).toEqual({
      count: 40_000,
    });
  }, 180_000);
});

describe('references', () => {
  test('are given by id or by label; an ambiguous or unknown one is an error', async () => {
    await load('partners', 'id,name\nA,Café Nord\nB,Twin\nC,Twin\nD,A');
    await load('goods', 'name,partner\n1, B \n2,Café Nord\n3,cafe  NORD\n4,');
    await load('goods', 'name,partner\n5,A');
    expect((await all('goods', 'partnerId')).flat()).toEqual(['B', 'A', 'A', null, 'A']);
    expect(await problems('goods', 'name,partner\n1,Twin\n2,Nobody\n3,A')).toEqual([
      expect.stringMatching(/^2 partnerId: “Twin” fits more than one/),
      '3 partnerId: There is no “Nobody” in Partners',
      expect.stringMatching(/^4 partnerId: “A” fits more than one/),
    ]);
  });

  test.each([
    'id,firstName,lastName,boss\n1,Ann,Ash,2\n2,Bob,Birch,3\n3,Cy,Cedar,',
    'firstName,lastName,boss\nAnn,Ash,Bob Birch\nBob,Birch,cy cedar\nCy,Cedar,',
  ])('may point to later rows (%#)', async (file) => {
    expect(await load('staff', file)).toEqual({ created: 3, updated: 0 });
    const bosses = (await all('staff', 'firstName', '_labels')).map(([name, labels]) => [name, labels?.boss]);
    expect(Object.fromEntries(bosses)).toEqual({ Ann: 'Bob Birch', Bob: 'Cy Cedar' });
  });

  test('that an export gave by label stay, even where the label is ambiguous or like an id', async () => {
    await load('partners', 'id,name\nB,Twin\nC,Twin');
    await load('goods', 'name,partner\n1,B\n2,C');
    await load('goods', await download(admin, '/api/goods/export?labels=true'));
    expect((await all('goods', 'partnerId')).flat()).toEqual(['B', 'C']);
    await load('staff', 'id,firstName,boss\n1,2,\n2,Bob,\n3,Cy,1');
    await load('staff', await download(admin, '/api/staff/export?labels=true'));
    expect((await all('staff', 'boss')).flat()).toEqual([null, null, 1]);
  });

  test('may form a circle, except in a tree', async () => {
    expect(await load('partners', 'id,name,sister\nA,a,B\nB,b,A\nC,c,C')).toEqual({ created: 3, updated: 0 });
    expect((await all('partners', 'sister')).flat()).toEqual(['B', 'A', 'C']);
    await load('partners', 'id,sister\nA,\nB,');
    expect((await problems('staff', 'id,firstName,boss\n1,Ann,2\n2,Bob,1')).at(-1)).toMatch(
      /boss: .*under itself/,
    );
  });

  test('to a row that is refused are refused too', async () => {
    await load('staff', 'id,firstName\n1,Ann');
    expect(await problems('staff', 'id,firstName,boss\n1,Ann,2\n2,,\n3,Cy,n/a')).toEqual([
      '2 boss: Refers to row 3, which cannot be imported',
      '3 firstName: Required',
      '4 boss: There is no “n/a” in Staff',
    ]);
  });

  test('can turn a tree upside down', async () => {
    await load('staff', 'id,firstName,boss\n1,Ann,\n2,Bob,1');
    await load('staff', 'id,boss\n1,2\n2,');
    expect((await all('staff', 'boss')).flat()).toEqual([2, null]);
  });
});

describe('access', () => {
  test('a reader may not import, and a stranger may not preview', async () => {
    const reader = await app.signInAs('READER');
    expect((await send('goods', 'name\nTea', '', reader)).status).toBe(403);
    expect((await reader.get('/api/import/template?container=goods')).status).toBe(403);
    expect((await reader.post('/api/import/preview?container=partners', 'a')).status).toBe(403);
    expect((await app.anonymous.post('/api/import/preview', 'a')).status).toBe(401);
  });

  test('each row and cell needs its own right', async () => {
    await load('partners', 'id,name\nA,Secret Ltd');
    await load('goods', 'id,name,price,owner,partner\n1,Tea,5,keeper,A\n2,Rice,6,other,');
    const keeper = await app.signInAs('KEEPER');
    expect((await send('goods', 'id,name,price,stock,partner\n1,Tea,,7,A', '', keeper)).body).toEqual({
      created: 0,
      updated: 1,
    });
    for (const file of ['id,stock\n2,7', 'id,name\n1,Chai', 'id,price\n1,5', 'id,partner\n1,Secret Ltd'])
      expect(await problems('goods', file, keeper)).toHaveLength(1);
    expect(await all('goods', 'name', 'price', 'stock')).toEqual([
      ['Tea', '5.00', 7],
      ['Rice', '6.00', 0],
    ]);
    expect(parse(await download(keeper, '/api/import/template?container=goods'), { bom: true })).toEqual([
      ['id', 'code', 'partnerId', 'stock', 'since', 'owner'],
    ]);
  });
});
