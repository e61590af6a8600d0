import { combineFilters, filterOf, termsOf } from './terms.js';

describe('a filter as chips', () => {
  it.each([
    [{}],
    [{ discontinued: false, unitsInStock: 0, shippedDate: null, number: { ne: null } }],
    [{ 'customerId.country': ['France', 'Spain'], orderDate: { within: 'thisMonth' } }],
    [{ freight: { gte: '10.00', lte: '20.00' } }],
    [{ journey: { eq: { hours: 1 } }, tags: { eq: ['a', 'b'] } }],
    [{ journey: { gte: { hours: 1 }, lte: { hours: 2 } } }],
    [{ employeeId: { user: 'employeeId' } }],
    [{ or: [{ shipCountry: 'France' }, { total: { gt: '100.00' } }] }],
    [{ and: [{ shipCity: { contains: 'a' } }, { shipCity: { contains: 'b' } }] }],
    [{ not: { status: 'draft' }, q: 'chai' }],
    [{ or: [] }],
    [{ or: [{ a: 1, b: 2 }, { c: 3 }] }],
    [{ or: [{}, { c: 3 }] }],
    [{ freight: { near: 3 }, and: 'nonsense' }],
  ])('keeps %j', (filter) => expect(filterOf(termsOf(filter))).toEqual(filter));

  it('makes one chip of a range, and one of an any-of group', () => {
    expect(termsOf({ total: { gte: 1, lte: 2 }, or: [{ a: 1 }, { b: null }] })).toEqual([
      { anyOf: [{ path: 'total', test: 'between', operand: [1, 2] }] },
      {
        anyOf: [
          { path: 'a', test: 'eq', operand: 1 },
          { path: 'b', test: 'empty' },
        ],
      },
    ]);
  });

  it('leaves out the open end of a range', () => {
    const clause = { path: 'total', test: 'between', operand: [null, 5] } as const;
    expect(filterOf([{ anyOf: [clause] }])).toEqual({ total: { lte: 5 } });
  });

  it('never lets one condition replace another on the same field', () => {
    expect(combineFilters({ a: 1 }, undefined, {}, { a: 2 })).toEqual({ and: [{ a: 1 }, { a: 2 }] });
  });
});
