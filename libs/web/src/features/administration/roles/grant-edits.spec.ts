import fc from 'fast-check';
import {
  buildModel,
  containerOf,
  defineContainer,
  grantProblem,
  integer,
  LEVELS,
  partNames,
  text,
} from '#core';
import { grantsOn, PART_KINDS, withGrants, withLevel, withParts } from './grant-edits.js';

const model = buildModel([
  defineContainer('orders', { fields: { name: text(), freight: integer() }, actions: { ship: {} } }),
]);
const orders = containerOf(model, 'orders');
const at = (level, parts = {}) => ({ container: 'orders', level, ...parts });

it('never uncovers a hidden field by changing the whole grant', () => {
  const hidden = { fields: { freight: 'HIDE' } };
  expect(withLevel(orders, withLevel(orders, at('READ', hidden), 'HIDE'), 'EDIT')).toEqual(
    at('EDIT', hidden),
  );
});

it('allows on a READ grant only the application’s own actions and those that read', () => {
  expect(withParts(orders, at('READ'), 'actions', partNames(orders, 'actions'), 'EDIT')).toEqual(
    at('READ', { actions: { ship: 'EDIT' } }),
  );
});

it('stores nothing for a container that is plainly hidden', () => {
  expect(withGrants([at('READ')], 'orders', grantsOn([], 'orders'))).toEqual([]);
});

it('gives a grant that the server accepts, after any clicks', () => {
  const parts = PART_KINDS.flatMap((kind) => partNames(orders, kind).map((name) => ({ kind, name })));
  const clicks = fc.array(
    fc.tuple(fc.option(fc.constantFrom(...parts), { freq: 3 }), fc.constantFrom(...LEVELS)),
  );
  fc.assert(
    fc.property(clicks, (made) => {
      const grant = made.reduce(
        (before, [part, level]) =>
          part ? withParts(orders, before, part.kind, [part.name], level) : withLevel(orders, before, level),
        at('HIDE'),
      );
      expect(grantProblem(model, grant)).toBeUndefined();
    }),
    { seed: 1, numRuns: 300 },
  );
});
