import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { serveLocally } from '../node/serving/local-server.js';
import { sendFile } from '../node/serving/send-file.js';

/** A folder that is being served. */
export interface FolderServer {
  /** It ends with a slash. */
  readonly url: string;
  close(): Promise<void>;
}

/** Serves a folder's files to this machine alone, on a free port. Dot files and links that lead out are left out. */
export async function serveFolder(folder: string): Promise<FolderServer> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`serveFolder: there is no folder at ${resolve(folder)}`);
  }
  const root = resolve(folder);
  const { port, close } = await serveLocally((...asked) => sendFile(root, ...asked));
  return { url: `http://127.0.0.1:${port}/`, close };
}
