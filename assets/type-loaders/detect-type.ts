import type { AssetType } from '../../engine/assets/asset-options.js';
import { atlasSyntaxOf } from '../formats/recognize.js';
import { sniff } from '../formats/sniff.js';
import { typeOfMime } from '../infer-type.js';
import { type Job, UnreachableError } from '../loading/job.js';
import { extensionOf } from '../urls.js';

/** Detects the type of a file from its content and its MIME type. `'data'` means JSON or XML of any kind. */
export async function detectType(job: Job): Promise<AssetType | 'data'> {
  const extension = extensionOf(job.key);
  const isData = extension === 'json' || extension === 'xml';
  const file = await job.open().catch((error) => {
    // Only an HTML element can load this URL. A URL without an extension is most likely an image.
    if (error instanceof UnreachableError && job.host.page && !isData) return undefined;
    throw error;
  });
  if (!file) return 'image';
  const content = sniff(file.bytes);
  const byMime = typeOfMime(file.mimeType);
  if (isData || content === 'json' || content === 'xml' || /[/+](json|xml)$/.test(file.mimeType))
    return content === 'svg' && !isData ? 'image' : 'data';
  // A damaged atlas is an error, and does not load as plain text or bytes.
  if (atlasSyntaxOf(extension) && (content === 'text' || content === 'binary')) return 'data';
  // Sound and video use the same container formats, so the server's MIME type decides ambiguous cases.
  const isAmbiguous = ['sound', 'video', 'text', 'binary'].includes(content);
  return (isAmbiguous && byMime) || (content === 'html' ? 'text' : content);
}
