import { on } from 'kinora';

/** Lists the events of all voices, as in '31 start 4': the number of the step, the event and the voice. */
export function logSounds(world, names = ['start', 'loop', 'end', 'interrupt']) {
  const log = [];
  for (const name of names)
    on(world, 0, `sound${name}`, (own, { target }) => log.push(`${own.tick + 1} ${name} ${target}`));
  return log;
}

/** A route that honours range requests, with or without reporting the whole file's size. */
export const ranged =
  (bytes, tellsSize = true) =>
  (response) => {
    const [, first, last] = /(\d+)-(\d*)/.exec(response.req.headers.range ?? '') ?? [];
    if (first === undefined) return response.end(bytes);
    const part = bytes.subarray(Number(first), last ? Number(last) + 1 : undefined);
    const range = `bytes ${first}-${Number(first) + part.length - 1}/${bytes.length}`;
    return response
      .writeHead(206, { 'content-length': part.length, ...(tellsSize && { 'content-range': range }) })
      .end(part);
  };
