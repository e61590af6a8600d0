import { rightsFrom, translate } from '#core';
import { base, bills, item } from './bills.fixture.js';
import { stateOf } from './editor-state.js';

function stateWith(values, { fields = {}, record = base, reword = undefined } = {}) {
  const me = { access: { bills: rightsFrom(bills, [{ level: 'EDIT', fields }]) } };
  const user = { me, locale: { locale: 'en' } };
  return stateOf({ container: bills, user, reword }, { record, base: record, values });
}

test('adds up what can be read, and keeps the rest as typed', () => {
  const { shown, errors, valid } = stateWith({ ...base, items: [item(1, 4), item(2, { unread: '2x' })] });
  expect(shown).toMatchObject({
    total: '8.00',
    items: [{ amount: '8.00' }, { amount: null, quantity: { unread: '2x' } }],
  });
  expect([valid, Object.keys(errors)]).toEqual([false, ['items.1.quantity']]);
  expect(translate(errors['items.1.quantity'], 'en')).toBe('Must be a whole number');
});

test('does not take a hidden cell for an empty one', () => {
  expect(stateWith({ ...base, fee: null }).errors).toEqual({ city: 'A delivery has a fee' });
  const { fee, ...record } = base;
  expect(stateWith({ ...record, city: 'Ulm' }, { fields: { fee: 'HIDE' }, record }).valid).toBe(true);
});

test('shows the errors as they are reworded', () => {
  const reword = ({ errors }) => ({ message: Object.keys(errors).join(), errors: {} });
  const { message, errors, valid } = stateWith({ ...base, name: null }, { reword });
  expect([message, errors, valid]).toEqual(['name', {}, false]);
});
