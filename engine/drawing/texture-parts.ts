import { type FrameOptions, Texture, type TextureSource } from './texture.js';

/**
 * Returns a part of a texture, given in image pixels of its untrimmed, unrotated size. It is undefined if that part was
 * trimmed away.
 */
export function partOf(
  texture: Texture,
  [left, right]: number[],
  [top, bottom]: number[],
  { key = texture.key, ...pivot }: { key?: string; pivotX?: number; pivotY?: number } = {},
): Texture | undefined {
  const { source, region, box, turned } = texture;
  const [boxX, boxY, boxWidth, boxHeight] = [box.x, box.y, box.width, box.height].map((size) =>
    Math.round(size * (source.density ?? 1)),
  );
  const [u, v] = [Math.max(left - boxX, 0), Math.max(top - boxY, 0)];
  const [width, height] = [Math.min(right - boxX, boxWidth) - u, Math.min(bottom - boxY, boxHeight) - v];
  if (width <= 0 || height <= 0) return undefined;
  const stored = turned
    ? { x: region.x + boxHeight - v - height, y: region.y + u }
    : { x: region.x + u, y: region.y + v };
  const trim = { x: boxX + u - left, y: boxY + v - top, width: right - left, height: bottom - top };
  return new Texture(key, source, { ...stored, width, height, turned, trim, ...pivot });
}

/** Returns an empty frame. It has the size of its `trim`, if it has one. */
export function emptyPart(key: string, { source }: Texture, { trim, pivotX, pivotY }: Partial<FrameOptions>): Texture {
  return new Texture(key, source, { x: 0, y: 0, width: 0, height: 0, trim, pivotX, pivotY });
}

/**
 * Returns the same whole image with another density or smoothing. The new source inherits from the original, so both
 * are released together.
 */
export function withImageSettings(texture: Texture, settings: Pick<TextureSource, 'density' | 'pixelArt'>): Texture {
  const { key, source } = texture;
  const { density = source.density ?? 1, pixelArt = source.pixelArt } = settings;
  if (density === (source.density ?? 1) && pixelArt === source.pixelArt) return texture;
  return new Texture(key, Object.create(source, { density: { value: density }, pixelArt: { value: pixelArt } }));
}
