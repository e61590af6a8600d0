// Checked by `tsc`, not run: each line fails to compile if inference breaks.
import {
  children,
  choice,
  computed,
  type CreateOf,
  date,
  defineContainer,
  defineTreeContainer,
  exact,
  type FilterOf,
  grant,
  integer,
  money,
  type RecordOf,
  reference,
  type RowOf,
  type SortOf,
  sum,
  text,
  today,
} from '../index.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Assert<T extends true> = T;

export const shops = defineContainer('shops', {
  id: text({ max: 5 }),
  fields: { name: text({ required: true }), country: text() },
});
export const staff = defineTreeContainer('staff', {
  parent: 'bossId',
  fields: { name: text(), bossId: reference('staff') },
});
export const lines = defineContainer('lines', {
  fields: {
    billId: reference('bills', { required: true }),
    price: money({ required: true }),
    quantity: integer(),
    amount: computed(money(), ['price', 'quantity']),
  },
  compute: { amount: ({ price, quantity }) => exact(price).times(quantity ?? 0) },
});
export const bills = defineContainer('bills', {
  fields: {
    shopId: reference(shops, { required: true }),
    clerkId: reference(staff),
    day: date({ required: true, default: today }),
    status: choice(['open', 'paid'], { default: 'open' }),
    lines: children(lines),
    total: sum('lines', 'amount'),
  },
  states: { field: 'status', freeze: { paid: ['lines'] } },
  actions: { pay: { from: ['open'], to: 'paid' } },
  checks: [({ day }) => day < '2000' && { day: 'Too early' }],
});

type Bill = RecordOf<typeof bills>;
export type Inferred = [
  Assert<Same<Bill['id'], number>>,
  Assert<Same<RecordOf<typeof shops>['id'], string>>,
  Assert<Same<Bill['shopId'], string>>,
  Assert<Same<Bill['clerkId'], number | null>>,
  Assert<Same<Bill['status'], 'open' | 'paid' | null>>,
  Assert<Same<Bill['total'], string>>,
  Assert<Same<Bill['lines'][number]['amount'], string | null>>,
  Assert<Same<RecordOf<typeof staff>['bossId'], number | null>>,
  Assert<Same<'lines' extends keyof RowOf<typeof bills> ? true : false, false>>,
];

export const filters: FilterOf<typeof bills>[] = [
  { shopId: ['A', 'B'], total: { gte: 10, lt: '20.50' }, clerkId: null, q: 'x' },
  { 'shopId.country': { startsWith: 'F' }, 'clerkId.bossId.name': 'Ada' },
  { or: [{ status: 'paid' }, { not: { clerkId: { user: 'staffId' } } }] },
  // @ts-expect-error a misspelt field
  { shopID: 'A' },
  // @ts-expect-error a misspelt field behind a reference to itself
  { 'clerkId.bossId.nome': 'Ada' },
  // @ts-expect-error not one of the choices
  { status: 'lost' },
  // @ts-expect-error a number has no text operators
  { clerkId: { contains: '1' } },
  // @ts-expect-error children are not a filter key
  { lines: [] },
];

export const sorts: SortOf<typeof bills>[] = [
  ['total', 'DESC'],
  [
    ['shopId.name', 'ASC'],
    ['id', 'DESC'],
  ],
  // @ts-expect-error a misspelt field
  ['totl', 'ASC'],
];

export const inputs: CreateOf<typeof bills>[] = [
  { shopId: 'A', lines: [{ price: 1.5 }] },
  // @ts-expect-error a required field without a default is missing
  { day: '2026-01-01' },
  // @ts-expect-error a required field cannot be cleared
  { shopId: null },
];

export const grants = [
  grant(bills, 'READ', {
    rows: { status: 'open' },
    fields: { 'lines.price': 'HIDE' },
    actions: { pay: 'EDIT', print: 'HIDE' },
  }),
  // @ts-expect-error no such field
  grant(bills, 'READ', { fields: { 'lines.prize': 'HIDE' } }),
  // @ts-expect-error no such action
  grant(bills, 'READ', { actions: { refund: 'EDIT' } }),
];

export const mistakes = [
  // @ts-expect-error a misspelt option
  text({ required: true, maks: 3 }),
  // @ts-expect-error the default is not one of the choices
  choice(['a'], { default: 'b' }),
  // @ts-expect-error the label names no field
  defineContainer('a', { fields: { name: text() }, label: 'title' }),
  // @ts-expect-error the sum names no field of the children
  defineContainer('b', { fields: { lines: children(lines), total: sum('lines', 'amont') } }),
  defineContainer('c', {
    fields: { a: integer(), b: integer(), c: computed(integer(), ['a']) },
    // @ts-expect-error a formula reads only its inputs
    compute: { c: ({ b }) => b },
  }),
  defineContainer('d', {
    fields: { s: choice(['x'], { default: 'x' }) },
    states: { field: 's' },
    // @ts-expect-error no such state
    actions: { go: { to: 'y' } },
  }),
];
