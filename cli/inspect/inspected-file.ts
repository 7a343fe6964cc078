import { statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AssetLoader } from '../../assets/loading/asset-loader.js';
import { isRemote, shortenUrl } from '../../assets/urls.js';
import type { AssetOptions } from '../../engine/assets/asset-options.js';
import { fetchFromDisk } from '../../platform/node/create-loader.js';

/** A file that the inspected file refers to. */
export interface Reference {
  /** The name as written in the inspected file. */
  readonly name: string;
  /** A URL on a server is `remote`, and is not requested. A `data:` URL is `embedded`. */
  readonly status: 'found' | 'missing' | 'remote' | 'embedded';
  /** The file's actual or expected path, relative to the working folder. */
  readonly path?: string;
}

/** The facts found about a file. Further keys depend on `kind`. */
export interface Facts {
  readonly kind: string;
  readonly format?: string;
  readonly references?: readonly Reference[];
  /** Reasons why loading would fail even though the file is readable and no reference is missing. */
  readonly problems?: readonly string[];
  readonly [name: string]: unknown;
}

/** The file that is being inspected, with a loader that reads it and its references from disk. */
export class InspectedFile {
  readonly #loader: AssetLoader;

  /** `key` is the `file:` URL of the file, and `base` is the URL of the page's folder. */
  constructor(
    readonly key: string,
    readonly encoding: string | undefined,
    private readonly base: URL,
  ) {
    const fetchLocally = async (url: URL): Promise<Response> => {
      if (url.protocol === 'file:') return fetchFromDisk(url);
      if (url.protocol === 'data:') return fetch(url);
      throw new Error('the file is on a server, and inspect does not download files');
    };
    this.#loader = new AssetLoader(base, {
      fetch: fetchLocally,
      warn: () => {},
      listFolder: (folder) => readdir(folder),
    });
  }

  /** Returns the first of these keys at which a file exists. */
  find(keys: readonly string[]): string | undefined {
    return keys.find((key) => {
      try {
        return key.startsWith('data:') || statSync(new URL(key, this.base)).isFile();
      } catch {
        return false;
      }
    });
  }

  describeReference(name: string, keys: readonly string[]): Reference {
    if (name.startsWith('data:')) return { name: shortenUrl(name), status: 'embedded' };
    if (isRemote(keys[0])) return { name, status: 'remote' };
    const found = this.find(keys);
    return { name, status: found ? 'found' : 'missing', path: this.#pathOf(found ?? keys[0]) };
  }

  /** Loads the inspected file, or the file given as `src`, without using the network. */
  load(options: Partial<AssetOptions>): Promise<unknown> {
    return this.#loader.load({ src: this.key, encoding: this.encoding, ...options });
  }

  /** Loads the file with its references, to find errors that only show then, such as a frame outside its image. */
  async problemsOf(type: AssetOptions['type'], references: readonly Reference[]): Promise<string[]> {
    if (references.some(({ status }) => status === 'missing' || status === 'remote')) return [];
    return this.load({ type }).then(
      () => [],
      (error: Error) => [(error.cause instanceof Error ? error.cause : error).message],
    );
  }

  #pathOf(key: string): string {
    try {
      return relative('.', fileURLToPath(new URL(key, this.base)));
    } catch {
      return key;
    }
  }
}
