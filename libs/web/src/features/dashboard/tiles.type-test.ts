import { choice, date, defineContainer, money, reference, text } from '#core';
import { barTile, figureTile, lineTile, listTile } from './tiles.js';

const shops = defineContainer('shops', { fields: { city: text() } });
const sales = defineContainer('sales', {
  fields: { shopId: reference(shops), day: date(), cost: money(), state: choice(['open', 'paid']) },
});
const title = '';

barTile(sales, {
  title,
  by: 'shopId.city',
  sum: 'cost',
  filter: ({ startOfYear }) => ({ day: { gte: startOfYear } }),
});
lineTile(sales, { title, by: 'day:quarter' });
// @ts-expect-error only numbers add up
figureTile(sales, { title, sum: 'day' });
// @ts-expect-error no such state
figureTile(sales, { title, filter: { state: 'lost' } });
// @ts-expect-error a line goes over periods
lineTile(sales, { title, by: 'state' });
// @ts-expect-error no such column
listTile(sales, { title, columns: ['costs'] });
