import type { ConnectionPool } from './connection-pool.js';
import type { FileHost } from './file-host.js';
import { NotFoundError, TransientError, UnreachableError } from './job.js';
import type { ProgressTask } from './progress-meter.js';

const MEGABYTE = 1024 * 1024;
export const MAX_TEXT_BYTES = 64 * MEGABYTE;
export const MAX_BYTES = 1024 * MEGABYTE;
/**
 * Exponential backoff: the delay before the first retry, in milliseconds. It doubles each time, up to 16 times this.
 */
const FIRST_RETRY_DELAY = 200;

export interface DownloadOptions {
  readonly url: URL;
  readonly request: RequestInit;
  readonly timeout: number;
  readonly retries: number;
  /** Whether an HTML element will be tried if the server is unreachable. In that case the fetch is not retried. */
  readonly hasTagFallback: boolean;
  readonly maxBytes: number;
}

export interface DownloadResult {
  readonly bytes: Uint8Array;
  /** The size of the whole file. For a range request it may be larger than `bytes`. */
  readonly size: number;
  readonly contentType: string;
}

export function checkSize(size: number, limit: number): void {
  if (size > limit)
    throw new RangeError(`it is larger than the limit of ${limit / MEGABYTE} MB for a file of its type`);
}

function httpError({ status, statusText }: Response): Error {
  const ErrorClass = [404, 410].includes(status)
    ? NotFoundError
    : status >= 500 || [408, 429].includes(status)
      ? TransientError
      : Error;
  return new ErrorClass(`the server answered ${status} ${statusText}`.trim());
}

function concatenate(chunks: readonly Uint8Array[], length: number): Uint8Array {
  if (chunks.length === 1 && chunks[0].buffer.byteLength === length) return chunks[0];
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

async function receive(
  response: Response,
  options: DownloadOptions,
  task: ProgressTask,
  resetTimeout: () => void,
): Promise<DownloadResult> {
  const { headers, status } = response;
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    if (!response.ok) throw httpError(response);
    const contentLength = Number(headers.get('content-length'));
    checkSize(contentLength, options.maxBytes);
    // The Content-Length of a compressed response is not the size of the file.
    if (contentLength > 0 && !headers.has('content-encoding')) task.setSize(contentLength);
    for (;;) {
      resetTimeout();
      const chunk = await reader?.read().catch((cause) => {
        throw new TransientError(`the connection was lost after ${length} bytes`, { cause });
      });
      if (!chunk?.value) break;
      length += chunk.value.length;
      checkSize(length, options.maxBytes);
      chunks.push(chunk.value);
      task.advanceTo(length);
    }
  } catch (error) {
    reader?.cancel().catch(() => {});
    throw error;
  }
  const totalSize = status === 206 && Number(headers.get('content-range')?.split('/')[1]);
  return {
    bytes: concatenate(chunks, length),
    size: totalSize || length,
    contentType: headers.get('content-type') ?? '',
  };
}

/** Fetches a file, and retries after a transient error. Error messages are appended to "cannot load ...: ". */
export async function download(
  options: DownloadOptions,
  { host, connections }: { readonly host: FileHost; readonly connections: ConnectionPool },
  task: ProgressTask,
  signal: AbortSignal,
): Promise<DownloadResult> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await connections.run(signal, options.timeout, async (attemptSignal, resetTimeout) => {
        task.begin();
        return receive(
          await host.fetch(options.url, { ...options.request, signal: attemptSignal }),
          options,
          task,
          resetTimeout,
        );
      });
    } catch (error) {
      const isRetryable =
        error instanceof TransientError || (error instanceof UnreachableError && !options.hasTagFallback);
      if (!isRetryable || attempt > options.retries || signal.aborted) throw error;
      await new Promise((resolve) => setTimeout(resolve, FIRST_RETRY_DELAY * 2 ** Math.min(attempt - 1, 4)));
    }
  }
}

/** Calls the global `fetch`, and replaces its network error with one that says what to check. */
export function fetchOverNetwork(url: URL, request: RequestInit): Promise<Response> {
  return fetch(url, request).catch((cause) => {
    const advice =
      url.protocol === 'file:'
        ? 'A page opened from disk cannot read this type of file. Use a server'
        : 'Is the server running, and does it allow this origin?';
    throw new UnreachableError(`it could not be fetched. ${advice}`, { cause });
  });
}
