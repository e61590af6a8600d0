import { buildModel, date, defineContainer, money, reference, text } from '#core';
import { daysOf, latestPeriods } from './periods.js';
import { marksFor } from './scale.js';
import { canSee } from './tile-access.js';

test.each([
  ['2024', 'year', '2024-01-01', '2024-12-31'],
  ['2024-Q4', 'quarter', '2024-10-01', '2024-12-31'],
  ['2024-02', 'month', '2024-02-01', '2024-02-29'],
  ['2024-03-31', 'day', '2024-03-31', '2024-03-31'],
])('the days of %s', (period, bucket, gte, lte) => {
  expect(daysOf(period, bucket)).toEqual({ gte, lte });
});

test('a line has a point for a period without records', () => {
  expect(latestPeriods(['2025-02', '2024-11'], 'month', 12)).toEqual([
    '2024-11',
    '2024-12',
    '2025-01',
    '2025-02',
  ]);
  expect(latestPeriods(['2025-Q1', '1990-Q1'], 'quarter', 2)).toEqual(['2024-Q4', '2025-Q1']);
  expect(latestPeriods([], 'day', 5)).toEqual([]);
});

test.each([
  [
    [120, 370],
    [0, 100, 200, 300, 400],
  ],
  [
    [-30, 45],
    [-40, -20, 0, 20, 40, 60],
  ],
  [[1], [0, 1]],
  [[0], [0, 1]],
])('the axis for %j', (values, marks) => {
  expect(marksFor(values)).toEqual(marks);
});

describe('a tile is absent if it needs anything hidden', () => {
  const shops = defineContainer('shops', { fields: { name: text(), city: text() } });
  const sales = defineContainer('sales', {
    fields: { shopId: reference(shops), day: date(), cost: money() },
  });
  const container = buildModel([sales]).get('sales');
  const reading = (...names) => ({
    level: 'READ',
    fields: Object.fromEntries(names.map((name) => [name, 'READ'])),
  });
  const me = { access: { sales: reading('shopId', 'day'), shops: reading('name') } };

  test.each([
    [{ by: 'day:month', filter: { 'shopId.name': 'A', q: 'x' }, sort: ['day', 'ASC'] }, true],
    [{ sum: 'cost' }, false],
    [{ by: 'shopId.city' }, false],
    [
      {
        sort: [
          ['day', 'ASC'],
          ['cost', 'DESC'],
        ],
      },
      false,
    ],
    [{ filter: { or: [{ day: null }, { not: { cost: 0 } }] } }, false],
  ])('%j', (tile, seen) => {
    expect(canSee(me, { container, filter: {}, ...tile })).toBe(seen);
  });

  test('its container', () => {
    expect(canSee({ access: {} }, { container, filter: {} })).toBe(false);
  });
});
