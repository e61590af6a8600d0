import { Controller, Get, Logger, Module } from '@nestjs/common';
import { defineContainer, text } from 'kontor/core';
import { startTestApp } from 'kontor/testing';
import { HiddenRoutes } from './hidden-routes.js';

@Controller('api')
class Own {
  @Get(['notes', 'notes/stats', 'notes/:id/pdf', 'health'])
  read() {
    return { from: 'own' };
  }
}

@Controller('api/notes')
class Imported {
  @Get('late')
  read() {
    return { from: 'imported' };
  }
}

@Module({ controllers: [Imported] })
class ImportedModule {}

test('a route that another hides is named in the log, and no other', async () => {
  const warnings: string[] = [];
  const app = await startTestApp({
    containers: [defineContainer('notes', { fields: { title: text() } })],
    features: [{ name: 'own', controllers: [Own] }],
    imports: [ImportedModule],
  });
  try {
    Logger.overrideLogger({ log() {}, error() {}, warn: (message) => warnings.push(message) });
    app.nest.get(HiddenRoutes).onApplicationBootstrap();
    expect(warnings).toEqual([
      'GET /api/health (Own.read) is never reached: /api/health (HealthController.health) answers first.',
      'GET /api/notes (RecordsController.list) is never reached: /api/notes (Own.read) answers first.',
      'GET /api/notes/late (Imported.read) is never reached: /api/notes/{id} (RecordsController.get) answers first.',
    ]);
    const admin = await app.signInAs('ADMIN');
    for (const path of ['', '/stats', '/1/pdf'])
      expect((await admin.get(`/api/notes${path}`)).body).toEqual({ from: 'own' });
    expect((await admin.get('/api/notes/late')).status).toBe(404);
    expect((await admin.get('/api/health')).body.from).toBeUndefined();
  } finally {
    await app.close();
  }
});
