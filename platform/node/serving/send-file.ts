import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import sirv from 'sirv';
import { sendError } from './local-server.js';

/**
 * Resolves a path to its real path. Returns undefined unless that path is readable, is inside `root`, and has no
 * segment that begins with a dot.
 */
export function resolveInside(root: string, path: string): string | undefined {
  try {
    const real = realpathSync(join(root, path));
    const relativePath = relative(realpathSync(root), real);
    accessSync(real, constants.R_OK);
    return isAbsolute(relativePath) || relativePath.split(sep).some((part) => part.startsWith('.')) ? undefined : real;
  } catch {
    return undefined;
  }
}

/**
 * Returns the `Range` header if it is one simple range. sirv misreads other forms, and a server is allowed to send the
 * whole file instead.
 */
function simpleRange({ headers: { range = '' } }: IncomingMessage): string | undefined {
  const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(range) ?? [];
  return first && (last === '' || Number(last) > Number(first)) ? range : undefined;
}

/** Responds with the file at a path inside `root`, or with a folder's `index.html`. */
export function sendFile(root: string, path: string, request: IncomingMessage, response: ServerResponse): void {
  const file = resolveInside(root, path);
  const stats = file ? statSync(file) : undefined;
  if (file && stats?.isFile()) {
    // sirv would leave escapes such as "%23" undecoded, so it gets a URL that is already parsed.
    const parsed = { raw: '/', pathname: `/${basename(file).replaceAll('%', '%25')}` };
    const sirvRequest = { url: '/', _parsedUrl: parsed, headers: { range: simpleRange(request) } };
    sirv(dirname(file), { dev: true })(sirvRequest as unknown as IncomingMessage, response);
  } else if (!stats?.isDirectory()) sendError(response, 404, 'Not found');
  else if (/(^|\/)$/.test(path)) sendFile(root, `${path}index.html`, request, response);
  // Redirect to add the slash. Without it, the page's relative URLs would resolve from the parent folder.
  else response.writeHead(302, { location: request.url?.replace(/\?|$/, '/$&') }).end();
}
