import { Injectable } from '@nestjs/common';
import type { UpdateOf } from 'kontor/core';
import { type ActionCall, type Rules, RulesFor } from 'kontor/server';
import { products } from './products.container.js';

@Injectable()
@RulesFor(products)
export class ProductsService implements Rules<typeof products> {
  receive({ record, input }: ActionCall<typeof products, 'receive'>): UpdateOf<typeof products> {
    return {
      unitsInStock: (record.unitsInStock ?? 0) + input.quantity,
      unitsOnOrder: record.unitsOnOrder && Math.max(record.unitsOnOrder - input.quantity, 0),
    };
  }
}
