import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Builds the front end in the folder `name`, and gives the function that opens it in place of the demo's. */
export function useOwnFrontEnd(demo, name) {
  const built = mkdtempSync(join(tmpdir(), `kontor-${name}-`));
  beforeAll(() => {
    const config = join(__dirname, '../vite.config.ts');
    const place = [join(__dirname, name), '--base', `/${name}/`, '--outDir', built];
    execFileSync('npx', ['vite', 'build', ...place, '-c', config, '-l', 'error'], {
      env: { ...process.env, NODE_ENV: 'production' },
    });
  });
  afterAll(() => rmSync(built, { recursive: true }));

  return async (path, options = {}) => {
    const page = await demo.open('/api/health', options);
    await page.route(
      ({ pathname }) => !pathname.startsWith('/api/'),
      (route) =>
        route.fulfill({ path: join(built, route.request().url().split(`/${name}/`)[1] ?? 'index.html') }),
    );
    await page.goto(path);
    return page;
  };
}
