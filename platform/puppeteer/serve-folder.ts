import { once } from 'node:events';
import { statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import sirv from 'sirv';

/** A folder that is being served. */
export interface FolderServer {
  /** It ends with a slash. */
  readonly url: string;
  close(): Promise<void>;
}

/** Serves a folder's files to this machine alone, on a free port. Files whose names begin with a dot are left out. */
export async function serveFolder(folder: string): Promise<FolderServer> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`serveFolder: there is no folder at ${resolve(folder)}`);
  }
  const files = sirv(resolve(folder), { dev: true });
  const server = createServer((request, response) => {
    if (/(^|\/|%2f)(\.|%2e)/i.test(request.url?.split('?')[0] ?? '')) response.writeHead(404).end();
    else files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
