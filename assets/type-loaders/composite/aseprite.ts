// Creates an atlas or an image from an Aseprite file. This module is imported only for such a file.
import type { Atlas } from '../../../engine/atlas/atlas.js';
import { Texture } from '../../../engine/drawing/texture.js';
import { readSprite } from '../../formats/aseprite/read-sprite.js';
import { describeSheet, renderSheet } from '../../formats/aseprite/sprite-sheet.js';
import { buildAtlas } from '../../formats/atlas/build-atlas.js';
import type { Job } from '../../loading/job.js';
import { decodeImage, type EncodedImage } from '../decode-image.js';
import { freeOnAbort } from '../free-on-abort.js';

export function renderFirstFrame(file: Uint8Array): EncodedImage {
  return renderSheet(readSprite(file), 1);
}

export async function makeAsepriteAtlas(job: Job, file: Uint8Array, defaultDensity?: number): Promise<Atlas> {
  const { key, options, signal } = job;
  if (options.image) throw new TypeError('an Aseprite file has its own pixels, so it cannot take the option "image"');
  const sprite = readSprite(file);
  const sheet = describeSheet(sprite);
  const decoded = await decodeImage(job, renderSheet(sprite, sprite.frames.length));
  const { pixelArt, density = defaultDensity } = options;
  const source = { ...decoded, pixelArt, density };
  freeOnAbort(signal, source);
  return buildAtlas(key, [{ sheet, pages: [new Texture(`${key}#sheet`, source)] }]);
}
