import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AssetLoader } from '../../assets/loading/asset-loader.js';
import { isRemote, shortenUrl } from '../../assets/urls.js';
import type { AssetOptions } from '../../engine/assets/asset-options.js';
import { fetchFromDisk } from '../../platform/node/create-loader.js';

/** A file that the inspected one names. */
export interface Reference {
  /** As it is written. */
  readonly name: string;
  /** An address on a server is `remote`, and is not looked up. A `data:` address is `embedded`. */
  readonly status: 'found' | 'missing' | 'remote' | 'embedded';
  /** From the working folder: where it is, or where it should be. */
  readonly path?: string;
}

/** What is found out about a file. The rest of its names are those of its kind. */
export interface Facts {
  readonly kind: string;
  readonly format?: string;
  readonly references?: readonly Reference[];
  /** Why it would not load, though it can be read and nothing is missing. */
  readonly problems?: readonly string[];
  readonly [name: string]: unknown;
}

/** The file that is being inspected, and the disk around it as a loader would see it. */
export class InspectedFile {
  readonly #loader: AssetLoader;

  /** `key` is its `file:` address, and `base` that of the page's folder. */
  constructor(
    readonly key: string,
    readonly encoding: string | undefined,
    private readonly base: URL,
  ) {
    const fetchLocally = async (url: URL): Promise<Response> => {
      if (url.protocol === 'file:') return fetchFromDisk(url);
      if (url.protocol === 'data:') return fetch(url);
      throw new Error('it is on a server, and was not fetched');
    };
    this.#loader = new AssetLoader(base, { fetch: fetchLocally, warn: () => {} });
  }

  /** The first of these keys at which there is a file. */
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

  /** Loads it, or a file that it names, from disk alone. */
  load(options: Partial<AssetOptions>): Promise<unknown> {
    return this.#loader.load({ src: this.key, encoding: this.encoding, ...options });
  }

  /** Some faults show only when it is put together with its files, as a frame that lies outside its image. */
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
