import type { ConnectionPool } from './connection-pool.js';
import type { FileHost } from './file-host.js';
import { NotFoundError, TransientError, UnreachableError } from './job.js';
import type { ProgressTask } from './progress-meter.js';

const MEGABYTE = 1024 * 1024;
export const MAX_TEXT_BYTES = 64 * MEGABYTE;
export const MAX_BYTES = 1024 * MEGABYTE;
/** In milliseconds, before the first retry. It doubles with each, up to 16 times this. */
const FIRST_WAIT = 200;

export interface DownloadRequest {
  readonly url: URL;
  readonly request: RequestInit;
  readonly timeout: number;
  readonly retries: number;
  /** Whether a tag will be tried if no answer comes, so that there is no point in asking again. */
  readonly hasTagFallback: boolean;
  readonly maxBytes: number;
}

export interface DownloadResult {
  readonly bytes: Uint8Array;
  readonly size: number;
  readonly contentType: string;
}

export function checkSize(size: number, most: number): void {
  if (size > most) throw new RangeError(`it is larger than the limit of ${most / MEGABYTE} MB for a file of its type`);
}

function refusalOf({ status, statusText }: Response): Error {
  const Fault = [404, 410].includes(status)
    ? NotFoundError
    : status >= 500 || [408, 429].includes(status)
      ? TransientError
      : Error;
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

async function receive(
  response: Response,
  order: DownloadRequest,
  gauge: ProgressTask,
  alive: () => void,
): Promise<DownloadResult> {
  const { headers, status } = response;
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    if (!response.ok) throw refusalOf(response);
    const promised = Number(headers.get('content-length'));
    checkSize(promised, order.maxBytes);
    // The length of a compressed answer is not that of the file.
    if (promised > 0 && !headers.has('content-encoding')) gauge.setSize(promised);
    for (;;) {
      alive();
      const chunk = await reader?.read().catch((cause) => {
        throw new TransientError(`the connection was lost after ${length} bytes`, { cause });
      });
      if (!chunk?.value) break;
      length += chunk.value.length;
      checkSize(length, order.maxBytes);
      chunks.push(chunk.value);
      gauge.advanceTo(length);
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
  order: DownloadRequest,
  { host, connections }: { readonly host: FileHost; readonly connections: ConnectionPool },
  gauge: ProgressTask,
  signal: AbortSignal,
): Promise<DownloadResult> {
  for (let tries = 1; ; tries++) {
    try {
      return await connections.run(signal, order.timeout, async (own, alive) => {
        gauge.begin();
        return receive(await host.fetch(order.url, { ...order.request, signal: own }), order, gauge, alive);
      });
    } catch (error) {
      const mayPass = error instanceof TransientError || (error instanceof UnreachableError && !order.hasTagFallback);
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
    throw new UnreachableError(`it could not be fetched. ${advice}`, { cause });
  });
}
