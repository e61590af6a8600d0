import { translate } from '#core';
import { RowEdits } from './row-edits.js';
import { duringSave, useShop } from './shop.fixture.js';

const shop = useShop();

const rowOf = async (id) => (await shop.sales.list({ filter: { id: [id] } })).records[0];
async function openRow(setting) {
  const row = await rowOf((await shop.newSale()).id);
  const edits = new RowEdits({ user: shop.user, container: shop.container, ...setting });
  const type = (name, value, into = row) => edits.edit(edits.overlay(into), { [name]: { value } });
  const error = (name) => translate(edits.errorOf(row.id, name) ?? '', 'en');
  return { edits, row, type, error, stored: () => shop.sales.get(row.id) };
}

test('a cell is saved alone: the lines stay, and nothing is copied', async () => {
  const { edits, type, stored } = await openRow();
  await type('fee', '4.00');
  await type('buyerId', { unread: 'Bob' });
  expect(await stored()).toMatchObject({ fee: '4.00', buyerId: shop.bob.id, city: 'Bonn', total: '54.00' });
  expect(edits.unsaved.get()).toEqual([]);
});

test('fast typing does not conflict with itself, and is undone cell by cell', async () => {
  let later;
  const { type, stored } = await openRow({
    update: duringSave(() => (later = [type('note', 'Second'), type('fee', 4)])),
  });
  await type('note', 'First');
  const [undoNote, undoFee] = await Promise.all(later);
  expect(await stored()).toMatchObject({ note: 'Second', fee: '4.00' });
  await undoFee();
  expect(await stored()).toMatchObject({ note: 'Second', fee: null });
  await undoNote();
  expect((await stored()).note).toBe('First');
});

test('a refused value stays in its cell until it is mended, and undoing goes back to the stored one', async () => {
  const onRefused = jest.fn();
  const { edits, row, type, error, stored } = await openRow({ onRefused });
  expect(await type('fee', -4)).toBeUndefined();
  expect([edits.overlay(row).fee, edits.refused.length, error('note')]).toEqual(['-4.00', 1, '']);
  expect(error('fee')).toContain('at least 0');
  expect(onRefused).toHaveBeenCalledTimes(1);
  await (
    await type('fee', 4)
  )();
  expect([edits.refused, await stored()]).toMatchObject([[], { fee: null, version: 3 }]);
});

test('a refusal that names no cell marks those that were typed, and they can be saved again', async () => {
  const update = jest.fn().mockRejectedValueOnce(new Error('Not today'));
  const { edits, type, error, stored } = await openRow({ update });
  await type('note', 'Rush');
  expect([error('note'), error('fee')]).toEqual(['Not today', '']);
  expect(await edits.saveAll()).toBe(true);
  expect([edits.refused, (await stored()).note]).toEqual([[], 'Rush']);
});

test('a refused value is not taken for a stored one when its row is reloaded', async () => {
  const { edits, row, type, stored } = await openRow();
  await type('fee', -4);
  const newer = await rowOf((await shop.sales.update(row.id, { code: 'Theirs' })).id);
  await type('note', 'Mine', newer);
  expect(edits.overlay(newer)).toMatchObject({ code: 'Theirs', fee: '-4.00', note: 'Mine' });
  expect([await edits.saveAll(), (await stored()).note]).toEqual([false, null]);
  edits.discard();
  expect([edits.overlay(newer), edits.unsaved.get()]).toEqual([newer, []]);
});

test('a cell that a colleague changed says what they wrote', async () => {
  const { edits, row, type, error, stored } = await openRow();
  await shop.sales.update(row.id, { note: 'Theirs' });
  await type('note', 'Mine');
  expect([error('note'), (await stored()).note]).toEqual([expect.stringContaining('“Theirs”'), 'Theirs']);
  await edits.saveAll();
  expect((await stored()).note).toBe('Mine');
});

test('a colleague’s change of a field that only the handler writes is not overwritten unasked', async () => {
  const update = ({ id, version }, { note }) => shop.sales.update(id, { note, city: note, version });
  const { row, type, error, stored } = await openRow({ update });
  await shop.sales.update(row.id, { city: 'Graz' });
  await type('note', 'Kiel');
  expect([error('note'), (await stored()).city]).toEqual([expect.stringContaining('changed'), 'Graz']);
});

test('waiting for the saves includes those that are asked for meanwhile', async () => {
  const { edits, type } = await openRow({ update: duringSave(() => type('fee', -4)) });
  const other = await rowOf((await shop.newSale()).id);
  void type('note', 'Rush', other);
  await edits.settled();
  expect(edits.refused).toHaveLength(1);
});

test('a cell that is typed before a conflict shows does not decide it', async () => {
  let later;
  const { edits, row, type, error, stored } = await openRow({
    update: duringSave(() => (later = type('fee', 4))),
  });
  await shop.sales.update(row.id, { note: 'Theirs' });
  await type('note', 'Mine');
  await later;
  expect([error('note'), (await stored()).note]).toEqual([expect.stringContaining('“Theirs”'), 'Theirs']);
  expect(await edits.saveAll()).toBe(true);
  expect(await stored()).toMatchObject({ note: 'Mine', fee: '4.00' });
});
