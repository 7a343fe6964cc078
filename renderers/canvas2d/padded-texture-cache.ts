import type { Drawable, Texture } from '../../engine/drawing/texture.js';
import { toCss, WHITE } from '../../engine/maths/stored-color.js';
import { createScratch } from '../scratch-canvas.js';

/** The texels by which a cut-out is larger on each side than its texture's region. */
export const BORDER = 1;
const MOST_TEXELS = 1 << 23;
const MOST_CUT_OUTS = 2048;

/** Copies a region, and repeats its outermost texels in the border. */
function copyRegion(target: CanvasRenderingContext2D, { source, region }: Texture): void {
  const { x, y, width, height } = region;
  const image = source.image as Drawable;
  const spans = (start: number, size: number): number[][] => [
    [start, 1, 0],
    [start, size, BORDER],
    [start + size - 1, 1, BORDER + size],
  ];
  for (const [fromX, across, toX] of spans(x, width)) {
    for (const [fromY, down, toY] of spans(y, height)) {
      target.drawImage(image, fromX, fromY, across, down, toX, toY, across, down);
    }
  }
}

function tintExactly(target: CanvasRenderingContext2D, tint: number): boolean {
  try {
    const pixels = target.getImageData(0, 0, target.canvas.width, target.canvas.height);
    const factors = [(tint >> 16) / 255, ((tint >> 8) & 255) / 255, (tint & 255) / 255, 1];
    for (let at = 0; at < pixels.data.length; at++) pixels.data[at] *= factors[at & 3];
    target.putImageData(pixels, 0, 0);
    return true;
  } catch {
    return false;
  }
}

/** For an image that may not be read. Its half-clear texels come out a little too near the tint. */
function tintByBlending(target: CanvasRenderingContext2D, texture: Texture, tint: number): void {
  const { width, height } = target.canvas;
  const mask = createScratch(width, height);
  if (!mask) return;
  copyRegion(mask, texture);
  target.globalCompositeOperation = 'multiply';
  target.fillStyle = toCss(tint);
  target.fillRect(0, 0, width, height);
  target.globalCompositeOperation = 'destination-in';
  target.drawImage(mask.canvas, 0, 0);
}

/** Textures on canvases of their own: `drawImage` cannot tint, and it smooths across the edge of an atlas's frame. */
export class PaddedTextureCache {
  readonly #canRead: boolean;
  #byTexture = new WeakMap<Texture, { revision?: number; byTint: Map<number, HTMLCanvasElement> }>();
  #texels = 0;
  #count = 0;

  constructor(canRead: boolean) {
    this.#canRead = canRead;
  }

  find(texture: Texture, tint: number): HTMLCanvasElement | undefined {
    if (this.#byTexture.get(texture)?.revision !== texture.source.revision) this.#byTexture.delete(texture);
    return this.#byTexture.get(texture)?.byTint.get(tint) ?? this.#make(texture, tint);
  }

  #make(texture: Texture, tint: number): HTMLCanvasElement | undefined {
    const width = texture.region.width + 2 * BORDER;
    const height = texture.region.height + 2 * BORDER;
    // Only a tint is worth a copy that would crowd out all the others.
    if (tint === WHITE && width * height > MOST_TEXELS / 8) return undefined;
    const target = createScratch(width, height);
    if (!target) return undefined;
    copyRegion(target, texture);
    if (tint !== WHITE && !(this.#canRead && tintExactly(target, tint))) tintByBlending(target, texture, tint);

    if (this.#texels > MOST_TEXELS || this.#count >= MOST_CUT_OUTS) {
      this.#byTexture = new WeakMap();
      this.#texels = this.#count = 0;
    }
    this.#texels += width * height;
    this.#count++;
    const byTint = this.#byTexture.get(texture)?.byTint ?? new Map();
    this.#byTexture.set(texture, { revision: texture.source.revision, byTint: byTint.set(tint, target.canvas) });
    return target.canvas;
  }
}
