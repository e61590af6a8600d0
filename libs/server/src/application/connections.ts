import type { Server } from 'node:http';
import type { Socket } from 'node:net';

/** Keeps connections alive while the server runs, and once it closes, only for as long as they are being answered. */
export function manageConnections(server: Server): void {
  // Longer than clients and proxies keep an idle connection, or a request could meet one that is just closing.
  server.keepAliveTimeout = 65_000;
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));

  const close = server.close.bind(server);
  server.close = (callback) => {
    server.prependListener('request', (_request, response) => response.setHeader('Connection', 'close'));
    // Node closes only those that are idle at this moment, and not those that a browser opened in advance.
    const sweep = setInterval(() => {
      server.closeIdleConnections();
      for (const socket of sockets) if (!socket.bytesRead) socket.destroy();
    }, 50);
    return close(callback).once('close', () => clearInterval(sweep));
  };
}
