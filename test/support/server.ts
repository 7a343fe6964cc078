import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/**
 * A real server on loopback that ends with the test. `routes` has, by path, a file's contents or a function that
 * answers. It may be changed later. Any other path is a 404.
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
/** Promises a length, sends some of it, and then stalls or drops the connection. */
export const partial =
  (length, sent, drops = false) =>
  (response) =>
    response
      .writeHead(200, { 'content-length': length })
      .write(Buffer.alloc(sent), () => drops && setTimeout(() => response.destroy(), 20));
/** Each request gets the next of these, and the last from then on. */
export const inTurn =
  (...routes) =>
  (response, count) => {
    const route = routes[Math.min(count, routes.length - 1)];
    return typeof route === 'function' ? route(response) : response.end(route);
  };

/** A route that answers only when the test says. `response` is kept once it has been asked. */
export function gate() {
  let keep;
  const response = new Promise((resolve) => {
    keep = resolve;
  });
  return Object.assign((given) => keep(given), { response, open: async (body) => (await response).end(body) });
}
