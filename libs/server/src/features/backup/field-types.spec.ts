import { join } from 'node:path';
import { defineContainer, email, integer, text } from '#core';
import { duration } from '../../../../core/src/fields/own-types.fixture.js';
import { KINDS, open, Scratch, scratchFolder, scratchUrl } from '../../kernel/migrations/scratch.fixture.js';
import { raw } from '../../kernel/sql/sql.js';
import { backUp } from './backup.js';
import { restore } from './restore.js';

const quiet = () => undefined;

test.each(KINDS)('a backup restores into %s without the code of its field types', async (kind) => {
  const source = await Scratch.with([
    defineContainer('calls', { fields: { to: email(), took: duration() } }),
  ]);
  await source.insert('calls', [{ id: 1, to: 'Ann@example.com', took: 'PT1H30M' }]);
  const folder = scratchFolder();
  const file = join(folder, 'calls.backup');
  await backUp(source.url, file, quiet);

  const url = await scratchUrl(kind);
  await restore(url, file, source.migrations, folder, quiet);

  const target = Object.assign(new Scratch(url, await open(url)), { migrations: source.migrations });
  expect(await target.database.query(raw('SELECT to__fold FROM calls'))).toEqual([
    { to__fold: 'ann@example.com' },
  ]);
  await target.become([defineContainer('calls', { fields: { to: text(), took: integer() } })], {
    allowDataLoss: true,
  });
  expect(await target.read('calls')).toEqual([{ id: 1, to: 'Ann@example.com', took: 90 }]);
});
