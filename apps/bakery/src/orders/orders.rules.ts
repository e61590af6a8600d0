import { Injectable } from '@nestjs/common';
import { defineMessages, type RecordOf, Refusal } from 'kontor/core';
import { type Change, InjectRepository, type Rules, RulesFor } from 'kontor/server';
import { Repository } from 'typeorm';
import { orders } from './orders.container.js';
import { OvenSlot } from './oven-slot.entity.js';

const CAPACITY = 100;

const messages = defineMessages({
  full: { en: 'The oven holds {capacity} loaves.', fr: 'Le four contient {capacity} pains.' },
});

@Injectable()
@RulesFor(orders)
export class OrdersRules implements Rules<typeof orders> {
  constructor(@InjectRepository(OvenSlot) private readonly slots: Repository<OvenSlot>) {}

  afterCreate({ record }: Change<typeof orders, undefined>): Promise<void> {
    return this.#reserve(record);
  }

  afterUpdate({ record }: Change<typeof orders>): Promise<void> {
    return this.#reserve(record);
  }

  async #reserve({ id, quantity }: RecordOf<typeof orders>): Promise<void> {
    await this.slots.save({ orderId: id, loaves: quantity });
    // The refusal undoes the slot with the order.
    if (Number(await this.slots.sum('loaves')) > CAPACITY)
      throw new Refusal(messages.full({ capacity: CAPACITY }));
  }
}
