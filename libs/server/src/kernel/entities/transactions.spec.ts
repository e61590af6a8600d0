import { setTimeout as sleep } from 'node:timers/promises';
import { runAsSystem } from 'kontor/server';
import { QueryFailedError } from 'typeorm';
import { Database } from '../database/database.js';
import { raw } from '../sql/sql.js';
import { Event, orders, Posting, Tag, useLedger, Voucher } from './ledger.fixture.js';

const ledger = useLedger();
const texts = async () =>
  (await ledger.manager.find(Event, { order: { text: 'ASC' } })).map(({ text }) => text);
const add = (text) => ledger.manager.insert(Event, { text });
const refuse = () => Promise.reject(new Error('refused'));

test('an entity that a hook or an action saves rolls back with a refused order', async () => {
  const { admin } = ledger;
  const kept = await admin.post('/api/orders', { note: 'kept' });
  expect(kept.status).toBe(201);
  expect((await admin.post('/api/orders', { note: 'refuse' })).body.message).toBe('Not this one');
  expect((await admin.post(`/api/orders/${kept.body.id}/actions/book`, {})).body.message).toBe('No customer');
  expect(await texts()).toEqual(['kept']);
});

test('of concurrent requests, exactly those that were accepted leave their rows', async () => {
  const notes = Array.from({ length: 60 }, (_, n) => `${['keep', 'refuse', 'plain'][n % 3]}${n}`);
  const answers = await Promise.all(
    notes.map((note) =>
      note.startsWith('plain')
        ? ledger.admin.post(`/api/_events/${note}`)
        : ledger.admin.post('/api/orders', { note }),
    ),
  );
  const accepted = notes.filter((_, n) => answers[n].status === 201);
  expect(accepted).toHaveLength(40);
  expect(await texts()).toEqual(accepted.sort());
});

test('repositories, builders and plain SQL share a transaction, which others see only once it commits', async () => {
  const { app, manager, sql } = ledger;
  const repository = app.repository(orders);
  const work = (end) =>
    runAsSystem(() =>
      repository.transaction(async () => {
        await repository.create({ note: 'a' });
        await manager.transaction((inner) => inner.save(Event, { text: 'b' }));
        await manager
          .createQueryBuilder()
          .insert()
          .into(Event)
          .values({ text: 'c' })
          .useTransaction(true)
          .execute();
        await sql.execute`INSERT INTO events (text, orders) VALUES (${'d'}, 0)`;
        expect(await texts()).toEqual(['a', 'b', 'c', 'd']);
        expect(await app.nest.get(Database).detached(texts)).toEqual([]);
        await end();
      }),
    );
  await expect(work(refuse)).rejects.toThrow('refused');
  expect(await texts()).toEqual([]);
  await work(() => undefined);
  expect(await texts()).toEqual(['a', 'b', 'c', 'd']);
});

test('a container’s write joins a transaction of the manager', async () => {
  const repository = ledger.app.repository(orders);
  await runAsSystem(async () => {
    const before = await repository.count();
    await expect(ledger.manager.transaction(() => repository.create({}).then(refuse))).rejects.toThrow(
      'refused',
    );
    expect(await repository.count()).toBe(before);
  });
});

test('a save with cascades is all or nothing, also where its failure is caught', async () => {
  const { manager } = ledger;
  const bad = () => ({
    code: 'bad',
    tags: [{ name: 'new' }],
    postings: [{ account: '1000' }, { account: null }],
  });
  await expect(manager.save(Voucher, bad())).rejects.toThrow(QueryFailedError);
  await manager.transaction(async () => {
    await expect(manager.save(Voucher, bad())).rejects.toThrow(/null/i);
    await add('after');
  });
  expect(await Promise.all([Voucher, Posting, Tag, Event].map((entity) => manager.count(entity)))).toEqual([
    0, 0, 0, 1,
  ]);
});

test('work that is started together in a transaction undoes only itself', async () => {
  const { manager } = ledger;
  const outcomes = await manager.transaction(() =>
    Promise.allSettled([
      manager.transaction(() =>
        add('undone')
          .then(() => sleep(20))
          .then(refuse),
      ),
      add('a'),
      add('a'),
      texts(),
      sleep(5).then(() => manager.save(Event, { text: 'b' })),
    ]),
  );
  expect(outcomes.map(({ status }) => status === 'fulfilled')).toEqual([false, true, false, true, true]);
  expect(await texts()).toEqual(['a', 'b']);
});

test('a failing transaction that nobody waits for does not take Kontor’s writes with it', async () => {
  const { app, manager } = ledger;
  const database = app.nest.get(Database);
  await database.transaction(async () => {
    manager.transaction(() => sleep(30).then(refuse)).catch(() => undefined);
    await sleep(10);
    await database.query(raw(`INSERT INTO tags VALUES ('kept')`));
  });
  expect(await manager.count(Tag)).toBe(1);
});

test('a branch that runs on after its transaction has failed cannot write', async () => {
  let late;
  const failing = ledger.manager.transaction(() => {
    late = [() => add('late'), () => ledger.manager.save(Event, { text: 'later' })].map((write) =>
      failing.catch(write).catch(({ message }) => message),
    );
    return refuse();
  });
  await expect(failing).rejects.toThrow('refused');
  expect(await Promise.all(late)).toEqual(Array(2).fill(expect.stringContaining('has been rolled back')));
  expect(await texts()).toEqual([]);
});

test('a row that is read with a lock can be changed safely', async () => {
  const { manager } = ledger;
  await add('counter');
  const read = () =>
    manager.findOne(Event, { where: { text: 'counter' }, lock: { mode: 'pessimistic_write' } });
  const count = () =>
    manager.transaction(async () => {
      const event = await read();
      await manager.update(Event, event.id, { orders: event.orders + 1 });
    });
  await Promise.all(Array.from({ length: 30 }, count));
  expect(await manager.findOneBy(Event, { text: 'counter' })).toMatchObject({ orders: 30 });
  await expect(read()).rejects.toThrow('An open transaction is required');
});

test('transactions that deadlock both end, and each counts once', async () => {
  const { manager } = ledger;
  await Promise.all([add('a'), add('b')]);
  const count = (...texts) =>
    manager.transaction(async () => {
      await manager.save(Tag, { name: texts.join() });
      for (const text of texts) {
        await manager.transaction(() => manager.increment(Event, { text }, 'orders', 1));
        await sleep(100);
      }
    });
  await Promise.all([count('a', 'b'), count('b', 'a')]);
  expect([await manager.countBy(Event, { orders: 2 }), await manager.count(Tag)]).toEqual([2, 2]);
});

test('a dry run leaves none of what its hooks wrote', async () => {
  const answer = await ledger.admin.request('POST', '/api/orders/import?dryRun=true', 'note\ntried\n');
  expect([answer.body.created, await texts()]).toEqual([1, []]);
});

test('nothing ends Kontor’s transaction, changes a table or lends a connection', async () => {
  const { manager } = ledger;
  const runner = manager.dataSource.createQueryRunner();
  const attempts = [
    ...[
      'COMMIT',
      '/* x */ end',
      'ROLLBACK',
      'RELEASE job',
      'BEGIN',
      'PRAGMA foreign_keys = OFF',
      'DROP TABLE tags',
    ]
      .concat("INSERT OR ROLLBACK INTO tags VALUES ('x')")
      .map((text) => [() => manager.query(text), 'can only select, insert, update or delete']),
    [() => manager.query('SELECT 1; COMMIT'), 'one SQL statement at a time'],
    [() => runner.startTransaction(), 'Use manager.transaction'],
    [() => runner.commitTransaction(), 'Use manager.transaction'],
    [() => runner.rollbackTransaction(), 'Use manager.transaction'],
    [() => runner.createSchema('other'), 'change tables in a migration'],
    [() => manager.dataSource.synchronize(true), 'nx g kontor:migration'],
    [() => manager.transaction('SERIALIZABLE', texts), 'READ COMMITTED'],
  ];
  const attempted = manager.transaction(async () => {
    await add('undone');
    for (const [attempt, message] of attempts) await expect(runAsSystem(attempt)).rejects.toThrow(message);
    expect(await runner.connect()).toBeUndefined();
    await manager.dataSource.destroy();
    expect(await texts()).toEqual(['undone']);
    await refuse();
  });
  await expect(attempted).rejects.toThrow(/^refused$/);
  expect(await texts()).toEqual([]);
});
