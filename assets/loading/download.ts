import type { Connections } from './connections.js';
import type { FileHost } from './file-host.js';
import { Missing, Passing, Unreachable } from './job.js';
import type { Gauge } from './progress-meter.js';

const MEGABYTE = 1024 * 1024;
export const MOST_TEXT_BYTES = 64 * MEGABYTE;
export const MOST_BYTES = 1024 * MEGABYTE;
/** In milliseconds, before the first retry. It doubles with each, up to 16 times this. */
const FIRST_WAIT = 200;

export interface Order {
  readonly url: URL;
  readonly request: RequestInit;
  readonly timeout: number;
  readonly retries: number;
  /** Whether a tag will be tried if no answer comes, so that there is no point in asking again. */
  readonly hasTag: boolean;
  readonly mostBytes: number;
}

export interface Delivery {
  readonly bytes: Uint8Array;
  readonly size: number;
  readonly contentType: string;
}

export function checkSize(size: number, most: number): void {
  if (size > most) throw new RangeError(`it is larger than the limit of ${most / MEGABYTE} MB for a file of its type`);
}

function refusalOf({ status, statusText }: Response): Error {
  const Fault = [404, 410].includes(status) ? Missing : status >= 500 || [408, 429].includes(status) ? Passing : Error;
  return new Fault(`the server answered ${status} ${statusText}`.trim());
}

function join(chunks: readonly Uint8Array[], length: number): Uint8Array {
  if (chunks.length === 1 && chunks[0].buffer.byteLength === length) return chunks[0];
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

async function receive(response: Response, order: Order, gauge: Gauge, alive: () => void): Promise<Delivery> {
  const { headers, status } = response;
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    if (!response.ok) throw refusalOf(response);
    const promised = Number(headers.get('content-length'));
    checkSize(promised, order.mostBytes);
    // The length of a compressed answer is not that of the file.
    if (promised > 0 && !headers.has('content-encoding')) gauge.expect(promised);
    for (;;) {
      alive();
      const chunk = await reader?.read().catch((cause) => {
        throw new Passing(`the connection was lost after ${length} bytes`, { cause });
      });
      if (!chunk?.value) break;
      length += chunk.value.length;
      checkSize(length, order.mostBytes);
      chunks.push(chunk.value);
      gauge.reach(length);
    }
  } catch (error) {
    reader?.cancel().catch(() => {});
    throw error;
  }
  const whole = status === 206 && Number(headers.get('content-range')?.split('/')[1]);
  return { bytes: join(chunks, length), size: whole || length, contentType: headers.get('content-type') ?? '' };
}

/** Fetches a file, and tries again after a fault that may pass. Errors finish "cannot load ...: ". */
export async function download(
  order: Order,
  { host, connections }: { readonly host: FileHost; readonly connections: Connections },
  gauge: Gauge,
  signal: AbortSignal,
): Promise<Delivery> {
  for (let tries = 1; ; tries++) {
    try {
      return await connections.use(signal, order.timeout, async (own, alive) => {
        gauge.begin();
        return receive(await host.fetch(order.url, { ...order.request, signal: own }), order, gauge, alive);
      });
    } catch (error) {
      const mayPass = error instanceof Passing || (error instanceof Unreachable && !order.hasTag);
      if (!mayPass || tries > order.retries || signal.aborted) throw error;
      await new Promise((resolve) => setTimeout(resolve, FIRST_WAIT * 2 ** Math.min(tries - 1, 4)));
    }
  }
}

/** The global `fetch`, with an error that says what to look at. */
export function fetchOverNetwork(url: URL, request: RequestInit): Promise<Response> {
  return fetch(url, request).catch((cause) => {
    const advice =
      url.protocol === 'file:'
        ? 'A page that is opened from disk may not read this type of file. Use a server'
        : 'Is the server running, and does it allow this origin?';
    throw new Unreachable(`it could not be fetched. ${advice}`, { cause });
  });
}
