// Chooses each asset's type and its type loader. The code for every type except images is imported on demand.
import type { AssetOptions, AssetType } from '../../engine/assets/asset-options.js';
import { EXTENSIONS } from '../../engine/assets/asset-types.js';
import type { Job, TypeLoader } from '../loading/job.js';
import { extensionOf } from '../urls.js';
import { makeImage } from './image.js';

export const makeData: TypeLoader = async (job) => (await import('./data.js')).makeData(job);
const makeScript: TypeLoader = (job) =>
  job.inRequestOrder(async (previous) => (await import('./script.js')).makeScript(job, previous));
const makeByContent: TypeLoader = async (job) => (await import('./by-content.js')).makeByContent(job);

export const TYPE_LOADERS: Readonly<Record<AssetType, TypeLoader>> = {
  image: makeImage,
  svg: makeImage,
  video: async (job) => (await import('./video.js')).makeVideo(job),
  sound: async (job) => (await import('./sound.js')).makeSound(job),
  font: async (job) => (await import('./font.js')).makeFont(job),
  css: (job) => job.inRequestOrder(async (previous) => (await import('./styles.js')).makeStyles(job, previous)),
  atlas: makeData,
  bitmapFont: makeData,
  tileMap: makeData,
  manifest: makeData,
  json: async (job) => (await job.open()).json(),
  xml: async (job) => (await job.open()).xml(),
  text: async (job) => (await job.open()).text(),
  binary: async (job) => (await job.open()).bytes,
  script: makeScript,
  jsonp: makeScript,
};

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

export function makeAsset(job: Job, type: AssetType | undefined): Promise<unknown> {
  if (type?.includes('.')) throw new Error(`no plugin in the game's "plugins" option adds the asset type "${type}"`);
  return type ? TYPE_LOADERS[type](job) : makeByContent(job);
}
