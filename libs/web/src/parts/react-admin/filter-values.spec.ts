import { withDottedPaths, withNestedPaths, withoutBlanks } from './filter-values.js';

test.each([
  [{ 'customerId.country': 'France' }, { customerId: { country: 'France' } }],
  [{ 'productId.categoryId.id': { in: [1] } }, { productId: { categoryId: { id: { in: [1] } } } }],
  [{ customerId: { ne: null }, 'customerId.city': 'Lyon' }, { customerId: { ne: null, city: 'Lyon' } }],
  [
    { 'customerId.city': 'Lyon', customerId: ['A'] },
    { 'customerId.city': 'Lyon', customerId: ['A'] },
  ],
  [
    { not: { status: 'draft' }, freight: { gte: 1 }, total: {} },
    { not: { status: 'draft' }, freight: { gte: 1 }, total: {} },
  ],
])('%j goes to a form and back unchanged', (filter, values) => {
  expect(withNestedPaths(filter)).toEqual(values);
  expect(withDottedPaths(values)).toEqual(filter);
});

test('an emptied input ends its condition, while "is empty", false and zero stay', () => {
  const before = { shippedDate: null, freight: { ne: null }, status: 'draft' };
  const kept = { shippedDate: null, freight: { ne: null }, discontinued: false, total: 0 };
  const emptied = { status: null, q: '', id: [], customerId: { country: undefined } };
  expect(withoutBlanks({ ...kept, ...emptied }, before)).toEqual(kept);
});
