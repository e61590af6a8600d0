import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createBuilder } from 'vite';

const { PORT = '3000', HOST = '127.0.0.1' } = process.env;

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return String(port);
}

/** Rebuilds the server when its sources change, and restarts it on a port of its own. */
async function watchServer({ config, httpServer }, port) {
  const builder = await createBuilder({
    configFile: config.configFile,
    logLevel: 'warn',
    build: { watch: {} },
  });
  const { ssr } = builder.environments;
  if (!ssr) throw new Error('The Vite configuration has no "ssr" environment.');
  const watcher = await builder.build(ssr);
  let server;
  watcher.on('event', async ({ code }) => {
    if (code !== 'BUNDLE_END') return;
    if (server?.kill()) await once(server, 'exit');
    server = spawn(process.execPath, ['--enable-source-maps', `${ssr.config.build.outDir}/main.js`], {
      env: { ...process.env, PORT: port, HOST: '127.0.0.1' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    // The address to open is Vite's.
    server.stdout?.on('data', (text) =>
      process.stdout.write(String(text).replaceAll(`:${port}`, `:${PORT}`)),
    );
  });
  process.on('exit', () => server?.kill());
  httpServer?.on('close', () => void watcher.close().then(() => server?.kill()));
}

/** For development: Vite serves the UI on `PORT`, and passes `/api` on to the application's server. */
export function devServer() {
  let port = '';
  return {
    name: 'kontor-dev-server',
    apply: 'serve',
    async config() {
      port = await freePort();
      const proxy = { '/api/': { target: `http://127.0.0.1:${port}` } };
      return { clearScreen: false, server: { host: HOST, port: Number(PORT), strictPort: true, proxy } };
    },
    configureServer: (vite) => watchServer(vite, port),
  };
}
