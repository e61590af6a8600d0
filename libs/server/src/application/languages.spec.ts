import { boolean, defineContainer, defineLanguage, integer, text } from 'kontor/core';
import { startTestApp } from 'kontor/testing';

const tools = defineContainer('tools', {
  fields: {
    name: text(),
    stock: integer({ min: 1, label: { en: 'Stock', fr: 'Réserve', pt: 'Estoque' } }),
    sharp: boolean(),
  },
});
const language = (code, texts) => defineLanguage(code, { texts: async () => ({ default: texts }) });
const start = (languages) => startTestApp({ containers: [tools], languages });
const apps = [];
let admin, otherAdmin;

beforeAll(async () => {
  const french = language('fr', {
    'Must be at least {min}': 'Doit valoir au moins {min}',
    Username: 'Identifiant',
    Enabled: 'Actif',
    Yes: 'Oui',
    No: 'Non',
  });
  const brazilian = language('pt-BR', { 'Must be at least {min}': 'Deve ser no mínimo {min}' });
  apps.push(await start(['en', french, brazilian]), await start(['de', 'fr']));
  [admin, otherAdmin] = await Promise.all(apps.map((app) => app.signInAs('ADMIN')));
});
afterAll(() => Promise.all(apps.map((app) => app.close())));

async function refusal(client, tag) {
  return (await client.request('POST', '/api/tools', { stock: 0 }, { 'Accept-Language': tag })).body;
}

test("a refusal comes in the application's own language, and in English where that has no text", async () => {
  const { message, errors } = await refusal(admin, 'fr-CA, en;q=0.8');
  expect(errors).toEqual({ stock: 'Doit valoir au moins 1' });
  expect(message).toBe(
    (await refusal(admin, 'en')).message.replace(
      /Stock(.*)Must be at least/,
      'Réserve$1Doit valoir au moins',
    ),
  );
  expect((await refusal(admin, 'pt-BR')).message).toMatch(/Estoque.*Deve ser no mínimo 1/);
});

test('each application has its own languages and texts', async () => {
  expect((await refusal(admin, 'de')).errors.stock).toBe('Must be at least 1');
  expect((await refusal(otherAdmin, 'fr')).message).toMatch(/Réserve.*Must be at least 1/);
  expect((await refusal(otherAdmin, 'en')).errors.stock).toMatch(/^Muss/);
});

test('an export has French headers and values, which an import reads back', async () => {
  const headers = { ...admin.headers, 'Accept-Language': 'fr' };
  const send = (path, init) => fetch(`${admin.url}/api${path}`, { headers, ...init });
  const users = await send('/users/export?labels=true&columns=["username","enabled"]');
  expect(await users.text()).toMatch(/^Identifiant,Actif\r\n.*,Oui\r\n/);

  const file = 'Name,Réserve,Sharp\r\nSaw,2,Oui\r\nAxe,3,Non\r\n';
  expect((await send('/tools/import', { method: 'POST', body: Buffer.from(file) })).status).toBe(200);
  const tools = await send('/tools/export?labels=true&columns=["name","stock","sharp"]');
  expect(await tools.text()).toBe(file);
});

test('a fault in a translation stops the start', async () => {
  await expect(start([language('fr', { Usernam: 'Identifiant' })])).rejects.toThrow(
    /"fr" are not valid:\s+"Usernam" is not one of Kontor’s texts/,
  );
});
