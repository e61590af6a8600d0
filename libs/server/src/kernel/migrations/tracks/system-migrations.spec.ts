import { createHash } from 'node:crypto';
import { LEDGER_TABLE } from './ledger.js';
import { SYSTEM_MIGRATIONS } from './system-migrations.js';

// Databases in use have these tables as they were on the day that their migration ran. When this test fails,
// undo the change instead of the fingerprint: "Kontor's own tables" in docs/migrations.md says what to do.
const RELEASED = {
  kontor_migrations: '4092f9391570',
  '0001-initial': '30b6312d3fc0',
  '0001-initial kontor_auth': 'd2bbc6ebb748',
  '0001-initial kontor_counters': 'e6aa1a32c256',
  '0001-initial kontor_drafts': '481788e525e8',
  '0001-initial kontor_history': 'a30b17305ef9',
  '0001-initial kontor_passwords': 'eadfa1db2cf4',
  '0001-initial kontor_preferences': '45612ffd38c3',
  '0001-initial kontor_recovery_codes': '302607eb3772',
  '0001-initial kontor_sessions': 'b8743be4d71c',
  '0001-initial kontor_throttle': '758c24d8e8b8',
  '0001-initial kontor_two_step': '5af2235601f2',
  '0001-initial kontor_views': 'dfe25855aad2',
};

const fingerprint = (value) => createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);

test('what a released migration of Kontor creates never changes', () => {
  const found = { [LEDGER_TABLE.name]: fingerprint(LEDGER_TABLE) };
  for (const { name, snapshot, tables = [] } of SYSTEM_MIGRATIONS) {
    found[name] = fingerprint(snapshot);
    for (const table of tables) found[`${name} ${table.name}`] = fingerprint(table);
  }
  expect(found).toEqual(RELEASED);
});
