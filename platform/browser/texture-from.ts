import type { Texture } from '../../engine/drawing/texture.js';
import { aBoolean, aboveZero, aString, check, checkOptions, type Rule } from '../../engine/rules.js';
import { createLiveTexture, type TextureFromOptions, type TextureInput, typeTagOf } from './live-texture.js';

const TYPE_TAGS = ['HTMLCanvasElement', 'OffscreenCanvas', 'HTMLVideoElement', 'HTMLImageElement', 'ImageBitmap'];
const aShowable: Rule = {
  expects: 'a canvas, a video or an image',
  accepts: (value) => TYPE_TAGS.includes(typeTagOf(value)),
};

/**
 * Creates a texture that shows a canvas, a video or an image. The texture keeps the element's current size, and hit
 * tests use its whole rectangle.
 */
export function textureFrom(element: TextureInput, options: TextureFromOptions = {}): Texture {
  check('textureFrom: the source', element, aShowable);
  checkOptions('textureFrom', options, { live: aBoolean, pixelArt: aBoolean, density: aboveZero, key: aString });
  return createLiveTexture(element, options);
}
