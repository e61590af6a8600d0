import { startTestApp } from 'kontor/testing';
import { application } from './app.js';

const PUBLIC = ['GET /api/health', 'POST /api/auth/login', 'POST /api/auth/logout'];

it('answers on no route without sign-in, except the public ones', async () => {
  process.env.DEMO_ORDERS = '0';
  const app = await startTestApp(application);
  try {
    const routes = app.nest
      .getHttpAdapter()
      .getInstance()
      .router.stack.flatMap(({ route }) =>
        route ? Object.keys(route.methods).map((method) => [method.toUpperCase(), route.path]) : [],
      );
    expect(routes).toEqual(
      expect.arrayContaining([
        ['GET', '/api/orders'],
        ['GET', '/api/recent'],
        ['POST', '/api/auth/tokens'],
      ]),
    );
    const open = [];
    for (const [method, path] of routes) {
      const { status } = await app.anonymous.request(
        method,
        path.replace(/[:*]\w+/g, '1'),
        method === 'GET' ? undefined : {},
      );
      if (status !== 401) open.push(`${method} ${path}`);
    }
    expect(open.sort()).toEqual(PUBLIC);
  } finally {
    await app.close();
  }
});
