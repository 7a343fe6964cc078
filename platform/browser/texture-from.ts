import type { Texture } from '../../engine/drawing/texture.js';
import { aBoolean, aboveZero, aString, check, checkOptions, type Rule } from '../../engine/rules.js';
import { createLiveTexture, type Showable, type TextureFromOptions, typeTagOf } from './live-texture.js';

const KINDS = ['HTMLCanvasElement', 'OffscreenCanvas', 'HTMLVideoElement', 'HTMLImageElement', 'ImageBitmap'];
const aShowable: Rule = {
  expects: 'a canvas, a video or an image',
  accepts: (value) => KINDS.includes(typeTagOf(value)),
};

/** A texture that shows a canvas, a video or an image. It keeps the size that it has now, and is hit by its rectangle. */
export function textureFrom(element: Showable, options: TextureFromOptions = {}): Texture {
  check('textureFrom: the source', element, aShowable);
  checkOptions('textureFrom', options, { live: aBoolean, pixelArt: aBoolean, density: aboveZero, key: aString });
  return createLiveTexture(element, options);
}
