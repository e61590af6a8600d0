// Checked by `tsc`, not run: each line fails to compile if inference breaks.
import { children, defineContainer, integer, money, reference, sum, text } from '#core';
import {
  Column,
  Entity,
  type EntityManager,
  EntitySchema,
  ManyToOne,
  MoreThan,
  PrimaryColumn,
} from 'typeorm';
import { entityOf } from './container-entities.js';
import { InjectRepository } from './entity-providers.js';
import type { EntityDefinition, EntityOf, ExactRepository, ReadOnlyRepository } from './entity-types.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Assert<T extends true> = T;

const customers = defineContainer('customers', { id: text(), fields: { name: text({ required: true }) } });
const lines = defineContainer('lines', {
  fields: { orderId: reference('orders', { required: true }), quantity: integer(), amount: money() },
});
const orders = defineContainer('orders', {
  fields: {
    customerId: reference(customers, { required: true }),
    payer: reference(customers),
    lines: children(lines),
    total: sum('lines', 'amount'),
  },
});
type Order = EntityOf<typeof orders>;

export type Checks = [
  Assert<Same<Order['total'], string>>,
  Assert<Same<Order['customerId'], string>>,
  Assert<Same<Order['customer']['name'], string>>,
  Assert<Same<Order['payerRecord'], EntityOf<typeof customers> | null>>,
  Assert<Same<Order['lines'][number]['amount'], string | null>>,
  Assert<Same<Order['lines'][number]['order']['id'], number>>,
  Assert<Same<Extract<keyof ReadOnlyRepository<typeof orders>, 'save' | 'update' | 'find'>, 'find'>>,
];

@Entity()
class Payment {
  @PrimaryColumn() id!: number;
  @Column() amount!: string;
  @ManyToOne(() => entityOf(orders)) order!: EntityOf<typeof orders>;
}
const Note = new EntitySchema<{ id: number }>({ name: 'Note', columns: { id: { type: Number } } });
export const entities: EntityDefinition[] = [Payment, Note];

export class Report {
  constructor(
    @InjectRepository(orders) private readonly report: ReadOnlyRepository<typeof orders>,
    @InjectRepository(lines) private readonly ofLines: ReadOnlyRepository<typeof lines>,
    @InjectRepository(Payment) private readonly payments: ExactRepository<Payment>,
  ) {}

  async read(manager: EntityManager): Promise<(string | null | undefined)[]> {
    await this.payments.save({ id: 1, amount: '1.00', order: { id: 1 } });
    await this.ofLines.find({
      where: { order: { total: MoreThan('1') } },
      relations: { order: { customer: true } },
    });
    // @ts-expect-error -- there is no such field
    await this.report.findBy({ totl: '1' });
    const [order] = await this.report.find({
      where: { total: MoreThan('1'), customer: { name: 'A' } },
      relations: { lines: true, payerRecord: true },
      order: { total: 'DESC' },
    });
    return [
      order?.customer.name,
      (await manager.findOneBy(entityOf(orders), { id: 1 }))?.total,
      await this.report.sum('total', { customerId: 'A' }),
      await this.payments.sum('amount'),
    ];
  }
}
