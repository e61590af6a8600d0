import { Controller, Get, Param, Put } from '@nestjs/common';
import { Refusal } from 'kontor/core';
import { InjectSessionRepository, RequireAccess, Route, SessionRepository } from 'kontor/server';
import { customers } from '../customers/customers.container.js';
import { orders } from '../orders/orders.container.js';
import { products } from '../products/products.container.js';
import { type Opened, type Recent, RecentRecords } from './recent-records.js';

/** The recently opened records, for the Ctrl+K palette. */
@Controller('api/recent')
export class RecentController {
  constructor(
    private readonly recent: RecentRecords,
    @InjectSessionRepository(orders) private readonly orderRecords: SessionRepository<typeof orders>,
    @InjectSessionRepository(customers) private readonly customerRecords: SessionRepository<typeof customers>,
    @InjectSessionRepository(products) private readonly productRecords: SessionRepository<typeof products>,
  ) {}

  /** Only ids are remembered, so a record that was deleted or is no longer the user's to see drops out. */
  @Get()
  @Route({ summary: 'The records that you opened last' })
  async list(): Promise<Recent[]> {
    const found = this.recent.opened.map((opened) =>
      this.#read(opened).catch((error: unknown) => {
        if (error instanceof Refusal) return [];
        throw error;
      }),
    );
    return (await Promise.all(found)).flat();
  }

  @Put('orders/:id')
  @RequireAccess(orders, 'READ')
  @Route({ summary: 'Note that you opened an order' })
  order(@Param('id') id: string): Promise<Recent> {
    return this.#remember({ container: 'orders', id: Number(id) });
  }

  @Put('customers/:id')
  @RequireAccess(customers, 'READ')
  @Route({ summary: 'Note that you opened a customer' })
  customer(@Param('id') id: string): Promise<Recent> {
    return this.#remember({ container: 'customers', id });
  }

  @Put('products/:id')
  @RequireAccess(products, 'READ')
  @Route({ summary: 'Note that you opened a product' })
  product(@Param('id') id: string): Promise<Recent> {
    return this.#remember({ container: 'products', id: Number(id) });
  }

  async #remember(opened: Opened): Promise<Recent> {
    const record = await this.#read(opened);
    this.recent.add(opened);
    return record;
  }

  async #read(opened: Opened): Promise<Recent> {
    // A hidden cell is absent, so even a required field may be missing.
    return { ...opened, label: (await this.#label(opened)) ?? String(opened.id) };
  }

  async #label({ container, id }: Opened): Promise<string | undefined> {
    if (container === 'customers') return (await this.customerRecords.get(id)).companyName;
    if (container === 'products') return (await this.productRecords.get(id)).productName;
    const order = await this.orderRecords.get(id);
    return [order.number ?? id, order._labels?.customerId].filter(Boolean).join(' · ');
  }
}
