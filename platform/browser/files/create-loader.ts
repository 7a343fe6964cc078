import { AssetLoader } from '../../../assets/loading/asset-loader.js';
import { fetchOverNetwork } from '../../../assets/loading/download.js';
import { asBaseUrl } from '../../../assets/urls.js';
import {
  type CreateLoaderOptions,
  checkCreateLoaderOptions,
  type Loader,
  type LoaderOptions,
} from '../../../engine/assets/loader.js';
import { createSoundHost } from '../sound/sound-host.js';
import { pageMedia } from './page-media.js';

export function createPageLoader(
  given: string | URL | undefined,
  settings: LoaderOptions | undefined,
  warn: (message: string) => void,
): AssetLoader {
  const page = new URL(document.baseURI);
  const base = given === undefined ? page : asBaseUrl(new URL(given, page));
  return new AssetLoader(base, { fetch: fetchOverNetwork, page: pageMedia, sounds: createSoundHost(), warn }, settings);
}

/** Makes a loader that belongs to no game. Any game on the page can use what it loads. */
export function createLoader(options: CreateLoaderOptions = {}): Loader {
  if (typeof document === 'undefined')
    throw new Error('this createLoader needs a page. In Node, use that of "kinora/node"');
  checkCreateLoaderOptions(options);
  const warn = (message: string): void => console.warn(`Kinora: ${message}`);
  return createPageLoader(options.base, options, warn);
}
