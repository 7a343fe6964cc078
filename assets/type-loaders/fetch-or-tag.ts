import type { PageMedia } from '../loading/file-host.js';
import { type Job, type OpenedFile, UnreachableError } from '../loading/job.js';

/**
 * Fetches the job's file, and falls back to an HTML element (a tag) where `fetch` is blocked: on an origin without
 * CORS, or for a `file:` URL. An element cannot send headers or a POST body.
 */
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
    const url = job.url;
    const isSameOrigin = url.protocol !== 'file:' && url.origin === globalThis.origin;
    if (!(error instanceof UnreachableError) || !page || job.options.post || isSameOrigin) throw error;
    // An element does not say why it failed, so report the fetch error. A timeout or a cancellation is reported as is.
    return job.withConnection((signal) => byTag(page, signal).catch(() => Promise.reject(error)));
  }
  return fromFile(file);
}
