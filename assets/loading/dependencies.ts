// Opens and loads the files that an asset refers to. These are functions and not methods of the job, so that a game
// that loads only images does not bundle them.
import type { AssetTask } from '../../engine/assets/asset-file.js';
import { type AssetOptions, checkEntry, type RequestOptions } from '../../engine/assets/asset-options.js';
import { describe, messageOf } from '../../engine/describe.js';
import { candidateKeys } from '../candidate-keys.js';
import { DATA_OR_BLOB, resolveKey, shortenUrl } from '../urls.js';
import { type Job, NotFoundError, type OpenedFile } from './job.js';
import { urlOf, withSettings } from './requests.js';

type Overrides = Omit<AssetOptions, 'src'>;

/** Tries the keys in order until a file is found. If all are missing, throws the error of the first key. */
async function firstFound<Result>(keys: readonly string[], attempt: (key: string) => Promise<Result>): Promise<Result> {
  let firstError: unknown;
  for (const key of keys) {
    try {
      return await attempt(key);
    } catch (error) {
      if (!(error instanceof NotFoundError)) throw error;
      firstError ??= error;
    }
  }
  throw firstError;
}

/** The options that a dependency inherits. The query, headers and credentials never go to another origin. */
function inheritedSettings(
  dependency: URL,
  parent: URL,
  { query, headers, credentials, timeout, retries }: RequestOptions,
): RequestOptions {
  return dependency.origin === parent.origin ? { query, headers, credentials, timeout, retries } : { timeout, retries };
}

function optionsFor(job: Job, key: string, overrides: Overrides = {}): AssetOptions {
  const { base, settings } = job.context;
  if (!job.key) return withSettings(settings, { ...overrides, src: key });
  // Redirects are the game's own choice, so only the URLs that the files themselves give are compared.
  const [url, ownUrl] = [key, job.key].map((fileKey) => urlOf(fileKey, { base, settings: {} }, {}));
  // The game chose the `image` URL itself, so it is not restricted by the origin of a file that a bundler has inlined.
  const isOwnChoice = job.options.image !== undefined && key === resolveKey('', job.options.image);
  if (isOwnChoice && DATA_OR_BLOB.test(job.key)) return withSettings(settings, { ...overrides, src: key });
  if (url.protocol === 'file:' && ownUrl.protocol !== 'file:')
    throw new Error('a file from a server may not load a local file');
  return withSettings(inheritedSettings(url, ownUrl, job.options), { ...overrides, src: key });
}

/** The absolute URL of a key, including the query that it inherits from the job. */
export function dependencyUrl(job: Job, key: string): URL {
  return urlOf(key, job.context, optionsFor(job, key));
}

/**
 * Fetches the first of `keys` that exists. No asset is created, so files may open each other in a cycle. A server may
 * ignore `range` and send the whole file.
 */
export function openFirst(
  job: Job,
  keys: readonly string[],
  range?: { readonly first: number; readonly count: number },
): Promise<OpenedFile> {
  const rangeHeader = range && `bytes=${range.first}-${range.first + range.count - 1}`;
  return firstFound(keys, async (key) => {
    if (key === job.key) return job.open(job.options, rangeHeader);
    try {
      return await job.open(optionsFor(job, key), rangeHeader);
    } catch (cause) {
      if (job.signal.aborted) throw cause;
      const SameError = (cause as Error).constructor as ErrorConstructor;
      throw new SameError(`${describe(shortenUrl(key))}: ${messageOf(cause)}`, { cause });
    }
  });
}

/** Loads the first of `keys` that exists as an asset. `candidateKeys` gives the keys for a name found in a file. */
export async function loadDependency(job: Job, keys: readonly string[], options?: Overrides): Promise<unknown> {
  try {
    return await firstFound(keys, async (key) => job.acquire(optionsFor(job, key, options)).done);
  } catch (cause) {
    if (job.signal.aborted) throw cause;
    throw new Error(`it needs ${describe(shortenUrl(keys[0]))}, but ${messageOf(cause)}`, { cause });
  }
}

/**
 * Like `loadDependency`, but the asset is a separate item that emits events and has an id. Manifests use this. An
 * ordered loader reports the item after `previous` has settled.
 */
export function loadItem(
  job: Job,
  keys: readonly string[],
  options: Overrides,
  previous: Promise<unknown> | undefined,
): Promise<unknown> {
  const found = firstFound(keys, async (key) => {
    const dependency = job.acquire(optionsFor(job, key, options));
    await dependency.done;
    return dependency;
  });
  const item = { id: options.id ?? keys[0], src: keys[0], data: options.data };
  return job.context.tracker.track(item, found, previous, true);
}

/** Creates the `load` function that a game's own reader or asset function is given. Its URLs are relative to the job. */
export function createLoadFunction(job: Job): AssetTask['load'] {
  return (async (entry: string | AssetOptions) => {
    checkEntry('load: the asset', entry);
    const { src, ...options } = typeof entry === 'string' ? { src: entry } : entry;
    return loadDependency(job, job.key ? candidateKeys(job.key, src) : [resolveKey('', src)], options);
  }) as AssetTask['load'];
}
