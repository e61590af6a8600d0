import { Injectable } from '@nestjs/common';
import { defineMessages, Refusal, today } from 'kontor/core';
import {
  type ActionCall,
  InjectSessionRepository,
  type Rules,
  RulesFor,
  runAsSystem,
  SessionRepository,
} from 'kontor/server';
import { products } from '../products/products.container.js';
import { type Order, orders } from './orders.container.js';

const messages = defineMessages({
  noLines: {
    en: 'An order needs at least one line before it can be confirmed.',
    de: 'Ein Auftrag braucht mindestens eine Position, bevor er bestätigt werden kann.',
    ru: 'Чтобы подтвердить заказ, в нём нужна хотя бы одна строка.',
  },
  short: {
    en: 'There is not enough in stock of: {names}.',
    de: 'Der Bestand reicht nicht für: {names}.',
    ru: 'Недостаточно на складе: {names}.',
  },
});

/** What an order's actions do. Kontor has checked the access and the state, and sets the new state and the number. */
@Injectable()
@RulesFor(orders)
export class OrdersService implements Rules<typeof orders> {
  constructor(
    @InjectSessionRepository(products) private readonly stock: SessionRepository<typeof products>,
  ) {}

  async confirm({ record }: ActionCall<typeof orders, 'confirm'>): Promise<void> {
    if (!record.lines.length) throw new Refusal(messages.noLines());
    await this.moveStock(record, -1);
  }

  ship({ record, context }: ActionCall<typeof orders, 'ship'>): { shippedDate: string } {
    return { shippedDate: record.shippedDate ?? today(context) };
  }

  async cancel({ record }: ActionCall<typeof orders, 'cancel'>): Promise<void> {
    await this.moveStock(record, +1);
  }

  /** Sales may not edit stock by hand, so this says that it acts as the system. History still names them. */
  private moveStock({ lines }: Order, direction: 1 | -1): Promise<void> {
    return runAsSystem(async () => {
      const quantities = new Map(lines.map((line) => [line.productId, line.quantity]));
      // Inside an action, what is read stays locked: two orders cannot take the same units.
      const moves = (await this.stock.find({ filter: { id: [...quantities.keys()] } })).map((product) => ({
        product,
        left: (product.unitsInStock ?? 0) + direction * (quantities.get(product.id) ?? 0),
      }));
      const short = moves.filter(({ left }) => left < 0).map(({ product }) => product.productName);
      if (short.length) throw new Refusal(messages.short({ names: short.join(', ') }), { status: 409 });
      for (const { product, left } of moves) await this.stock.update(product.id, { unitsInStock: left });
    });
  }
}
