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
  baseOption: string | URL | undefined,
  settings: LoaderOptions | undefined,
  warn: (message: string) => void,
): AssetLoader {
  const page = new URL(document.baseURI);
  const base = baseOption === undefined ? page : asBaseUrl(new URL(baseOption, page));
  return new AssetLoader(base, { fetch: fetchOverNetwork, page: pageMedia, sounds: createSoundHost(), warn }, settings);
}

/** Creates a standalone loader. Any game on the page can use the assets that it loads. */
export function createLoader(options: CreateLoaderOptions = {}): Loader {
  if (typeof document === 'undefined')
    throw new Error('this createLoader needs a page. In Node, import it from "kinora/node"');
  checkCreateLoaderOptions(options);
  const warn = (message: string): void => console.warn(`Kinora: ${message}`);
  return createPageLoader(options.base, options, warn);
}
