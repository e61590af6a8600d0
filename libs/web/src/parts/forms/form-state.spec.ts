import { rightsFrom } from '#core';
import { base, bills, item } from '../../../../client/src/editing/bills.fixture.js';
import { formStateOf } from './form-state.js';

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
