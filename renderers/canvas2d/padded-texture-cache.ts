import type { Drawable, Texture } from '../../engine/drawing/texture.js';
import { TRANSPARENT, toCss, WHITE } from '../../engine/maths/stored-color.js';
import { createScratch } from '../scratch-canvas.js';

/** The padding on each side of a copy, in texels. */
export const BORDER = 1;
/** Added to a tint, this asks for a copy of a whole image whose padding is transparent. */
export const CLEAR_BORDER = 1 << 24;
const MAX_TEXELS = 1 << 23;
const MAX_COPIES = 2048;

type CopiesByTint = Map<number, HTMLCanvasElement>;

/** Copies a texture's region, and extrudes its outermost texels into the padding. */
function copyRegion(target: CanvasRenderingContext2D, { source, region }: Texture): void {
  const { x, y, width, height } = region;
  const image = source.image as Drawable;
  const spans = (start: number, size: number): number[][] => [
    [start, 1, 0],
    [start, size, BORDER],
    [start + size - 1, 1, BORDER + size],
  ];
  for (const [fromX, spanWidth, toX] of spans(x, width)) {
    for (const [fromY, spanHeight, toY] of spans(y, height)) {
      target.drawImage(image, fromX, fromY, spanWidth, spanHeight, toX, toY, spanWidth, spanHeight);
    }
  }
}

function tintExactly(target: CanvasRenderingContext2D, tint: number): boolean {
  try {
    const pixels = target.getImageData(0, 0, target.canvas.width, target.canvas.height);
    const factors = [(tint >> 16) / 255, ((tint >> 8) & 255) / 255, (tint & 255) / 255, 1];
    for (let index = 0; index < pixels.data.length; index++) pixels.data[index] *= factors[index & 3];
    target.putImageData(pixels, 0, 0);
    return true;
  } catch {
    return false;
  }
}

/**
 * The fallback for an image whose pixels cannot be read. Translucent texels come out slightly too close to the tint.
 */
function tintByBlending(target: CanvasRenderingContext2D, tint: number): void {
  const { width, height } = target.canvas;
  const mask = createScratch(width, height);
  if (!mask) return;
  mask.drawImage(target.canvas, 0, 0);
  target.globalCompositeOperation = 'multiply';
  target.fillStyle = toCss(tint);
  target.fillRect(0, 0, width, height);
  target.globalCompositeOperation = 'destination-in';
  target.drawImage(mask.canvas, 0, 0);
}

/**
 * Caches padded, tinted and filled copies of textures, each on its own canvas. They are needed because `drawImage` cannot tint,
 * and because its smoothing bleeds in colour from the neighbouring frames of an atlas.
 */
export class PaddedTextureCache {
  readonly #canRead: boolean;
  #byTexture = new WeakMap<Texture, { revision?: number; byFill: Map<number, CopiesByTint> }>();
  #texels = 0;
  #count = 0;

  constructor(canRead: boolean) {
    this.#canRead = canRead;
  }

  find(texture: Texture, tint: number, fill: number): HTMLCanvasElement | undefined {
    if (this.#byTexture.get(texture)?.revision !== texture.source.revision) this.#byTexture.delete(texture);
    return this.#byTexture.get(texture)?.byFill.get(fill)?.get(tint) ?? this.#create(texture, tint, fill);
  }

  #create(texture: Texture, variant: number, fill: number): HTMLCanvasElement | undefined {
    const tint = variant & WHITE;
    const width = texture.region.width + 2 * BORDER;
    const height = texture.region.height + 2 * BORDER;
    // A copy this large would evict most other copies, so it is made only when a tint or a fill requires it.
    if (tint === WHITE && !fill && width * height > MAX_TEXELS / 8) return undefined;
    const target = createScratch(width, height);
    if (!target) return undefined;
    if (variant > WHITE) target.drawImage(texture.source.image as Drawable, BORDER, BORDER);
    else copyRegion(target, texture);
    if (tint !== WHITE && !(this.#canRead && tintExactly(target, tint))) tintByBlending(target, tint);
    if (fill) {
      target.globalCompositeOperation = 'source-atop';
      target.fillStyle = toCss(fill ^ TRANSPARENT);
      target.fillRect(0, 0, width, height);
    }

    if (this.#texels > MAX_TEXELS || this.#count >= MAX_COPIES) {
      this.#byTexture = new WeakMap();
      this.#texels = this.#count = 0;
    }
    this.#texels += width * height;
    this.#count++;
    const byFill = this.#byTexture.get(texture)?.byFill ?? new Map<number, CopiesByTint>();
    byFill.set(fill, (byFill.get(fill) ?? new Map()).set(variant, target.canvas));
    this.#byTexture.set(texture, { revision: texture.source.revision, byFill });
    return target.canvas;
  }
}
