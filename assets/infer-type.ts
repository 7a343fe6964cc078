import type { AssetOptions, AssetType } from '../engine/assets/asset-options.js';
import { EXTENSIONS } from '../engine/assets/asset-types.js';
import { extensionOf } from './urls.js';

export function typeOfMime(mimeType: string): AssetType | undefined {
  const medium = /^(image|audio|video|font)\//i.exec(mimeType)?.[1].toLowerCase();
  return medium === 'audio' ? 'sound' : /^text\/css/i.test(mimeType) ? 'css' : (medium as AssetType | undefined);
}

/** The type that an entry states or implies, if any. `script` and `jsonp` are never inferred, as they run code. */
export function typeOf(options: AssetOptions): AssetType | undefined {
  const { src, type } = options;
  if (type) return type;
  if ('extensions' in options && options.extensions) return 'sound';
  if (/^data:/i.test(src)) return typeOfMime(src.slice(5, 40));
  // Some of a sound's alternatives may have unknown extensions, so check all of them.
  const extensions = src.split('|').map(extensionOf);
  const types = Object.keys(EXTENSIONS) as (keyof typeof EXTENSIONS)[];
  return types.find((candidate) => EXTENSIONS[candidate].some((extension) => extensions.includes(extension)));
}
