import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { signIn } from './demo.fixture.js';

/** Builds the front end in a folder beside the journeys. What it returns opens that in place of the demo's, as `admin`. */
export function useFrontEnd(demo, folder) {
  const built = mkdtempSync(join(tmpdir(), `kontor-${folder}-`));
  beforeAll(() => {
    const config = join(__dirname, folder, 'vite.config.ts');
    execFileSync('npx', ['vite', 'build', '-c', config, '--outDir', built, '-l', 'error'], {
      env: { ...process.env, NODE_ENV: 'production' },
    });
  });
  afterAll(() => rmSync(built, { recursive: true }));

  return async (path) => {
    const page = await demo.open('/api/health');
    await page.route(`**/${folder}/**`, (route) =>
      route.fulfill({ path: join(built, route.request().url().split(`/${folder}/`)[1]) }),
    );
    await page.route(
      (url) => url.href.endsWith(path),
      (route) => route.fulfill({ path: join(built, 'index.html') }),
    );
    await page.goto(path);
    await signIn(page, 'admin');
    return page;
  };
}
