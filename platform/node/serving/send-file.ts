import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import sirv from 'sirv';
import { sendError } from './local-server.js';

/** Where a path really leads, if that can be read, is inside `root` and has no part that begins with a dot. */
export function resolveInside(root: string, path: string): string | undefined {
  try {
    const real = realpathSync(join(root, path));
    const way = relative(realpathSync(root), real);
    accessSync(real, constants.R_OK);
    return isAbsolute(way) || way.split(sep).some((part) => part.startsWith('.')) ? undefined : real;
  } catch {
    return undefined;
  }
}

/** sirv misreads any other form of range, and a server is free to send the whole file instead. */
function plainRange({ headers: { range = '' } }: IncomingMessage): string | undefined {
  const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(range) ?? [];
  return first && (last === '' || Number(last) > Number(first)) ? range : undefined;
}

/** Answers with the file at a path in `root`, or with a folder's `index.html`. */
export function sendFile(root: string, path: string, request: IncomingMessage, response: ServerResponse): void {
  const file = resolveInside(root, path);
  const stats = file ? statSync(file) : undefined;
  if (file && stats?.isFile()) {
    // sirv would leave "%23" and the like undecoded, so it is handed the address ready parsed.
    const parsed = { raw: '/', pathname: `/${basename(file).replaceAll('%', '%25')}` };
    const asked = { url: '/', _parsedUrl: parsed, headers: { range: plainRange(request) } };
    sirv(dirname(file), { dev: true })(asked as unknown as IncomingMessage, response);
  } else if (!stats?.isDirectory()) sendError(response, 404, 'Not found');
  else if (/(^|\/)$/.test(path)) sendFile(root, `${path}index.html`, request, response);
  // Without the slash, the page's own addresses would count from the folder above.
  else response.writeHead(302, { location: request.url?.replace(/\?|$/, '/$&') }).end();
}
