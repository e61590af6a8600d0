import { runAsSystem } from 'kontor/server';
import { Refusal, translate } from '#core';
import { LineEditor } from './line-editor.js';
import { RecordEditor } from './record-editor.js';
import { duringSave, useShop } from './shop.fixture.js';

const shop = useShop();

function editorOf(start, setting) {
  const editor = new RecordEditor({ user: shop.user, container: shop.container, ...setting }, start);
  return { editor, now: editor.state.get, lines: new LineEditor(editor, shop.container.children[0]) };
}
async function openSale(setting) {
  const record = await shop.newSale();
  return { ...editorOf({ record }, setting), record, stored: () => shop.sales.get(record.id) };
}
const said = ({ errors }) =>
  Object.fromEntries(Object.entries(errors).map(([path, error]) => [path, translate(error, 'en')]));
const quantities = ({ items }) => items.map(({ quantity }) => quantity);

describe('saving', () => {
  test('creates a record with its lines, from names as they were typed', async () => {
    const { editor, now } = editorOf();
    editor.set('buyerId', { unread: 'bo' });
    editor.set('items.0.goodId', { unread: 'Jam' });
    editor.set('items.0.quantity', 1000);
    const { record, created } = await editor.save();
    expect([created, now().dirty, now().phase]).toEqual([true, false, 'saved']);
    expect(await shop.sales.get(record.id)).toMatchObject({ city: 'Ulm', total: '3500.00' });
  });

  test('sends only what changed, and nothing where nothing did', async () => {
    const beforeSave = jest.fn();
    const { editor, stored } = await openSale({ beforeSave });
    editor.set('fee', 5);
    editor.set('note', '');
    await editor.save();
    await editor.save();
    expect(beforeSave.mock.calls.map(([changes]) => changes)).toEqual([{ fee: '5.00' }, {}]);
    expect(await stored()).toMatchObject({ fee: '5.00', version: 2 });
  });

  test('is not blocked by a wrong stored value, until that is changed', async () => {
    const { id } = await shop.newSale();
    await runAsSystem(async () => {
      await shop.sql.execute`UPDATE sales SET site = 'see letter' WHERE id = ${id}`;
      await shop.sql.execute`UPDATE items SET quantity = 0, amount = 0 WHERE "saleId" = ${id}`;
    });
    const { editor, now } = editorOf({ record: await shop.sales.get(id) });
    editor.set('note', 'Rush');
    expect(now().errors).toEqual({});
    expect((await editor.save()).record).toMatchObject({ note: 'Rush', site: 'see letter' });
    editor.set('site', 'see fax');
    editor.set('items.1.quantity', -1);
    expect(await editor.save()).toBeUndefined();
    expect(Object.keys(now().errors)).toEqual(['site', 'items.1.quantity']);
  });

  test('happens once when it is asked for twice', async () => {
    const { editor } = editorOf({ initial: { buyerId: shop.ada.id, note: 'Twice' } });
    const [first, second] = await Promise.all([editor.save(), editor.save()]);
    expect(second).toBe(first);
    expect((await shop.sales.list({ filter: { note: 'Twice' } })).total).toBe(1);
  });

  test('can be undone, with its lines, but not over a later change', async () => {
    const { editor, lines, record, stored } = await openSale();
    editor.set('note', 'Rush');
    editor.set('items.1.quantity', 7);
    lines.remove([0]);
    await (await editor.save()).undo();
    const back = await stored();
    expect([back.note, back.total, quantities(back).sort()]).toEqual([null, '54.00', [1, 2]]);

    editor.receive(back);
    editor.set('note', 'Mine');
    const { undo } = await editor.save();
    await shop.sales.update(record.id, { note: 'Theirs' });
    await expect(undo()).rejects.toMatchObject({ status: 409 });
  });
});

describe('typing on while a save is under way', () => {
  test('stays in the inputs, and does not add a new line twice', async () => {
    const { editor, now, stored } = await openSale({
      beforeSave: duringSave(() => {
        editor.set('note', 'Rush, please');
        editor.set('items.2.quantity', 30);
      }),
    });
    editor.set('note', 'Rush');
    editor.set('items.2.goodId', shop.jam.id);
    expect((await editor.save()).record.note).toBe('Rush');
    expect([now().dirty, now().shown.note, now().shown.total]).toEqual([true, 'Rush, please', '159.00']);
    await editor.save();
    expect(quantities(await stored())).toEqual([1, 2, 30]);
  });

  test('stays in its line where the lines were set as a whole', async () => {
    const { editor, stored } = await openSale({
      beforeSave: duringSave(() => editor.set('items.1.quantity', 30)),
    });
    editor.set(
      'items',
      [3, 4].map((quantity) => ({ goodId: shop.jam.id, quantity })),
    );
    await editor.save();
    await editor.save();
    expect(quantities(await stored())).toEqual([3, 30]);
  });

  test('is saved from a cell that is still open', async () => {
    let second;
    const { editor, lines } = await openSale({
      beforeSave: duringSave(() => {
        editor.preview(lines.cell(0, 'quantity', 9));
        second = editor.save();
      }),
    });
    editor.set('note', 'Rush');
    await editor.save();
    expect(quantities((await second).record)).toEqual([9, 2]);
  });

  test('makes no second save where it changes nothing', async () => {
    let second;
    const onSaved = jest.fn();
    const { editor } = await openSale({
      onSaved,
      beforeSave: duringSave(() => {
        editor.set('note', 'Rush');
        second = editor.save();
      }),
    });
    editor.set('note', 'Rush');
    expect(await editor.save()).toBe(await second);
    expect(onSaved).toHaveBeenCalledTimes(1);
  });

  test('is in a save that is asked for meanwhile, also of a record that is being created', async () => {
    let second;
    const { editor } = editorOf(
      { initial: { buyerId: shop.ada.id } },
      {
        beforeSave: duringSave(() => {
          editor.set('note', 'Later');
          second = editor.save();
        }),
      },
    );
    const { record } = await editor.save();
    expect((await second).record).toMatchObject({ id: record.id, note: 'Later', version: 2 });
  });
});

describe('starting afresh while a save is under way', () => {
  test.each([
    ['accepted', {}],
    ['refused', { note: 'Theirs' }],
  ])('keeps the next record apart from the one that is %s', async (_, theirs) => {
    const next = await shop.newSale({ note: 'Next' });
    const { editor, now, record, stored } = await openSale({
      beforeSave: duringSave(() => {
        editor.discard(next);
        editor.set('fee', 4);
      }),
    });
    await shop.sales.update(record.id, theirs);
    editor.set('note', 'First');
    await editor.save().catch(() => undefined);
    expect([now().record.id, now().changes, now().message]).toEqual([next.id, { fee: '4.00' }, undefined]);
    await editor.save();
    expect(await stored()).toMatchObject({ note: 'First', fee: null, ...theirs });
    expect(await shop.sales.get(next.id)).toMatchObject({ note: 'Next', fee: '4.00' });
  });

  test('does not write the next new record over the one that is created', async () => {
    const { editor } = editorOf(
      { initial: { buyerId: shop.ada.id } },
      { beforeSave: duringSave(() => editor.discard()) },
    );
    editor.set('note', 'One');
    const { record } = await editor.save();
    editor.set('note', 'Two');
    expect((await editor.save()).created).toBe(true);
    expect((await shop.sales.get(record.id)).note).toBe('One');
  });

  test('shows what was stored, and leaves no change that would take it back', async () => {
    const { editor, now } = await openSale({ beforeSave: duringSave(() => editor.discard()) });
    editor.set('note', 'Sent');
    await editor.save();
    expect([now().shown.note, now().dirty]).toEqual(['Sent', false]);
  });

  test('holds where the input is handed over', async () => {
    const next = await shop.newSale();
    const { editor, now } = await openSale();
    editor.set('note', 'Sent');
    expect(await editor.handOver(() => editor.discard(next))).toBe(true);
    expect([now().record.id, now().dirty]).toEqual([next.id, false]);
  });
});

describe('a colleague’s change', () => {
  test('appears around the input', async () => {
    const { editor, now, record } = await openSale();
    editor.set('note', 'Mine');
    editor.set('items.1.quantity', 5);
    editor.receive(await shop.sales.update(record.id, { fee: 4, items: [{ id: record.items[1].id }] }));
    expect(now().shown).toMatchObject({ note: 'Mine', fee: '4.00', items: [{ quantity: 5 }] });
    expect(now().changes).toEqual({ note: 'Mine', items: [{ id: record.items[1].id, quantity: 5 }] });
  });

  test('waits for an open cell, and is merged by a save that has not heard of it', async () => {
    const { editor, now, lines, record } = await openSale();
    editor.preview(lines.cell(0, 'quantity', 9));
    editor.receive(await shop.sales.update(record.id, { note: 'Theirs' }));
    expect([now().shown.note, now().shown.total]).toEqual([null, '198.00']);
    await shop.sales.update(record.id, { fee: 4 });
    await editor.save();
    expect(now().shown).toMatchObject({ note: 'Theirs', fee: '4.00', total: '198.00' });
  });

  test('is found by a draft that was typed before it', async () => {
    const { editor, now, record } = await openSale();
    editor.set('note', 'Mine');
    const draft = JSON.parse(JSON.stringify({ base: now().base, values: now().values }));
    const newer = await shop.sales.update(record.id, { fee: 4 });
    const later = editorOf({ record: newer, draft });
    expect(later.now().phase).toBe('restored');
    expect((await later.editor.save()).record).toMatchObject({ note: 'Mine', fee: '4.00' });
  });
});

describe('a conflict', () => {
  async function disputed(setting) {
    const opened = await openSale(setting);
    const [first, second] = opened.record.items;
    opened.editor.set('note', 'Mine');
    opened.editor.set('items.1.quantity', 5);
    await shop.sales.update(opened.record.id, {
      note: 'Theirs',
      items: [{ id: first.id }, { id: second.id, quantity: 8 }],
    });
    return opened;
  }

  test('is settled field by field', async () => {
    const settle = jest.fn(async () => ['note']);
    const { editor, record, stored } = await disputed({ settle });
    await editor.save();
    expect(settle.mock.calls[0][0].map(({ path }) => path)).toEqual([
      'note',
      `items.${record.items[1].id}.quantity`,
    ]);
    expect(await stored()).toMatchObject({ note: 'Theirs', items: [{ quantity: 1 }, { quantity: 5 }] });
  });

  test('changes nothing on either side where the user backs out, and is asked about again', async () => {
    const settle = jest.fn(async () => undefined);
    const { editor, now, stored } = await disputed({ settle });
    expect([await editor.save(), await editor.save()]).toEqual([undefined, undefined]);
    expect(settle).toHaveBeenCalledTimes(2);
    expect([now().shown.note, (await stored()).note]).toEqual(['Mine', 'Theirs']);
  });

  test('marks its fields where nobody can be asked, and the next save keeps the input', async () => {
    const { editor, now, stored } = await disputed();
    await expect(editor.save()).rejects.toMatchObject({ status: 409 });
    expect(said(now())).toEqual({
      note: expect.stringContaining('“Theirs”'),
      'items.1.quantity': expect.stringContaining('“8”'),
    });
    await editor.save();
    expect(await stored()).toMatchObject({ note: 'Mine', items: [{ quantity: 1 }, { quantity: 5 }] });
  });

  test('is not decided by a save that was asked for before it showed', async () => {
    let second;
    const { editor, now, stored } = await disputed({
      beforeSave: duringSave(() => {
        editor.set('fee', 4);
        second = editor.save().catch((error) => error);
      }),
    });
    await expect(editor.save()).rejects.toMatchObject({ status: 409 });
    expect(await second).toMatchObject({ status: 409 });
    expect([said(now()).note, now().shown.fee]).toEqual([expect.stringContaining('“Theirs”'), 4]);
    expect((await stored()).note).toBe('Theirs');
  });

  test('over a line that the colleague deleted stops the first save, and the second brings it back', async () => {
    const { editor, now, record, stored } = await openSale();
    editor.set('items.0.quantity', 5);
    await shop.sales.update(record.id, { items: [{ id: record.items[1].id }] });
    await expect(editor.save()).rejects.toMatchObject({ status: 409 });
    expect(now().dirty).toBe(true);
    await editor.save();
    expect(quantities(await stored())).toEqual([2, 5]);
  });
});

describe('a refusal', () => {
  test('by the container’s rules sends nothing, and marks inputs that were left alone', async () => {
    const beforeSave = jest.fn();
    const { editor, now } = editorOf({}, { beforeSave });
    editor.set('fee', -1);
    expect(Object.keys(now().errors)).toEqual(['fee']);
    expect(await editor.save()).toBeUndefined();
    expect(Object.keys(now().errors)).toEqual(['buyerId', 'fee']);
    expect(beforeSave).not.toHaveBeenCalled();
  });

  test('by the server keeps the input, and marks its field until that is changed', async () => {
    await shop.newSale({ code: 'A1' });
    const { editor, now } = await openSale();
    editor.set('code', 'A1');
    await expect(editor.save()).rejects.toMatchObject({ status: 409 });
    editor.set('note', 'Other');
    expect([now().shown.code, Object.keys(now().errors), now().phase]).toEqual(['A1', ['code'], undefined]);
    editor.set('code', 'A2');
    expect([now().errors, now().message]).toEqual([{}, undefined]);
  });

  test('by a hook is shown like the server’s, and discarding ends it', async () => {
    const beforeSave = () => Promise.reject(new Refusal('No', { errors: { note: 'Too rude' } }));
    const { editor, now, record } = await openSale({ beforeSave });
    editor.set('note', 'Hey');
    await expect(editor.save()).rejects.toThrow('No');
    expect([now().message, now().errors]).toEqual(['No', { note: 'Too rude' }]);
    editor.discard();
    expect([now().message, now().shown]).toEqual([undefined, record]);
  });
});

describe('a reference that is given as a bare id', () => {
  const changed = ({ state }) => new Promise((resolve) => state.subscribe(resolve));

  test('gets its label and its copies, in the record and in a line', async () => {
    const { editor, now } = await openSale();
    editor.set('buyerId', shop.bob.id);
    editor.set('items.1.goodId', shop.jam.id);
    await changed(editor);
    expect(now().shown).toMatchObject({
      city: 'Ulm',
      _labels: { buyerId: 'Bob' },
      items: [{ price: '18.00' }, { price: '3.50', _labels: { goodId: 'Jam' } }],
    });
  });

  test('copies again when it is set back, and never over what was typed meanwhile', async () => {
    const { editor } = await openSale();
    editor.set('buyerId', shop.bob.id);
    editor.set('buyerId', shop.ada.id);
    editor.set('items.0.goodId', shop.jam.id);
    editor.set('items.0.price', '1.00');
    const { record } = await editor.save();
    expect([record.city, record.items[0].price]).toEqual(['Bonn', '1.00']);
  });

  test('is copied from where it is set while the save is being checked', async () => {
    const { editor } = await openSale({ validate: duringSave(() => editor.set('buyerId', shop.bob.id)) });
    editor.set('note', 'Rush');
    expect((await editor.save()).record).toMatchObject({ buyerId: shop.bob.id, city: 'Ulm' });
  });

  test('changes nothing where it is the one that is there', async () => {
    const { editor, now } = editorOf({ record: await shop.newSale({ city: 'Kiel' }) });
    editor.set('buyerId', shop.ada.id);
    await editor.resolve();
    expect([now().dirty, now().shown.city]).toEqual([false, 'Kiel']);
  });
});

describe('lines', () => {
  test('are pasted past the end, where a pasted price wins over the copied one', async () => {
    const { editor, lines } = await openSale();
    lines.paste(
      1,
      ['price', 'goodId'],
      [
        ['2', 'Jam'],
        ['', 'Tea'],
      ],
    );
    const { record } = await editor.save();
    expect(record.items.map(({ price }) => price)).toEqual(['18.00', '2.00', '18.00']);
  });

  test('are added by a pick, and a second pick raises the quantity', async () => {
    const { editor, lines } = await openSale();
    lines.remove([0, 1]);
    for (const count of [2, 3]) lines.pick('goods', shop.jam, count);
    expect((await editor.save()).record.items).toMatchObject([{ price: '3.50', quantity: 5 }]);
  });
});
