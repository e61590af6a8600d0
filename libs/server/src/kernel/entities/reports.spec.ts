import { Injectable, Logger } from '@nestjs/common';
import { defineContainer, defineFieldType, integer, users } from 'kontor/core';
import { decimalParameter, entityOf, InjectRepository, runAsSystem } from 'kontor/server';
import { startTestApp } from 'kontor/testing';
import { DataSource, ILike, In, Like, MoreThan, Raw } from 'typeorm';
import { customers, Event, lines, orders, useLedger } from './ledger.fixture.js';

const ledger = useLedger();
const report = (container) => ledger.manager.getRepository(entityOf(container));
const events = () => ledger.manager.getRepository(Event);
const asSystem = (name, work) => test(name, () => runAsSystem(work));

beforeAll(() =>
  runAsSystem(async () => {
    const { app } = ledger;
    await app.repository(customers).createMany([
      { id: 'ALFKI', name: 'Alfreds', vip: true, credit: '9999999999999999.99' },
      { id: 'BONAP', name: 'Bon app', credit: '0.02' },
    ]);
    await app.repository(orders).createMany([
      {
        customerId: 'ALFKI',
        payer: 'BONAP',
        day: '2026-03-31',
        seenAt: '2026-03-31T22:00:00.500Z',
        lines: [
          { amount: '0.10', quantity: 3 },
          { amount: '0.20', quantity: 1 },
        ],
      },
      { customerId: 'ALFKI', lines: [{ amount: '18.10', quantity: 2 }] },
      { customerId: 'BONAP', lines: [{ amount: '5.00', quantity: 1 }] },
    ]);
  }),
);

asSystem('a container’s entity has the values of its records, and their relations', async () => {
  const { _labels, _access, lines: ownLines, ...record } = await ledger.app.repository(orders).get(1);
  expect(await report(orders).findOneBy({ id: 1 })).toEqual(record);
  const relations = { customer: true, payerRecord: true, lines: { order: true } };
  expect(
    await report(orders).findOne({ where: { id: 1 }, relations, order: { lines: { id: 'ASC' } } }),
  ).toMatchObject({
    customerId: 'ALFKI',
    customer: { name: 'Alfreds', vip: true, credit: '9999999999999999.99' },
    payer: 'BONAP',
    payerRecord: { vip: false },
    lines: ownLines.map(({ amount }) => ({ amount, order: { total: '0.30' } })),
  });
  expect((await report(users).find())[0].roles).toEqual(['ADMIN']);
});

asSystem('money is exact in conditions and aggregates', async () => {
  expect(await report(orders).countBy({ total: MoreThan('0.3') })).toBe(2);
  expect(await report(orders).countBy({ lines: { amount: In(['0.1', '5']) } })).toBe(2);
  expect(await report(orders).countBy({ seenAt: '2026-04-01T00:00:00.5+02:00' })).toBe(1);
  expect(await report(orders).sum('total', { customer: { vip: true } })).toBe('18.40');
  expect(await report(orders).maximum('day')).toBe('2026-03-31');
  expect(await report(customers).sum('credit')).toBe('10000000000000000.01');
  expect(await report(lines).sum('quantity')).toBe(7);
});

asSystem('a query builder is exact with decimalParameter', async () => {
  const rows = await report(lines)
    .createQueryBuilder('line')
    .innerJoin('line.order', 'o')
    .innerJoin('o.customer', 'customer')
    .select('customer.credit', 'credit')
    .addSelect('SUM(line.amount * line.quantity)', 'revenue')
    .where('line.amount >= :least', { least: decimalParameter('0.2', 2) })
    .andWhere('line.quantity < :most', { most: 19 })
    .groupBy('customer.credit')
    .orderBy('revenue', 'DESC')
    .getRawMany();
  expect(rows.map(({ credit, revenue }) => [credit, revenue])).toEqual([
    ['9999999999999999.99', '36.40'],
    ['0.02', '5.00'],
  ]);
  const bare = report(orders).createQueryBuilder('o').where('o.total >= :least', { least: 5 });
  await expect(bare.getMany()).rejects.toThrow('decimalParameter(value, scale)');
  await expect(report(orders).sum('total', { total: Raw((total) => `${total} > 5`) })).rejects.toThrow(
    'decimalParameter',
  );
});

asSystem('every write through a container’s entity is refused', async () => {
  const { manager } = ledger;
  const repository = report(orders);
  const order = await repository.findOneBy({ id: 1 });
  const builder = () => manager.createQueryBuilder();
  const writes = [
    () => repository.save(order),
    () => repository.save({ note: 'new' }),
    () => manager.save([order]),
    () => repository.remove(order),
    () => repository.softRemove(order),
    () => repository.insert({ note: 'new' }),
    () => repository.upsert({ id: 1, note: 'new' }, ['id']),
    () => repository.update(1, { note: 'new' }),
    () => repository.increment({ id: 1 }, 'total', 1),
    () => repository.delete(1),
    () => repository.clear(),
    () => repository.query('DELETE FROM orders'),
    () => builder().update('orders').set({ note: 'new' }).execute(),
    () => builder().delete().from('kontor_users').execute(),
    () => builder().relation(entityOf(orders), 'customer').of(1).set('BONAP'),
    () => builder().relation(entityOf(orders), 'lines').of(2).add(1),
  ];
  for (const write of writes)
    await expect(write()).rejects.toThrow(/is read-only\. Write through its SessionRepository/);
  expect(await repository.findOneBy({ id: 1 })).toEqual(order);
});

test('whatever gets past the access rules needs runAsSystem', async () => {
  const { manager, sql } = ledger;
  await events().save({ text: 'a', order: { id: 1 } });
  const builder = () => events().createQueryBuilder('e');
  const from = (table) => manager.createQueryBuilder().select('1', 'one').from(table, 't').getRawMany();
  const reads = [
    () => report(orders).find(),
    () => report(orders).exists(),
    () => report(orders).sum('total'),
    () => sql.query`SELECT 1`,
    () => events().query('SELECT 1'),
    () => manager.sql`SELECT 1`,
    () => manager.dataSource.createQueryRunner().query('SELECT 1'),
    () => events().find({ relations: { order: true } }),
    () => events().find({ relations: { order: true }, relationLoadStrategy: 'query' }),
    () => events().countBy({ order: { total: MoreThan('0') } }),
    () => events().findBy({ id: Raw((id) => `${id} IN (SELECT id FROM orders)`) }),
    () => builder().relation('order').of(1).loadOne(),
    () => builder().leftJoin('orders', 'o', 'o.id = e.id').getMany(),
    () => builder().addFrom(entityOf(orders), 'o').getCount(),
    () =>
      builder()
        .addSelect((sub) => sub.select('MAX(o.total)').from('orders', 'o'), 'most')
        .getRawMany(),
    () => builder().where('EXISTS (select 1 from tags t, /* */ (ORDERS o cross join rates))').getMany(),
    () => builder().where('EXISTS (SELECT 1 FROM tags t JOIN rates r ON (1 = 1), kontor_history)').getMany(),
    () => builder().addCommonTableExpression('SELECT id FROM lines', 'l').getMany(),
    () =>
      builder()
        .update()
        .set({ text: () => '(SELECT MAX(name) FROM customers)' })
        .execute(),
    () => from('kontor_sessions'),
    () => from('(SELECT * FROM "customers")'),
  ];
  for (const read of reads) {
    await expect(read()).rejects.toThrow(
      'gets past the access rules, so it works only inside runAsSystem(…).',
    );
    await runAsSystem(read);
  }

  const logged = jest.spyOn(Logger.prototype, 'error').mockImplementation(() => undefined);
  expect((await ledger.admin.get('/api/_events/orders')).status).toBe(500);
  expect(logged.mock.calls[0][0]).toContain('A query on the container orders gets past the access rules');
  logged.mockRestore();
});

test('an entity works anywhere, whatever its columns, aliases and values are called', async () => {
  const event = await events().save({ text: 'from orders', orders: 2, order: { id: 1 } });
  await events().save({ ...event, order: { id: 2 } });
  const found = await events()
    .createQueryBuilder('orders')
    .addCommonTableExpression('SELECT id, orders FROM events', 'mine')
    .where("orders.text = 'from orders' AND orders.order = 2 AND 1 IS DISTINCT FROM orders.orders")
    .andWhere('orders.id IN (SELECT id FROM mine ORDER BY id, orders)')
    .getMany();
  expect(found).toHaveLength(1);
});

test('a backslash in a pattern takes the next character as it is', async () => {
  await events().insert([{ text: '50% off' }, { text: '500 off' }]);
  expect(await events().findBy({ text: Like('50\\%%') })).toMatchObject([{ text: '50% off' }]);
  expect(await events().countBy({ text: ILike('%\\% OFF') })).toBe(1);
  const own = events().createQueryBuilder('e').where("e.text LIKE :start ESCAPE '!'", { start: '50!%%' });
  expect(await own.getCount()).toBe(1);
});

test('without entities a container can still be injected, and DataSource is left to the host', async () => {
  const minutes = defineFieldType('minutes', integer(), {
    parse: String,
    encode: (value) => parseInt(value),
    decode: (stored) => `${stored} min`,
    schema: { type: 'string' },
    sample: () => '1 min',
  });
  const calls = defineContainer('calls', { fields: { length: minutes() } });
  @Injectable()
  class Report {
    constructor(@InjectRepository(calls) readonly calls) {}
  }
  const app = await startTestApp({ containers: [calls], providers: [Report] });
  try {
    await runAsSystem(async () => {
      await app.repository(calls).createMany([{ length: '9 min' }, { length: '10 min' }]);
      expect(await app.nest.get(Report).calls.findBy({ length: MoreThan('9 min') })).toMatchObject([
        { length: '10 min' },
      ]);
    });
    app.nest.useLogger(false);
    expect(() => app.nest.get(DataSource)).toThrow('does not exist');
  } finally {
    await app.close();
  }
});
