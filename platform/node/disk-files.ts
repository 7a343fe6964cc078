import { readFile } from 'node:fs/promises';
import type { FileAccess } from '../../assets/asset-loader.js';
import { fetchBytes } from '../../assets/fetch-file.js';
import { ifPng } from '../../assets/formats/bytes.js';

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'there is no such file. Is the "assetBase" option right?',
  EISDIR: 'that is a folder',
  EACCES: 'reading it is not permitted',
};

async function readBytes(url: URL, signal: AbortSignal): Promise<Uint8Array> {
  if (url.protocol !== 'file:') return fetchBytes(url, signal);
  return readFile(url, { signal }).catch((cause: NodeJS.ErrnoException) => {
    throw new Error(REASONS[cause.code ?? ''] ?? cause.message, { cause });
  });
}

/** Reads from disk, or fetches any other address. An image is not decoded. */
export const diskFiles: FileAccess = {
  readBytes,
  async readImage(url, signal) {
    const [bytes, { readImageSize }] = await Promise.all([
      readBytes(url, signal),
      import('../../assets/formats/image-size.js'),
    ]);
    return { image: null, file: ifPng(bytes), ...readImageSize(bytes) };
  },
};
