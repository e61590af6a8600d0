import { Controller, Get, Injectable, Param, Post } from '@nestjs/common';
import {
  boolean,
  children,
  date,
  defineContainer,
  integer,
  money,
  reference,
  Refusal,
  sum,
  text,
  timestamp,
} from 'kontor/core';
import { entityOf, InjectRepository, PlainSql, RulesFor } from 'kontor/server';
import { startTestApp } from 'kontor/testing';
import {
  Column,
  CreateDateColumn,
  DeleteDateColumn,
  Entity,
  EntityManager,
  EntitySchema,
  Index,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  UpdateDateColumn,
  VersionColumn,
} from 'typeorm';

export const customers = defineContainer('customers', {
  id: text({ max: 20 }),
  fields: { name: text(), vip: boolean({ default: false }), credit: money({ precision: 18 }) },
});
export const lines = defineContainer('lines', {
  fields: { orderId: reference('orders', { required: true }), quantity: integer(), amount: money() },
});
export const orders = defineContainer('orders', {
  fields: {
    customerId: reference(customers),
    payer: reference(customers),
    note: text(),
    day: date(),
    seenAt: timestamp(),
    lines: children(lines),
    total: sum('lines', 'amount'),
  },
  actions: { book: {} },
});

@Entity('events')
export class Event {
  @PrimaryGeneratedColumn() id: number;
  @Column({ unique: true }) text: string;
  /** Called like a container. */
  @Column({ default: 0 }) orders: number;
  @ManyToOne(() => entityOf(orders), { onDelete: 'CASCADE' }) order;
}

@Entity('tags')
export class Tag {
  @PrimaryColumn() name: string;
}

@Entity('vouchers')
export class Voucher {
  @PrimaryGeneratedColumn('uuid') id: string;
  @Index() @Column({ length: 10 }) code: string;
  @Column('decimal', { precision: 18, scale: 2, default: 0 }) amount: string;
  @Column({ default: false }) paid: boolean;
  @Column('date', { nullable: true }) day: string | null;
  @Column({ type: Date, nullable: true }) sentAt: Date | null;
  @Column('jsonb', { default: { list: [] } }) data: unknown;
  @Column('simple-array', { default: '' }) words: string[];
  @Column({ type: 'enum', enum: ['open', 'closed'], default: 'open' }) state: string;
  @Column({ type: 'enum', enum: [1, 2, 10], default: 2 }) rank: number;
  @Column('float', { default: 1 }) weight: number;
  @Column({ nullable: true }) scan: Buffer;
  @CreateDateColumn() createdAt: Date;
  @UpdateDateColumn() updatedAt: Date;
  @DeleteDateColumn() deletedAt: Date | null;
  @VersionColumn() version: number;
  @OneToMany('Posting', 'voucher', { cascade: true }) postings;
  @ManyToMany(() => Tag, { cascade: true }) @JoinTable() tags;
}

export const Posting = new EntitySchema({
  name: 'Posting',
  tableName: 'postings',
  columns: {
    id: { type: Number, primary: true, generated: true },
    account: { type: String, length: 4 },
  },
  relations: {
    voucher: { type: 'many-to-one', target: () => Voucher, inverseSide: 'postings', onDelete: 'CASCADE' },
  },
});

export const Rate = new EntitySchema({
  name: 'Rate',
  tableName: 'rates',
  columns: {
    currency: { type: String, primary: true },
    year: { type: Number, primary: true },
    rate: {
      type: 'decimal',
      scale: 4,
      transformer: { to: (rate) => rate, from: (rate) => rate && Number(rate) },
    },
    updatedAt: { type: Date, updateDate: true },
  },
  relations: { tag: { type: 'many-to-one', target: () => Tag } },
});

@RulesFor(orders)
@Injectable()
class OrderRules {
  constructor(@InjectRepository(Event) readonly events) {}

  async afterCreate({ record }) {
    if (!record.note) return;
    await this.events.save({ text: record.note, order: { id: record.id } });
    if (record.note.startsWith('refuse')) throw new Refusal('Not this one');
  }

  async book({ record }) {
    await this.events.insert({ text: `booked ${record.id}` });
    if (!record.customerId) throw new Refusal('No customer');
  }
}

@Controller('api/_events')
class EventsController {
  constructor(
    readonly manager: EntityManager,
    @InjectRepository(orders) readonly orders,
  ) {}

  @Post(':text')
  add(@Param('text') text: string) {
    return this.manager.save(Event, { text });
  }

  @Get('orders')
  leak() {
    return this.orders.find();
  }
}

export const ledger = {
  containers: [customers, orders, lines],
  entities: [Event, Tag, Voucher, Posting, Rate],
  providers: [OrderRules],
  controllers: [EventsController],
};

/** One application for a spec file. Its own tables are empty before each test. */
export function useLedger() {
  const used = { app: undefined, admin: undefined, manager: undefined, sql: undefined };
  beforeAll(async () => {
    used.app = await startTestApp(ledger);
    used.admin = await used.app.signInAs('ADMIN');
    used.manager = used.app.nest.get(EntityManager);
    used.sql = used.app.nest.get(PlainSql);
  });
  beforeEach(async () => {
    for (const entity of [Event, Posting, Voucher, Rate, Tag]) await used.manager.clear(entity);
  });
  afterAll(() => used.app.close());
  return used;
}
