import { type CreateOf, exact } from 'kontor/core';
import type { customers } from '../customers/customers.container.js';
import type { Order, orders } from '../orders/orders.container.js';
import { SELLERS, SHIPPERS } from './partners.js';
import type { Random } from './random.js';

/** Fixed, so that the seed is the same on every run. */
const FIRST_DAY = Date.parse('2025-01-01');
const DAYS = 715;
const DAY = 86_400_000;
/** January to December: a quiet winter, terraces in summer, and Christmas. */
const SEASON = [6, 6, 8, 9, 11, 12, 11, 8, 9, 11, 14, 17];

const dateOf = (day: number): string => new Date(FIRST_DAY + day * DAY).toISOString().slice(0, 10);

/** Each day as often as it is busy, so that stepping evenly through the list gives seasons and some growth. */
const CALENDAR = Array.from({ length: DAYS }, (_, day) => {
  const date = new Date(FIRST_DAY + day * DAY);
  const isWeekend = date.getUTCDay() % 6 === 0;
  return Array<number>(isWeekend ? 0 : Math.round((SEASON[date.getUTCMonth()] ?? 0) * (1 + day / 2500))).fill(
    day,
  );
}).flat();

function statusOf(random: Random, newer: number): Order['status'] {
  if (newer < 40)
    return (
      (['draft', 'confirmed', 'draft', 'confirmed', 'shipped', 'confirmed', 'cancelled'] as const)[
        newer % 7
      ] ?? 'draft'
    );
  return random.next() < 0.03 ? 'cancelled' : 'shipped';
}

/** Orders from the oldest to the newest, one at a time, so that a million of them need no memory. */
export function* makeOrders(
  random: Random,
  count: number,
  buyers: readonly CreateOf<typeof customers>[],
  productIds: readonly number[],
): Generator<CreateOf<typeof orders>> {
  let numbered = 0;
  for (let index = 0; index < count; index++) {
    const day = CALENDAR[Math.floor(((index + 0.5) / count) * CALENDAR.length)] ?? 0;
    const customer = random.pick(buyers, 1.6);
    const status = statusOf(random, count - 1 - index);
    const chosen = new Set(Array.from({ length: random.between(1, 5) }, () => random.pick(productIds)));
    yield {
      status,
      number: status === 'draft' ? null : `SO-${String(++numbered).padStart(6, '0')}`,
      customerId: customer.id,
      employeeId: random.pick(SELLERS, 1.4),
      orderDate: dateOf(day),
      requiredDate: dateOf(day + 14),
      shippedDate: status === 'shipped' ? dateOf(Math.min(day + random.between(1, 6), DAYS)) : null,
      shipVia: random.between(1, SHIPPERS.length),
      freight: exact(random.between(450, 14_000)).div(100).toFixed(2),
      shipName: customer.companyName,
      shipAddress: customer.address,
      shipCity: customer.city,
      shipPostalCode: customer.postalCode,
      shipCountry: customer.country,
      lines: [...chosen].map((productId) => ({
        productId,
        quantity: random.pick([2, 4, 5, 6, 10, 12, 20, 24, 40], 1.3),
        discount: random.pick(['0', '0.05', '0.10', '0.15'], 3),
      })),
    };
  }
}
