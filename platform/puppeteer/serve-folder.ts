import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { serveLocally } from '../node/serving/local-server.js';
import { sendFile } from '../node/serving/send-file.js';

/** A running server for a folder, from `serveFolder`. */
export interface FolderServer {
  /** The folder's URL, which ends with a slash. */
  readonly url: string;
  close(): Promise<void>;
}

/**
 * Serves a folder's files over HTTP, on loopback only and on a free port. Dot files, and symbolic links that lead
 * outside the folder, are not served.
 */
export async function serveFolder(folder: string): Promise<FolderServer> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`serveFolder: there is no folder at ${resolve(folder)}`);
  }
  const root = resolve(folder);
  const { port, close } = await serveLocally((...request) => sendFile(root, ...request));
  return { url: `http://127.0.0.1:${port}/`, close };
}
