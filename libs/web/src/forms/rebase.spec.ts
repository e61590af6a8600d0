import fc from 'fast-check';
import {
  buildModel,
  children,
  computed,
  containerOf,
  defineContainer,
  exact,
  integer,
  money,
  reference,
  rightsFrom,
  sum,
  text,
} from '#core';
import { formStateOf } from './form-state.js';
import { rebase, withSavedIds } from './rebase.js';
import { changesOf } from './record-changes.js';

const items = defineContainer('items', {
  fields: {
    billId: reference('bills', { required: true }),
    price: money({ required: true }),
    quantity: integer({ required: true, min: 1 }),
    amount: computed(money(), ['price', 'quantity']),
  },
  compute: { amount: ({ price, quantity }) => exact(price).times(quantity) },
});
const definition = defineContainer('bills', {
  fields: {
    name: text({ required: true }),
    city: text(),
    fee: money(),
    items: children(items),
    total: sum('items', 'amount'),
  },
  checks: [({ city, fee }) => city !== null && !fee && { city: 'A delivery has a fee' }],
});
const bills = containerOf(buildModel([definition]), 'bills');

const item = (id, quantity) => ({ id, version: 1, price: '2.00', quantity });
const base = { id: 1, version: 1, name: 'A', city: 'Bonn', fee: '5.00', items: [item(1, 1), item(2, 2)] };
const changes = (from, to) => changesOf(bills, from, to, () => true);

describe('what a save sends', () => {
  test('is only what differs, however it is spelt', () => {
    expect(changes(base, { ...base, fee: 5, city: '', total: '9.99' })).toEqual({ city: null });
  });

  test('names untouched lines by id, and leaves out a deleted one', () => {
    const lines = [item(2, 2), { _key: 1, price: '1', quantity: 3 }];
    expect(changes(base, { ...base, items: lines })).toEqual({
      items: [{ id: 2 }, { price: '1.00', quantity: 3 }],
    });
  });
});

describe('moving input onto a newer record', () => {
  test('keeps both sides where they changed different things', () => {
    const yours = { ...base, name: 'B', items: [item(1, 5), { price: '3.00', quantity: 1 }] };
    const theirs = { ...base, version: 2, city: 'Ulm', items: [item(1, 1), item(2, 2), item(3, 3)] };
    const { values, conflicts } = rebase(bills, { base, yours, theirs });
    expect(conflicts).toEqual([]);
    expect(changes(theirs, values)).toEqual({
      name: 'B',
      items: [{ id: 1, quantity: 5 }, { id: 3 }, { price: '3.00', quantity: 1 }],
    });
  });

  test('finds each kind of conflict, and keeps the input unless told otherwise', () => {
    const yours = { ...base, name: 'B', items: [item(1, 5)] };
    const theirs = { ...base, version: 2, name: 'C', items: [item(2, 9)] };
    const { values, conflicts } = rebase(bills, { base, yours, theirs });
    const paths = conflicts.map(({ path }) => path);
    expect(paths).toEqual(['name', 'items.2', 'items.1']);
    expect(changes(theirs, values)).toEqual({ name: 'B', items: [{ price: '2.00', quantity: 5 }] });
    expect(changes(theirs, rebase(bills, { base, yours, theirs }, paths).values)).toEqual({});
  });

  test('changes nothing where one side did nothing', () => {
    const lines = fc
      .subarray([1, 2])
      .chain((ids) => fc.tuple(...ids.map((id) => fc.integer({ min: 1, max: 3 }).map((n) => item(id, n)))));
    const edits = fc.record({
      name: fc.constantFrom('A', 'B'),
      fee: fc.constantFrom('5.00', null),
      items: lines,
    });
    fc.assert(
      fc.property(edits, (edit) => {
        const edited = { ...base, ...edit };
        for (const sides of [
          { yours: edited, theirs: base },
          { yours: base, theirs: edited },
          { yours: edited, theirs: edited },
        ]) {
          const { values, conflicts } = rebase(bills, { base, ...sides });
          expect([conflicts, changes(edited, values)]).toEqual([[], {}]);
        }
      }),
      { seed: 1 },
    );
  });

  test('does not add a line twice when the user types on during its save', () => {
    const sent = { ...base, items: [...base.items, { _key: 7, price: '2.00', quantity: 3 }] };
    const typed = { ...base, items: [...base.items, { _key: 7, price: '2.00', quantity: 30 }] };
    const saved = { ...base, version: 2, items: [...base.items, item(3, 3)] };
    const [before, yours] = [sent, typed].map((values) => withSavedIds(bills, values, sent, saved));
    expect(changes(saved, rebase(bills, { base: before, yours, theirs: saved }).values)).toEqual({
      items: [{ id: 1 }, { id: 2 }, { id: 3, quantity: 30 }],
    });
  });
});

describe('the state of a form', () => {
  const stateOf = (values, { fields = {}, record = base, errorProcessor = undefined } = {}) => {
    const me = { access: { bills: rightsFrom(bills, [{ level: 'EDIT', fields }]) } };
    const locale = { locale: 'en', say: (phrase) => phrase.en ?? phrase };
    return formStateOf({ container: bills, me, locale, errorProcessor } as never, {
      record,
      base: record,
      values,
    });
  };

  test('adds up what can be read, and keeps the rest as typed', () => {
    const { shown, errors, valid } = stateOf({ ...base, items: [item(1, 4), item(2, { unread: '2x' })] });
    expect(shown).toMatchObject({
      total: '8.00',
      items: [{ amount: '8.00' }, { amount: null, quantity: { unread: '2x' } }],
    });
    expect([valid, errors]).toEqual([false, { 'items.1.quantity': 'Must be a whole number' }]);
  });

  test('does not take a hidden cell for an empty one', () => {
    expect(stateOf({ ...base, fee: null }).errors).toEqual({ city: 'A delivery has a fee' });
    const { fee, ...record } = base;
    expect(
      stateOf({ ...record, city: 'Ulm' }, { fields: { fee: 'HIDE' }, record: record as never }).valid,
    ).toBe(true);
  });

  test('shows what the error processor makes of the errors', () => {
    const errorProcessor = (({ errors }) => ({ message: Object.keys(errors).join(), errors: {} })) as never;
    expect(stateOf({ ...base, name: null }, { errorProcessor })).toMatchObject({
      message: 'name',
      errors: {},
      valid: false,
    });
  });
});
