import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '../../../engine/describe.js';

/** `path` is percent-decoded and has no leading slash. None of its segments begins with a dot. */
export type RequestHandler = (path: string, request: IncomingMessage, response: ServerResponse) => void;

export interface LocalServer {
  readonly port: number;
  close(): Promise<void>;
}

/** Any other host name may be a DNS rebinding attack, in which another site points its name at this machine. */
const LOCAL_HOST = /^(([\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

export function sendError(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

function pathOf(url: string): string | undefined {
  try {
    const path = decodeURIComponent(url.split('?')[0]);
    return /^[^/]|^\/\/|\/\.|[\\\0]/.test(path) ? undefined : path.slice(1);
  } catch {
    return undefined;
  }
}

async function listen(server: Server, port: number, tryNextPort: boolean): Promise<void> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    if (!tryNextPort || (error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    await listen(server, port + 1, tryNextPort);
  }
}

/**
 * Starts an HTTP server on loopback only. Port 0 means any free port. With `tryNextPort`, the server tries higher ports
 * while a port is in use.
 */
export async function serveLocally(handle: RequestHandler, port = 0, tryNextPort = false): Promise<LocalServer> {
  const server = createServer((request, response) => {
    const path = pathOf(request.url ?? '');
    try {
      if (!LOCAL_HOST.test(request.headers.host ?? ''))
        sendError(response, 403, 'This server accepts only requests for localhost');
      else if (path === undefined) sendError(response, 404, 'Not found');
      else handle(path, request, response);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else sendError(response, 500, messageOf(error));
    }
  });
  await listen(server, port, tryNextPort);
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
