import { join } from 'node:path';
import { accessibilityFaults, eventually, signIn, useDemo, userMenu } from './demo.fixture.js';
import { useOwnFrontEnd } from './own-front-end.fixture.js';
import { KEY, useTerminal } from './terminal.fixture.js';

const demo = useDemo({ orders: 5 });
const open = useOwnFrontEnd(demo, 'french');
const terminals = useTerminal(demo, join(__dirname, 'french/terminal.ts'));
const FRENCH = { locale: 'fr-FR' };
const fetched = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name)
      .join(),
  );

test('French is fetched when it is chosen, and is remembered', async () => {
  const page = await open('/products');
  const choice = page.getByLabel('Language');
  await choice.waitFor();
  expect(await choice.getByRole('option').allInnerTexts()).toEqual([
    'English',
    'Deutsch',
    'Français',
    'Português (Brasil)',
  ]);
  expect(await fetched(page)).not.toMatch(/\/(fr|texts\.fr|kontor-texts)-/);
  expect(await accessibilityFaults(page)).toEqual([]);

  await choice.selectOption('fr');
  await page.getByRole('button', { name: 'Se connecter' }).waitFor();
  expect(await fetched(page)).toMatch(/\/fr-/);
  await page.reload();
  await page.getByLabel('Identifiant').waitFor();
  expect(await page.locator('html').getAttribute('lang')).toBe('fr');
});

test("a French browser gets Kontor's texts, labels, messages and numbers in French, and English for the rest", async () => {
  const page = await open('/products', FRENCH);
  const asked = page.waitForRequest(/\/api\/products/);
  await signIn(page, 'admin');
  expect((await asked).headers()['accept-language']).toBe('fr');
  await page.getByText(/^\d+ lignes$/).waitFor();
  await page.getByRole('link', { name: 'Utilisateurs' }).waitFor();
  await page.getByRole('link', { name: 'Roles' }).waitFor();
  await page
    .getByRole('gridcell', { name: /^\d+,\d\d$/ })
    .first()
    .click();
  await page.getByRole('tab', { name: 'Historique' }).waitFor();
  await page.getByRole('tabpanel').getByLabel('Unit price').fill('-1,5');
  await page.getByRole('button', { name: 'Enregistrer' }).click();
  await page.getByText('Doit valoir au moins 0').first().waitFor();
  await userMenu(page).click();
  expect(await page.getByLabel('Langue').inputValue()).toBe('fr');
});

test("an application's own texts and react-admin's take French plurals, and English ones where they are English", async () => {
  const page = await open('/delays', FRENCH);
  await signIn(page, 'admin');
  await eventually(async () =>
    expect(await page.getByText(/Bonjour|en retard|lost/).allInnerTexts()).toEqual([
      'Bonjour',
      '0 commande en retard',
      '1\u202f200 commandes en retard',
      '0 parcels are lost',
    ]),
  );
  await page.getByRole('button', { name: 'Exporter' }).waitFor();
  await page.getByText('Identifiant', { exact: true }).waitFor();
  expect(await page.title()).toBe('Retards · Kontor');
});

test('the terminal speaks French', async () => {
  const terminal = terminals.start('users', { env: { LANG: 'fr_FR.UTF-8' } });
  await terminal.shows('Mot de passe');
  terminal.type('admin', KEY.enter, 'pass', KEY.enter);
  await terminal.shows(/Utilisateurs[^]*Identifiant[^]*Oui/);
});
