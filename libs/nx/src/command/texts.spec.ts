import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { kontorTexts, readTranslation } from '#core';

test('"kontor texts" prints a translation that names every text, and loads as it is', async () => {
  const bin = join(__dirname, '../../../../bin/kontor.js');
  const file = execFileSync(process.execPath, [bin, 'texts'], { encoding: 'utf8' });
  const texts = JSON.parse(/default (\{.*),\n\} satisfies Translation;/s.exec(file)[1] + '}');
  expect(Object.keys(texts).sort()).toEqual(await kontorTexts());
  expect(texts).toMatchObject({ 'Sign in': '', 'Must be at least {min}': '', 'Security log': '' });
  expect((await readTranslation('fr', texts)).size).toBe(0);
});
