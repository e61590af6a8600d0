import { Body, Controller, ForbiddenException, Get, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { InjectSessionRepository, KontorModule, Public } from 'kontor/server';
import { createScratchDatabase, startTestApp, TestClient } from 'kontor/testing';
import { initialMigration } from '../kernel/migrations/planning/plan-migration.js';
import { customers } from '../kernel/records/trade.fixture.js';

@Controller()
class HostController {
  constructor(@InjectSessionRepository(customers) readonly repository) {}

  @Public()
  @Get('welcome')
  welcome() {
    throw new ForbiddenException('The host’s own error');
  }

  @Post('echo')
  echo(@Body() body) {
    return body;
  }

  @Get('api/reports/count')
  async count() {
    return { count: await this.repository.count() };
  }
}

@Module({ controllers: [HostController] })
class HostModule {}

test('KontorModule drops into an existing Nest application', async () => {
  const scratch = await createScratchDatabase();
  process.env.KONTOR_ADMIN_PASSWORD = 'a long test phrase';
  const kontor = KontorModule.forRoot({
    containers: [customers],
    migrations: [initialMigration([customers])],
    databaseUrl: scratch.url,
  });
  @Module({ imports: [kontor, HostModule] })
  class AppModule {}
  const app = await NestFactory.create(AppModule, { logger: false });
  try {
    await app.listen(0, '127.0.0.1');
    const anonymous = new TestClient(await app.getUrl());
    expect(await anonymous.get('/welcome')).toMatchObject({
      status: 403,
      body: { statusCode: 403, error: 'Forbidden' },
    });
    expect([
      (await anonymous.get('/api/health')).status,
      (await anonymous.get('/api/reports/count')).status,
    ]).toEqual([200, 401]);

    const { headers } = await anonymous.post('/api/auth/login', {
      username: 'admin',
      password: process.env.KONTOR_ADMIN_PASSWORD,
    });
    const admin = new TestClient(anonymous.url, { Cookie: headers.getSetCookie()[0].split(';')[0] });
    await admin.post('/api/customers', { id: 'A', name: 'First' });
    expect((await admin.get('/api/reports/count')).body).toEqual({ count: 1 });
  } finally {
    await app.close();
    await scratch.drop();
  }
});

test('an application’s own routes get their JSON bodies, also outside /api', async () => {
  const app = await startTestApp({ containers: [customers], controllers: [HostController] });
  try {
    expect((await (await app.signInAs([])).post('/echo', { said: 1 })).body).toEqual({ said: 1 });
  } finally {
    await app.close();
  }
});
