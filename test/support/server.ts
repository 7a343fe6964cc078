import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/**
 * Starts a real server on loopback that stops with the test. `routes` maps each path to a file's contents or to a
 * request handler, and may be changed later. Any other path is a 404.
 */
export async function serve(routes = {}, headers = {}) {
  const site = {
    routes,
    requests: [],
    url: '',
    mostAtOnce: 0,
    open: 0,
    asked: () => site.requests.map(({ path }) => path),
  };
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, site.url);
    const path = decodeURIComponent(pathname.slice(1));
    site.mostAtOnce = Math.max(site.mostAtOnce, ++site.open);
    response.on('close', () => site.open--);
    const body = Buffer.concat(await request.toArray()).toString();
    const count = site.requests.filter((earlier) => earlier.path === path).length;
    site.requests.push({ path, search, body, method: request.method, headers: request.headers });
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const route = Object.hasOwn(routes, path) ? routes[path] : answer(404);
    if (typeof route === 'function') route(response, count);
    else response.end(route);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  site.url = `http://127.0.0.1:${server.address().port}/`;
  return site;
}

export const answer =
  (status, body = '', headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(body);
export const typed = (type, body) => answer(200, body, { 'content-type': type });
export const late = (milliseconds, body) => (response) => setTimeout(() => response.end(body), milliseconds);
export const silence = () => {};
/** A route that announces a length, sends part of it, and then stalls or drops the connection. */
export const partial =
  (length, sent, drops = false) =>
  (response) =>
    response
      .writeHead(200, { 'content-length': length })
      .write(Buffer.alloc(sent), () => drops && setTimeout(() => response.destroy(), 20));
/** A route that gives each request the next of these responses, and then repeats the last. */
export const inTurn =
  (...routes) =>
  (response, count) => {
    const route = routes[Math.min(count, routes.length - 1)];
    return typeof route === 'function' ? route(response) : response.end(route);
  };

/** A route that responds only when the test says so. `response` is set once the request has arrived. */
export function gate() {
  let keep;
  const response = new Promise((resolve) => {
    keep = resolve;
  });
  return Object.assign((given) => keep(given), { response, open: async (body) => (await response).end(body) });
}
