import type { PageMedia } from '../loading/file-host.js';
import { type Job, type OpenedFile, UnreachableError } from '../loading/job.js';

/** A tag can go where `fetch` may not: to an origin without CORS, or to the disk. It can send no headers and no form. */
export async function fetchOrTag<Result>(
  job: Job,
  fromFile: (file: OpenedFile) => Promise<Result>,
  byTag: (page: PageMedia, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  let file: OpenedFile;
  try {
    file = await job.open();
  } catch (error) {
    const { page } = job.host;
    const url = job.urlOf();
    const isOwnServer = url.protocol !== 'file:' && url.origin === globalThis.origin;
    if (!(error instanceof UnreachableError) || !page || job.options.post || isOwnServer) throw error;
    // A tag does not say why it failed, so the first error is the better one, unless this is a time-out or a cancellation.
    return job.withConnection((signal) => byTag(page, signal).catch(() => Promise.reject(error)));
  }
  return fromFile(file);
}
