import { decimalParameter } from 'kontor/server';
import { Any, Between, ILike, In, IsNull, LessThan, MoreThan, MoreThanOrEqual, Not } from 'typeorm';
import { Event, Rate, Tag, useLedger, Voucher } from './ledger.fixture.js';

const ledger = useLedger();
const vouchers = () => ledger.manager.getRepository(Voucher);
const codes = async (where) =>
  (await vouchers().find({ where, order: { code: 'ASC' } })).map(({ code }) => code);

test('every type comes back as it was saved', async () => {
  const values = {
    code: "Ü?'$1",
    amount: '-9999999999999999.99',
    paid: true,
    day: '1997-08-02',
    sentAt: new Date('2026-03-29T01:30:00.123Z'),
    data: { b: [1, 'two', null], a: true },
    words: ['a', 'b c'],
    state: 'closed',
    rank: 10,
    weight: 0.1 + 0.2,
    scan: Buffer.from([0, 255, 39]),
  };
  const { id } = await vouchers().save({ ...values });
  expect(await vouchers().findOneBy({ id })).toMatchObject(values);
  const saved = await vouchers().save({ code: 'text', data: '12' });
  expect([saved.data, (await vouchers().findOneBy({ id: saved.id })).data]).toEqual(['12', '12']);
});

test('defaults, dates and versions are filled in, by save and by insert', async () => {
  const saved = await vouchers().save(vouchers().create({ code: 'a' }));
  const { generatedMaps } = await vouchers().insert([{ code: 'b' }, { code: 'c' }]);
  const filled = {
    amount: '0.00',
    paid: false,
    data: { list: [] },
    words: [],
    state: 'open',
    rank: 2,
    version: 1,
  };
  for (const voucher of [saved, ...generatedMaps]) {
    expect(voucher).toMatchObject({ ...filled, createdAt: expect.any(Date), updatedAt: voucher.createdAt });
    expect(await vouchers().findOneBy({ id: voucher.id, createdAt: voucher.createdAt })).toMatchObject(
      filled,
    );
  }

  const loaded = await vouchers().findOneBy({ id: saved.id });
  await vouchers().save(loaded);
  expect(loaded.version).toBe(1);
  await vouchers().update(saved.id, { updatedAt: new Date(0) });
  const changed = await vouchers().save({ id: saved.id, amount: 1.005 });
  expect(changed.version).toBe(3);
  expect(await vouchers().findOneBy({ id: saved.id, updatedAt: changed.updatedAt })).toMatchObject({
    amount: '1.01',
  });
  expect(changed.updatedAt >= saved.createdAt).toBe(true);

  await vouchers().softRemove(loaded);
  expect(loaded.deletedAt).toBeInstanceOf(Date);
  expect(await codes({})).toEqual(['b', 'c']);
});

test('conditions compare by value', async () => {
  await vouchers().insert([
    { code: 'a', amount: '9.99', day: '2026-01-31', sentAt: new Date('2026-01-01T10:00:00Z'), paid: true },
    {
      code: 'b',
      amount: '10.00',
      day: new Date(2026, 1, 1),
      sentAt: new Date('2026-01-01T12:00:00Z'),
      rank: 10,
    },
    { code: 'c', amount: '-100.10' },
  ]);
  const reused = MoreThanOrEqual('10');
  const cases = [
    [{ amount: '10' }, 'b'],
    [{ amount: reused }, 'b'],
    [{ amount: reused }, 'b'],
    [{ amount: MoreThan('9.995') }, 'b'],
    [{ amount: MoreThanOrEqual('9.991') }, 'b'],
    [{ amount: LessThan('-100.095') }, 'c'],
    [{ amount: '9.994' }, ''],
    [{ amount: LessThan('1e30') }, 'abc'],
    [{ amount: Not(In([9.99, '-100.1'])) }, 'b'],
    [{ amount: Between('0', '9.99') }, 'a'],
    [{ amount: Any(['10.00']) }, 'b'],
    [{ paid: true }, 'a'],
    [{ rank: MoreThan(2) }, 'b'],
    [{ day: MoreThanOrEqual(new Date(2026, 1, 1)) }, 'b'],
    [{ day: IsNull() }, 'c'],
    [{ sentAt: MoreThan(new Date('2026-01-01T11:00:00Z')) }, 'b'],
    [{ sentAt: MoreThan('2026-01-01T13:00:00+02:00') }, 'b'],
    [{ code: ILike('A%') }, 'a'],
  ];
  for (const [where, found] of cases) expect([where, (await codes(where)).join('')]).toEqual([where, found]);
  expect((await vouchers().delete({ amount: MoreThan('9.5') })).affected).toBe(2);
});

test('sums and increments of decimals are exact', async () => {
  expect(await vouchers().sum('amount')).toBeNull();
  await vouchers().insert(Array.from({ length: 11 }, () => ({ code: 'big', amount: '9999999999999999.98' })));
  await vouchers().insert({ code: 'small', amount: '0.10' });
  await vouchers().increment({ code: 'small' }, 'amount', '0.25');
  await vouchers().decrement({ code: 'small' }, 'amount', 0.05);
  await vouchers().update({ code: 'small' }, { rank: 10 });
  expect(await vouchers().sum('amount')).toBe('110000000000000000.08');
  expect(await vouchers().minimum('amount')).toBe('0.30');
  expect(await vouchers().maximum('amount')).toBe('9999999999999999.98');
  expect(await vouchers().average('amount', { code: 'big' })).toBe('9999999999999999.98');
  expect(await vouchers().sum('version')).toBe(15);
  expect(await vouchers().average('weight')).toBe(1);
  expect(await vouchers().average('version')).toBe(1.25);
  await vouchers()
    .createQueryBuilder()
    .update()
    .set({ amount: () => 'amount + :more' })
    .where({ code: 'small' })
    .setParameter('more', decimalParameter('1.7', 2))
    .execute();
  expect(await codes({ amount: '2', rank: 10 })).toEqual(['small']);
});

test.each([
  [{ code: 'much too long' }, 'Voucher.code must be text of up to 10 characters'],
  [{ code: 'a\0' }, 'Voucher.code must be text'],
  [{ amount: 'ten' }, '"ten" is not a decimal number'],
  [{ amount: '1e16' }, 'Voucher.amount must be a number with up to 16 digits before the point'],
  [{ version: 1.5 }, 'Voucher.version must be a whole number'],
  [{ paid: 'false' }, 'Voucher.paid must be true or false'],
  [{ day: '2026-02-30' }, 'Voucher.day must be a day'],
  [{ sentAt: new Date(NaN) }, 'Voucher.sentAt must be a valid Date'],
  [{ state: 'lost' }, "Voucher.state must be one of open, closed, not 'lost'."],
  [{ words: ['a,b'] }, 'Voucher.words must be a list'],
  [{ id: '7' }, 'Voucher.id must be a UUID'],
])('%j is refused on both databases', async (values, message) => {
  await expect(vouchers().save({ code: 'ok', ...values })).rejects.toThrow(message);
});

test('relations are saved, loaded, paged and removed', async () => {
  const make = (code) => ({ code, postings: [{ account: '1' }, { account: '2' }], tags: [{ name: code }] });
  const [a] = await vouchers().save(['a', 'b', 'c'].map(make));
  await vouchers().save({ id: a.id, tags: [{ name: 'b' }, { name: 'c' }] });
  for (const relationLoadStrategy of ['join', 'query']) {
    const relations = { postings: true, tags: true };
    const [page, count] = await vouchers().findAndCount({
      relations,
      relationLoadStrategy,
      order: { amount: 'ASC', code: 'DESC' },
      skip: 1,
    });
    expect([count, ...page.map(({ code, postings, tags }) => [code, postings.length, tags.length])]).toEqual([
      3,
      ['b', 2, 1],
      ['a', 2, 2],
    ]);
  }
  expect(await codes({ tags: { name: 'c' } })).toEqual(['a', 'c']);
  await vouchers().remove(a);
  expect(await codes({ tags: { name: 'c' } })).toEqual(['c']);
});

test('upserts, generated ids, transformers and keys of several columns work alike', async () => {
  const { manager } = ledger;
  const { identifiers } = await manager.insert(Event, [{ text: 'a' }, { text: 'b' }]);
  const upserted = await manager.upsert(Event, { text: 'a', orders: 5 }, ['text']);
  expect(upserted.identifiers).toEqual([identifiers[0]]);
  expect(await manager.findOneBy(Event, identifiers[1])).toMatchObject({ text: 'b' });

  await manager.save(Tag, { name: 't' });
  await manager.insert(Rate, { currency: 'USD', year: 2025, rate: 1, updatedAt: new Date(0) });
  const rates = [2025, 2026].map((year) => ({ currency: 'USD', year, rate: 1.0825, tag: { name: 't' } }));
  await manager.upsert(Rate, rates, ['currency', 'year']);
  expect(
    await manager.count(Rate, {
      where: { rate: 1.0825, updatedAt: MoreThan(new Date(1)) },
      relations: { tag: true },
    }),
  ).toBe(2);
  expect(await manager.sum(Rate, 'rate')).toBe(2.165);
});
