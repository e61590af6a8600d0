import { Injectable } from '@nestjs/common';
import { type CreateOf, Refusal, users } from 'kontor/core';
import { InjectSessionRepository, SessionRepository, withoutPasswordRules } from 'kontor/server';
import { categories } from '../categories/categories.container.js';
import { customers } from '../customers/customers.container.js';
import { employees } from '../employees/employees.container.js';
import { orders } from '../orders/orders.container.js';
import { products } from '../products/products.container.js';
import { shippers } from '../shippers/shippers.container.js';
import { suppliers } from '../suppliers/suppliers.container.js';
import { ACCOUNTS, PASSWORD } from './accounts.js';
import { CATEGORIES, makeProducts } from './catalogue.js';
import { makeOrders } from './orders.js';
import { makeCustomers, makeEmployees, makeSuppliers, SHIPPERS } from './partners.js';
import { Random } from './random.js';

const PORTION = 2000;

/** Fills a new database with the demo's accounts and two years of made-up trade. */
@Injectable()
export class Seed {
  @InjectSessionRepository(users) private readonly users!: SessionRepository<typeof users>;
  @InjectSessionRepository(categories) private readonly categories!: SessionRepository<typeof categories>;
  @InjectSessionRepository(suppliers) private readonly suppliers!: SessionRepository<typeof suppliers>;
  @InjectSessionRepository(shippers) private readonly shippers!: SessionRepository<typeof shippers>;
  @InjectSessionRepository(customers) private readonly customers!: SessionRepository<typeof customers>;
  @InjectSessionRepository(employees) private readonly employees!: SessionRepository<typeof employees>;
  @InjectSessionRepository(products) private readonly products!: SessionRepository<typeof products>;
  @InjectSessionRepository(orders) private readonly orders!: SessionRepository<typeof orders>;

  /** @param setting how many orders to make; with 0, only the accounts */
  async run(setting: string | undefined): Promise<void> {
    const count = Number(setting || 2000);
    if (!Number.isInteger(count) || count < 0)
      throw new Refusal(`DEMO_ORDERS must be a whole number, not "${setting}".`);
    await withoutPasswordRules(() =>
      this.users.createMany(ACCOUNTS.map(({ can, ...user }) => ({ ...user, password: PASSWORD }))),
    );
    if (!count) return;

    const random = new Random(20_260_101);
    const buyers = makeCustomers(random);
    await this.categories.createMany(CATEGORIES);
    await this.shippers.createMany(SHIPPERS.map((shipper, index) => ({ ...shipper, id: index + 1 })));
    await this.customers.createMany(buyers);
    await this.employees.createMany(makeEmployees(random));
    const supplierIds = await this.suppliers.createMany(makeSuppliers(random));
    const productIds = await this.products.createMany(makeProducts(random, supplierIds));

    const portion: CreateOf<typeof orders>[] = [];
    for (const order of makeOrders(random, count, buyers, productIds)) {
      if (portion.push(order) === PORTION) await this.orders.createMany(portion.splice(0));
    }
    await this.orders.createMany(portion);
  }
}
