import { buildModel, containerOf, date, defineContainer, money } from '#core';
import { bucketRange, groupsOf } from './groups.js';

const sales = containerOf(
  buildModel([defineContainer('sales', { fields: { day: date(), price: money(), total: money() } })]),
  'sales',
);
const rows = (key, values) =>
  values.map(([value, total]) => ({ group: { [key]: value }, count: 1, sum: { total } }));
const labels = (key, values, sort = []) =>
  groupsOf(sales, key, rows(key, values), sort, { locale: 'en', timeZone: 'America/Santiago' }).map(
    ({ label }) => label,
  );

describe('groups', () => {
  it.each([
    ['1997', '1997-01-01', '1997-12-31'],
    ['1997-Q3', '1997-07-01', '1997-09-30'],
    ['1996-02', '1996-02-01', '1996-02-29'],
    ['9999-12', '9999-12-01', '9999-12-31'],
    ['1997-08-02', '1997-08-02', '1997-08-02'],
  ])('finds the days of %s', (bucket, gte, lte) => expect(bucketRange(bucket)).toEqual({ gte, lte }));

  it('orders numbers as numbers, with the empty group last in both directions', () => {
    const prices = [
      ['100.00', '1'],
      [null, '1'],
      ['9.50', '1'],
      ['18.00', '1'],
    ];
    expect(labels('price', prices)).toEqual(['9.50', '18.00', '100.00', '']);
    expect(labels('price', prices, [['price', 'DESC']])).toEqual(['100.00', '18.00', '9.50', '']);
  });

  it('orders by subtotal when the table is sorted by that column, and keeps a month in any zone', () => {
    const months = [
      ['1997-08', '9.00'],
      ['1997-09', '10.00'],
    ];
    expect(labels('day:month', months, [['total', 'DESC']])).toEqual(['September 1997', 'August 1997']);
  });
});
