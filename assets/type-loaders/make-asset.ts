// Chooses each asset's type loader. The code for every type except images is imported on demand.
import type { AssetType } from '../../engine/assets/asset-options.js';
import type { Job, TypeLoader } from '../loading/job.js';
import { makeImage } from './image.js';

const makeData: TypeLoader = async (job) => (await import('./data.js')).makeData(job);
const makeScript: TypeLoader = (job) =>
  job.inRequestOrder(async (previous) => (await import('./script.js')).makeScript(job, previous));
const makeByContent: TypeLoader = async (job) => {
  const type = await (await import('./detect-type.js')).detectType(job);
  return type === 'data' ? makeData(job) : TYPE_LOADERS[type](job);
};

const TYPE_LOADERS: Readonly<Record<AssetType, TypeLoader>> = {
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

export function makeAsset(job: Job, type: AssetType | undefined): Promise<unknown> {
  if (type?.includes('.')) throw new Error(`no plugin in the game's "plugins" option adds the asset type "${type}"`);
  return type ? TYPE_LOADERS[type](job) : makeByContent(job);
}
