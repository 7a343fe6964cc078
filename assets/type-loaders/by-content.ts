import { sniff } from '../formats/sniff.js';
import { type Job, UnreachableError } from '../loading/job.js';
import { extensionOf } from '../urls.js';
import { makeImage } from './image.js';
import { makeData, TYPE_LOADERS, typeOfMime } from './make-asset.js';

/** Loads a file whose entry gives no type, by detecting the type from the content and the MIME type. */
export async function makeByContent(job: Job): Promise<unknown> {
  const extension = extensionOf(job.key);
  const isData = extension === 'json' || extension === 'xml';
  const file = await job.open().catch((error) => {
    // Only an HTML element can load this URL. A URL without an extension is most likely an image.
    if (error instanceof UnreachableError && job.host.page && !isData) return undefined;
    throw error;
  });
  if (!file) return makeImage(job);
  const content = sniff(file.bytes);
  const byMime = typeOfMime(file.mimeType);
  if (isData || content === 'json' || content === 'xml' || /[/+](json|xml)$/.test(file.mimeType))
    return content === 'svg' && !isData ? makeImage(job) : makeData(job);
  // Sound and video use the same container formats, so the server's MIME type decides ambiguous cases.
  const isAmbiguous = ['sound', 'video', 'text', 'binary'].includes(content);
  return TYPE_LOADERS[(isAmbiguous && byMime) || (content === 'html' ? 'text' : content)](job);
}
