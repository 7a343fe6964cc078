import { access, constants, readdir, readFile, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AssetLoader } from '../../assets/loading/asset-loader.js';
import { fetchOverNetwork } from '../../assets/loading/download.js';
import type { PixelMedia } from '../../assets/loading/file-host.js';
import { NotFoundError } from '../../assets/loading/job.js';
import { asBaseUrl } from '../../assets/urls.js';
import {
  type CreateLoaderOptions,
  checkCreateLoaderOptions,
  type Loader,
  type LoaderOptions,
} from '../../engine/assets/loader.js';

function throwFileError(cause: NodeJS.ErrnoException): never {
  if (cause.code === 'ENOENT' || cause.code === 'ENOTDIR')
    throw new NotFoundError('there is no such file. Is the base folder right?', { cause });
  throw new Error(cause.code === 'EACCES' ? 'reading it is not permitted' : cause.message, { cause });
}

export async function fetchFromDisk(url: URL): Promise<Response> {
  const stats = await stat(url).catch(throwFileError);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'that is a folder' : 'that is not a regular file');
  await access(url, constants.R_OK).catch(throwFileError);
  // The body is read on demand, so that an oversized file is rejected by its length without being read.
  const pull = async (stream: ReadableStreamDefaultController): Promise<void> => {
    const { buffer, byteOffset, length } = await readFile(url);
    stream.enqueue(new Uint8Array(buffer, byteOffset, length));
    stream.close();
  };
  return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), {
    headers: { 'content-length': `${stats.size}` },
  });
}

function baseOf(location: string | URL): URL {
  // One letter before a colon is a Windows drive.
  const isUrl = location instanceof URL || /^[a-z][a-z\d+.-]+:/i.test(location);
  return isUrl ? asBaseUrl(new URL(location)) : pathToFileURL(join(resolve(location), '/'));
}

export function createDiskLoader(
  base: string | URL | undefined,
  settings: LoaderOptions | undefined,
  warn: (message: string) => void,
  pixels?: PixelMedia,
): AssetLoader {
  const fetch = (url: URL, request: RequestInit): Promise<Response> =>
    url.protocol === 'file:' ? fetchFromDisk(url) : fetchOverNetwork(url, request);
  return new AssetLoader(
    baseOf(base ?? '.'),
    { fetch, warn, pixels, listFolder: (folder) => readdir(folder) },
    settings,
  );
}

/**
 * Creates a standalone loader that reads paths from disk and fetches other URLs. Images, sounds and videos are not
 * decoded: only their sizes and durations are read.
 */
export function createLoader(options: CreateLoaderOptions = {}): Loader {
  checkCreateLoaderOptions(options);
  return createDiskLoader(options.base, options, (message) => console.warn(`Kinora: ${message}`));
}
