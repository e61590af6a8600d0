import { boolean, choice, defineContainer, type Fields, integer, money, reference, text } from '#core';
import fc from 'fast-check';
import { raw } from '../sql/sql.js';
import { KIND, Scratch } from './scratch.fixture.js';

// Each holds the value 1 in its own way, so any can become any other.
const KINDS = [
  (options: object) => text(options),
  (options: object) => text({ max: 9, ...options }),
  (options: object) => integer(options),
  (options: object) => money({ scale: 0, ...options }),
  (options: object) => money({ scale: 0, precision: 18, ...options }),
  (options: object) => choice(['1'], options),
];
const OPTIONS = fc.record({ required: fc.boolean(), unique: fc.boolean(), index: fc.boolean() });

const STATE = fc.record({
  name: fc.constantFrom('things', 'thINgs', 'items'),
  names: fc.shuffledSubarray(['a', 'b', 'c', 'dd'], { minLength: 3, maxLength: 3 }),
  first: fc.tuple(fc.constantFrom(...KINDS), OPTIONS),
  link: fc.tuple(fc.boolean(), OPTIONS),
  flag: fc.option(OPTIONS),
});
type State = typeof STATE extends fc.Arbitrary<infer S> ? S : never;

function containersOf({ name, names: [a = '', b = '', c = ''], first, link, flag }: State) {
  const fields: Fields = {
    [a]: first[0]({ ...first[1], default: '1' }),
    [b]: link[0] ? reference(name, { ...link[1], default: 1 }) : integer({ ...link[1], default: 1 }),
    ...(flag && { [c]: boolean({ ...flag, default: true }) }),
  };
  return [defineContainer(name, { fields })];
}

const SCHEMA = {
  sqlite: `SELECT own.name || ' ' || c.name || ' ' || c.type || c."notnull" AS line FROM sqlite_master own, pragma_table_info(own.name) c
    UNION SELECT own.name || ' ' || k."from" || ' ' || k."table" FROM sqlite_master own, pragma_foreign_key_list(own.name) k
    UNION SELECT sql FROM sqlite_master WHERE type != 'table' ORDER BY 1`,
  postgres: `SELECT concat_ws(' ', table_name, column_name, data_type, numeric_precision, is_nullable, collation_name) AS line
      FROM information_schema.columns WHERE table_schema = 'public'
    UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
    UNION SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f' ORDER BY 1`,
};

test('any run of migrations keeps the values, and ends in the schema that a new database gets', async () => {
  const property = fc.asyncProperty(
    STATE,
    fc.array(STATE, { minLength: 4, maxLength: 4 }),
    async (start, states) => {
      const scratch = await Scratch.with(containersOf(start));
      await scratch.insert(start.name, [
        Object.fromEntries([['id', 1], ...start.names.map((name, index) => [name, ['1', 1, true][index]])]),
      ]);
      let last = start;
      for (const next of states) {
        const kept = next.names.slice(0, last.flag && next.flag ? 3 : 2);
        const fields = kept.map((name, index) => [`${next.name}.${last.names[index]}`, name]);
        await scratch.become(containersOf(next), {
          renames: Object.fromEntries([[last.name, next.name], ...fields]),
          allowDataLoss: true,
        });
        const [record = {}] = await scratch.read(next.name);
        expect(Object.values(record).map(Number)).toEqual(next.flag ? [1, 1, 1, 1] : [1, 1, 1]);
        last = next;
      }
      const fresh = await Scratch.with(containersOf(last));
      expect(await scratch.database.query(raw(SCHEMA[KIND]))).toEqual(
        await fresh.database.query(raw(SCHEMA[KIND])),
      );
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 3, endOnFailure: true });
});
