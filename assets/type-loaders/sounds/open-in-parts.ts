import { CHUNK_SIZE, type PartialFile } from '../../formats/sound/stream-header.js';
import { openFirst } from '../../loading/dependencies.js';
import type { Job } from '../../loading/job.js';

/** Opens the first of the files that exists, and then uses range requests to fetch only the parts that are read. */
export async function openInParts(job: Job, keys: readonly string[]): Promise<PartialFile & { readonly src: string }> {
  let head = await openFirst(job, keys, { first: 0, count: CHUNK_SIZE });
  const { src } = head;
  // A cross-origin server may send the range but hide the Content-Range header, which gives the total size.
  if (head.size === CHUNK_SIZE) head = await openFirst(job, [src]);
  const { size } = head;
  const parts = [{ offset: 0, bytes: head.bytes }];
  const read = async (first: number, count: number): Promise<Uint8Array> => {
    const end = Math.min(first + count, size);
    let part = parts.find(({ offset, bytes }) => offset <= first && end <= offset + bytes.length);
    if (!part) {
      const range =
        end - first === size ? undefined : { first, count: Math.min(Math.max(count, CHUNK_SIZE), size - first) };
      const { bytes } = await openFirst(job, [src], range);
      // A server may ignore the range and send the whole file.
      part = { offset: bytes.length === size ? 0 : first, bytes };
      parts.push(part);
    }
    return part.bytes.subarray(first - part.offset, end - part.offset);
  };
  return { src, size, read };
}
