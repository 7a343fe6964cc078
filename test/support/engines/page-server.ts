import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { serveLocally } from '../../../platform/node/serving/local-server.js';
import { resolveInside, sendFile } from '../../../platform/node/serving/send-file.js';

const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };
const FIRST_SCRIPT = 'first-script.js';

/** Runs in the page. WebDriver has no events, so in every engine the page itself collects what it reports. */
function collectReports() {
  const reports = { errors: [], warnings: [] };
  window.reports = reports;
  addEventListener('error', ({ message }) => reports.errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => reports.errors.push(String(reason)));
  for (const [method, list] of Object.entries({ error: reports.errors, warn: reports.warnings })) {
    const original = console[method];
    console[method] = (...parts) => {
      list.push(parts.join(' '));
      original(...parts);
    };
  }
}

/**
 * Serves `files`, and then the folder `root`. A file is its contents, or a function that returns them or a promise of
 * them. Every HTML page gets `script` before its own scripts, because WebDriver cannot add a script to a new document.
 * `missing` lists the paths that were not found.
 */
export async function servePages({ root, files, headers = {}, script = '' }) {
  const routes = { ...files, [FIRST_SCRIPT]: `(${collectReports})();\n${script}` };
  const missing = [];
  const server = await serveLocally(async (requested, request, response) => {
    const path = requested.replace(/(^|\/)$/, '$1index.html');
    const isPage = path.endsWith('.html');
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const file = root && resolveInside(root, path);
    if (!Object.hasOwn(routes, path)) {
      if (!file && path !== 'favicon.ico') missing.push(path);
      if (!file) return response.writeHead(404).end();
      if (!isPage) return sendFile(root, path, request, response);
    }
    const route = routes[path] ?? readFileSync(file);
    const body = await (typeof route === 'function' ? route() : route);
    response.setHeader('content-type', TYPES[extname(path)] ?? 'application/octet-stream');
    response.end(isPage ? String(body).replace(/<script|$/, `<script src="/${FIRST_SCRIPT}"></script>$&`) : body);
  });
  return { url: `http://127.0.0.1:${server.port}/`, missing, close: server.close };
}
