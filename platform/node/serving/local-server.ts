import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '../../../engine/describe.js';

/** `path` is decoded and has no first slash. None of its parts begins with a dot. */
export type RequestHandler = (path: string, request: IncomingMessage, response: ServerResponse) => void;

export interface LocalServer {
  readonly port: number;
  close(): Promise<void>;
}

/** Any other name may be a foreign site's, which has been pointed at this machine so that its pages can read ours. */
const LOCAL_HOST = /^(([\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

export function sendError(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

function pathOf(address: string): string | undefined {
  try {
    const path = decodeURIComponent(address.split('?')[0]);
    return /^[^/]|^\/\/|\/\.|[\\\0]/.test(path) ? undefined : path.slice(1);
  } catch {
    return undefined;
  }
}

async function listen(server: Server, port: number, orNext: boolean): Promise<void> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    if (!orNext || (error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    await listen(server, port + 1, orNext);
  }
}

/** Serves this machine alone. Port 0 is any free one, and with `orNext` a busy one gives way to the next. */
export async function serveLocally(answer: RequestHandler, port = 0, orNext = false): Promise<LocalServer> {
  const server = createServer((request, response) => {
    const path = pathOf(request.url ?? '');
    try {
      if (!LOCAL_HOST.test(request.headers.host ?? ''))
        sendError(response, 403, 'This server answers only to localhost');
      else if (path === undefined) sendError(response, 404, 'Not found');
      else answer(path, request, response);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else sendError(response, 500, messageOf(error));
    }
  });
  await listen(server, port, orNext);
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
