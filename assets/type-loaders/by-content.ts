import { sniff } from '../formats/sniff.js';
import { type Job, UnreachableError } from '../loading/job.js';
import { extensionOf } from '../urls.js';
import { makeImage } from './image.js';
import { makeData, TYPE_LOADERS, typeOfMime } from './make-asset.js';

/** For a file whose entry does not tell its type. */
export async function makeByContent(job: Job): Promise<unknown> {
  const extension = extensionOf(job.key);
  const isData = extension === 'json' || extension === 'xml';
  const file = await job.open().catch((error) => {
    // Only a tag could go there, and an image is the likeliest thing to have no extension.
    if (error instanceof UnreachableError && job.host.page && !isData) return undefined;
    throw error;
  });
  if (!file) return makeImage(job);
  const content = sniff(file.bytes);
  const byMime = typeOfMime(file.mimeType);
  if (isData || content === 'json' || content === 'xml' || /[/+](json|xml)$/.test(file.mimeType))
    return content === 'svg' && !isData ? makeImage(job) : makeData(job);
  // Sound and video share their containers, so there the server knows best.
  const isVague = ['sound', 'video', 'text', 'binary'].includes(content);
  return TYPE_LOADERS[(isVague && byMime) || (content === 'html' ? 'text' : content)](job);
}
