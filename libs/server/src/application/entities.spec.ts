import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import {
  column,
  decimalParameter,
  defineFeature,
  entityOf,
  InjectRepository,
  PlainSql,
  runAsSystem,
} from 'kontor/server';
import { createScratchDatabase, startTestApp } from 'kontor/testing';
import {
  BaseEntity,
  BeforeInsert,
  ChildEntity,
  Column,
  Entity,
  EntityManager,
  EntitySchema,
  PrimaryGeneratedColumn,
  TableInheritance,
} from 'typeorm';
import { Event, ledger, orders, Voucher } from '../kernel/entities/ledger.fixture.js';
import { initialMigration, planMigration } from '../kernel/migrations/planning/plan-migration.js';
import { scratchFolder } from '../kernel/migrations/scratch.fixture.js';
import { runCommand } from './run-command.js';

const id = { type: Number, primary: true, generated: true };
const noteWith = (columns, more?) =>
  new EntitySchema({ name: 'Note', tableName: 'notes', columns: { id, ...columns }, ...more });

async function running(application, work) {
  const app = await startTestApp({ containers: [], ...application });
  return work(app.nest.get(EntityManager), app).finally(() => app.close());
}

test('an entity’s table migrates, and keeps its rows', async () => {
  const scratch = await createScratchDatabase();
  const before = {
    entities: [noteWith({ text: { type: String }, cost: { type: 'decimal', scale: 2, precision: 8 } })],
  };
  const after = {
    entities: [
      noteWith({
        title: { type: String, unique: true },
        cost: { type: 'decimal', scale: 4 },
        tags: { type: 'json', default: () => "'[]'" },
        version: { type: Number, version: true },
        createdAt: { type: Date, createDate: true },
      }),
    ],
  };
  const first = initialMigration([], before);
  const second = {
    name: '0002',
    ...planMigration([first], [], { ...after, renames: { 'notes.text': 'title' } }),
  };
  const databaseUrl = scratch.url;
  try {
    await running({ ...before, databaseUrl, migrations: [first] }, (manager) =>
      manager.save('Note', { text: 'a', cost: '1.5' }),
    );
    await expect(
      startTestApp({ containers: [], ...after, databaseUrl, migrations: [first] }),
    ).rejects.toThrow('The definitions differ from the last migration');
    await running({ ...after, databaseUrl, migrations: [first, second] }, async (manager) => {
      expect(await manager.find('Note')).toEqual([
        { id: 1, title: 'a', cost: '1.5000', tags: [], version: 1, createdAt: expect.any(Date) },
      ]);
      await expect(manager.insert('Note', { title: 'a', cost: 0 })).rejects.toThrow(/unique/i);
    });
  } finally {
    await scratch.drop();
  }
});

test('a backup restores the entities’ rows, and their ids go on', async () => {
  const application = {
    ...ledger,
    firstAdmin: false,
    migrations: [initialMigration(ledger.containers, ledger)],
  };
  const source = await createScratchDatabase();
  const target = await createScratchDatabase();
  const file = join(scratchFolder(), 'one.backup');
  const everything = async (manager) => [
    await manager.find(Voucher, { relations: { tags: true, postings: true } }),
    await manager.find(Event, { loadRelationIds: true }),
  ];
  const quiet = jest.spyOn(console, 'log').mockImplementation(() => undefined);
  try {
    const saved = await running({ ...application, databaseUrl: source.url }, async (manager, app) => {
      await runAsSystem(() => app.repository(orders).create({ note: 'first' }));
      const values = {
        amount: '9999999999999999.99',
        paid: true,
        day: '1997-08-02',
        scan: Buffer.from([0, 200]),
      };
      await manager.save(Voucher, {
        code: 'a',
        ...values,
        tags: [{ name: 't' }],
        postings: [{ account: '1' }],
      });
      return everything(manager);
    });
    await runCommand({ ...application, databaseUrl: source.url }, ['backup', file]);
    await runCommand({ ...application, databaseUrl: target.url }, ['restore', file]);
    await running({ ...application, databaseUrl: target.url }, async (manager, app) => {
      expect(await everything(manager)).toEqual(saved);
      expect(await manager.save(Event, { text: 'second' })).toMatchObject({ id: 2 });
      await runAsSystem(() => app.repository(orders).delete(1));
      expect(await manager.find(Event)).toMatchObject([{ text: 'second' }]);
    });
  } finally {
    quiet.mockRestore();
    await Promise.all([source.drop(), target.drop()]);
  }
});

test('a feature has entities and plain tables of its own', async () => {
  class Place {
    @Column() city: string;
  }
  @Entity('visits')
  @TableInheritance({ column: { type: 'varchar', name: 'kind' } })
  class Visit extends BaseEntity {
    @PrimaryGeneratedColumn() id: number;
    @Column(() => Place) place: Place;
    @BeforeInsert() shout() {
      this.place.city = this.place.city.toUpperCase();
    }
  }
  @ChildEntity()
  class Audit extends Visit {
    @Column() passed: boolean;
  }
  @Injectable()
  class Visits {
    constructor(
      @InjectRepository(Visit) readonly repository,
      readonly sql: PlainSql,
    ) {}
  }
  const fees = {
    name: 'fees',
    columns: { id: column.serial(), fee: column.decimal({ precision: 6, scale: 2 }), due: column.boolean() },
    primaryKey: ['id'],
  };
  const features = [
    defineFeature({ name: 'visits', entities: [Visit, Audit], tables: [fees], providers: [Visits] }),
  ];
  const Note = noteWith(
    {},
    { relations: { visit: { type: 'many-to-one', target: () => Visit, onDelete: 'SET NULL' } } },
  );
  const namesFor = (feature?) =>
    initialMigration([], { entities: [Note], features, feature }).tables.map(({ name }) => name);
  expect([namesFor('visits'), namesFor()]).toEqual([['fees', 'visits'], ['notes']]);

  await running({ features, entities: [Note] }, async (manager, app) => {
    const { repository, sql } = app.nest.get(Visits);
    const visit = await Audit.create({ place: { city: 'Bonn' }, passed: true }).save();
    expect(await repository.find()).toEqual([{ id: 1, place: { city: 'BONN' }, passed: true }]);
    await manager.save(Note, { visit });
    await repository.clear();
    expect(await manager.find(Note, { relations: { visit: true } })).toEqual([{ id: 1, visit: null }]);
    const insert = () =>
      sql.query`INSERT INTO fees (fee, due) VALUES (${decimalParameter(1.5, 2)}, ${true}) RETURNING *`;
    expect(await runAsSystem(insert)).toEqual([{ id: 1, fee: '1.50', due: true }]);
  });
});

const toOrders = (options) => ({
  relations: { order: { type: 'many-to-one', target: () => entityOf(orders), ...options } },
});

test.each([
  [
    noteWith({ spot: { type: 'point' } }),
    /^Note\.spot: the type point is not .* Use one of: String, .*decimal/,
  ],
  [noteWith({ spot: { type: Object } }), 'Note.spot: the type Object is not the same'],
  [noteWith({ list: { type: 'text', array: true } }), 'Note.list: the type text[] is not the same'],
  [noteWith({ cost: { type: 'decimal' } }), 'Note.cost: a decimal needs a scale'],
  [noteWith({ cost: { type: 'decimal', scale: 2, precision: 19 } }), 'a precision from that to 18'],
  [
    noteWith({ key: { type: 'uuid', default: () => 'gen_random_uuid()' } }),
    'Note.key: the default gen_random_uuid() is not',
  ],
  [noteWith({ size: { type: Number, default: 'big' } }), 'Note.size: the default must be a whole number'],
  [noteWith({ state: { type: 'enum' } }), 'Note.state: an enum needs its values'],
  [noteWith({}, { checks: [{ expression: 'id > 0' }] }), 'Note: a check or an exclusion is not supported'],
  [noteWith({}, { indices: [{ columns: ['id'], where: 'id > 0' }] }), 'Note: a partial'],
  [noteWith({}, { tableName: 'Orders' }), 'has taken it'],
  [noteWith({}, { tableName: 'kontor_sessions' }), 'kontor_sessions'],
  [noteWith({}, { name: 'orders' }), 'orders: another entity or a container has this name'],
  [noteWith({ id: { type: Number } }), 'does not have a primary column'],
  [noteWith({}, toOrders({ cascade: true })), 'Note.order: a container is read-only here'],
  [noteWith({}, toOrders({ target: 'Lost' })), 'Note#order was not found'],
  [class Plain extends Object {}, 'Plain: this class needs @Entity()'],
  [undefined, 'An entity must be a class with @Entity() or an EntitySchema'],
])('mistake %# stops the start', async (entity, message) => {
  await expect(startTestApp({ containers: ledger.containers, entities: [entity] })).rejects.toThrow(message);
});
