import { Controller, Get, Injectable, Logger, Module } from '@nestjs/common';
import { defineContainer, roles, text } from 'kontor/core';
import { defineFeature, InjectSessionRepository, runAsSystem } from 'kontor/server';
import { startTestApp } from 'kontor/testing';

@Controller('api')
class Wide {
  @Get([':name', ':name/:part', 'desk/:part'])
  read() {
    return { from: 'imported' };
  }
}

@Module({ controllers: [Wide] })
class WideModule {}

@Injectable()
class Starter {
  found;

  constructor(@InjectSessionRepository(roles) readonly roles) {}

  async onModuleInit() {
    this.found = await runAsSystem(() => this.roles.count());
  }
}

let app;
beforeAll(async () => {
  const quiet = jest.spyOn(Logger.prototype, 'warn').mockImplementation();
  app = await startTestApp({
    containers: [defineContainer('notes', { fields: { title: text() } })],
    imports: [WideModule],
    features: [defineFeature({ name: 'starter', providers: [Starter] })],
  });
  quiet.mockRestore();
});
afterAll(() => app.close());

// Released applications rely on this order.
test.each([
  ['notes', 'Kontor'],
  ['notes/1', 'Kontor'],
  ['notes/export', 'Kontor'],
  ['health', 'Kontor'],
  ['openapi.json', 'Kontor'],
  ['import/template', 'Kontor'],
  ['desk/preferences', 'Kontor'],
  ['reports/1', 'imported'],
  ['auth/me', 'imported'],
  ['auth/tokens', 'imported'],
  ['access/explain', 'imported'],
  ['desk/drafts', 'imported'],
])('beside an imported module with wide routes, /api/%s is answered by: %s', async (path, from) => {
  const admin = await app.signInAs('ADMIN');
  expect((await admin.get(`/api/${path}`)).body?.from ?? 'Kontor').toBe(from);
});

test('a feature starts with the default roles in place', () => {
  expect(app.nest.get(Starter).found).toBe(1);
});
