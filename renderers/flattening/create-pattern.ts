import type { Drawable, Texture } from '../../engine/drawing/texture.js';
import type { ImagePattern } from '../../engine/geometry/paint.js';
import { levelFor, type Mipmaps } from '../mipmaps/mipmaps.js';
import { createScratch } from '../scratch-canvas.js';

interface Tile {
  readonly image: Drawable;
  readonly width: number;
  readonly height: number;
}

/**
 * Returns an image of only this texture, untrimmed and unrotated. `stored` supplies the pixels and the resolution. It
 * is the texture itself, or one of its mipmaps.
 */
function tileOf({ box, turned, width, height }: Texture, { source, region }: Texture): Tile {
  const isWhole =
    region.width === source.width && region.height === source.height && box.width === width && box.height === height;
  const [across, down] = turned ? [region.height, region.width] : [region.width, region.height];
  // An empty frame has a box of no size, and one transparent texel shows it.
  const tileWidth = Math.round((width * across) / box.width) || 1;
  const tileHeight = Math.round((height * down) / box.height) || 1;
  const tile = isWhole && !turned ? null : createScratch(tileWidth, tileHeight);
  if (!tile) return source as Tile;
  tile.translate(Math.round((box.x * tileWidth) / width), Math.round((box.y * tileHeight) / height));
  if (turned) tile.transform(0, -1, 1, 0, 0, region.width);
  const size = [region.width, region.height] as const;
  tile.drawImage(source.image as Drawable, region.x, region.y, ...size, 0, 0, ...size);
  return { image: tile.canvas, width: tileWidth, height: tileHeight };
}

/** Creates a pattern for the context's current transform and smoothing, from a mipmap if the image is reduced. */
export function createPattern(
  context: CanvasRenderingContext2D,
  { texture, repeat, x, y, scaleX, scaleY, rotation }: ImagePattern,
  mipmaps: Mipmaps,
): CanvasPattern | string {
  const { region, box, turned } = texture;
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const { a, b, c, d } = context.getTransform();
  const levelAlong = (texels: number, alongX: number, alongY: number): number =>
    levelFor(texels, a * alongX + c * alongY, b * alongX + d * alongY);
  const [width, height] = [scaleX * box.width, scaleY * box.height];
  const across = levelAlong(turned ? region.height : region.width, cos * width, sin * width);
  const down = levelAlong(turned ? region.width : region.height, -sin * height, cos * height);
  const isReduced = context.imageSmoothingEnabled && across + down > 0;
  const mipmap = isReduced ? mipmaps.find(texture, turned ? down : across, turned ? across : down) : undefined;
  const tile = tileOf(texture, mipmap ?? texture);
  const pattern = context.createPattern(tile.image, repeat);
  const [stepX, stepY] = [(scaleX * texture.width) / tile.width, (scaleY * texture.height) / tile.height];
  pattern?.setTransform({ a: cos * stepX, b: sin * stepX, c: -sin * stepY, d: cos * stepY, e: x, f: y });
  return pattern ?? 'transparent';
}
