import fc from 'fast-check';
import { base, bills, item } from './bills.fixture.js';
import { rebase, withSavedIds } from './rebase.js';
import { changesOf } from './record-changes.js';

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
