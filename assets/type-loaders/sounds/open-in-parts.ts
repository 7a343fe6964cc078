import { CHUNK_SIZE, type PartialFile } from '../../formats/sound/stream-header.js';
import type { Job } from '../../loading/job.js';

/** Opens the first of these files that is there, and then fetches only the parts that are read. */
export async function openInParts(job: Job, keys: readonly string[]): Promise<PartialFile & { readonly src: string }> {
  let head = await job.open(keys, { first: 0, count: CHUNK_SIZE });
  const { src } = head;
  // Another origin may send a range and keep back the header that gives the whole size.
  if (head.size === CHUNK_SIZE) head = await job.open([src]);
  const { size } = head;
  const parts = [{ at: 0, bytes: head.bytes }];
  const read = async (first: number, count: number): Promise<Uint8Array> => {
    const end = Math.min(first + count, size);
    let part = parts.find(({ at, bytes }) => at <= first && end <= at + bytes.length);
    if (!part) {
      const range =
        end - first === size ? undefined : { first, count: Math.min(Math.max(count, CHUNK_SIZE), size - first) };
      const { bytes } = await job.open([src], range);
      // A server may send the whole file all the same.
      part = { at: bytes.length === size ? 0 : first, bytes };
      parts.push(part);
    }
    return part.bytes.subarray(first - part.at, end - part.at);
  };
  return { src, size, read };
}
