// Loads the image of one page of an atlas or a bitmap font.
import { describe } from '../../../engine/describe.js';
import type { Texture } from '../../../engine/drawing/texture.js';
import { loadDependency } from '../../loading/dependencies.js';
import type { Job } from '../../loading/job.js';
import type { PageKeys } from '../../referenced-files.js';
import { resolveKey, shortenUrl } from '../../urls.js';

/** Throws if the entry has the option `image`, but the file does not have exactly one page. */
export function checkImageOption({ options }: Job, pageCount: number): void {
  if (options.image === undefined || pageCount === 1) return;
  throw new RangeError(
    `the option "image" gives one image, but the file has ${pageCount} pages. Use the loader option "redirect"`,
  );
}

/** The entry's `image` option overrides `pageKeys`. */
export async function loadPageImage(job: Job, pageKeys: PageKeys, pixelArt?: boolean): Promise<Texture> {
  const { image } = job.options;
  const { named, fallbacks } =
    image === undefined ? pageKeys : { named: [resolveKey('', image), resolveKey(job.key, image)], fallbacks: [] };
  const keys = [...new Set([...named, ...fallbacks])];
  if (keys.length === 0) throw new Error(`the atlas does not name its image. Set the entry's "image" option`);
  const texture = (await loadDependency(job, keys, { type: 'image', pixelArt })) as Texture;
  if (fallbacks.includes(texture.key))
    job.host.warn(
      `${describe(shortenUrl(job.key))} names the image ${describe(named[0])}, which is missing, so ${describe(texture.key)} is used. Correct the name in the file, or set the entry's "image" option`,
    );
  return texture;
}
