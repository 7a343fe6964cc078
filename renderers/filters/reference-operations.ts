import type { RenderTarget } from '../../engine/drawing/render-targets.js';
import { Texture, type TextureSource } from '../../engine/drawing/texture.js';
import { blurFilter } from '../../engine/filters/blur.js';
import type { Pixels } from '../../engine/filters/filter.js';
import { readPixels } from '../canvas2d/read-pixels.js';
import type { FilterProgram, ProgramOperations } from './filter-program.js';
import { TexelGrid } from './texel-grid.js';

/** Multiplies colours by alpha in place. With `undo` it divides them. */
function premultiply(data: Uint8ClampedArray, undo: boolean): Uint8ClampedArray {
  for (let offset = 0; offset < data.length; offset += 4) {
    const factor = undo ? 255 / data[offset + 3] : data[offset + 3] / 255;
    for (let channel = 0; factor !== 1 && channel < 3; channel++) data[offset + channel] *= factor;
  }
  return data;
}

/** Runs a filter's passes in plain TypeScript, on arrays. Each instance serves one run of one filter. */
export class ReferenceOperations implements ProgramOperations {
  /** The premultiplied bytes of each target, and of each texture that has been read. */
  readonly #data = new Map<TextureSource, Uint8ClampedArray | undefined>();

  /** Changes `pixels` in place, unless `passes` returns false. */
  static filter(pixels: Pixels, passes: (operations: ReferenceOperations, image: RenderTarget) => boolean): void {
    const operations = new ReferenceOperations();
    const image = operations.acquire(pixels.width, pixels.height);
    operations.#data.set(image.texture.source, premultiply(pixels.data.slice(), false));
    if (passes(operations, image)) pixels.data.set(premultiply(operations.#bytesOf(image), true));
  }

  acquire(width: number, height: number): RenderTarget {
    const source = { image: null, width, height };
    this.#data.set(source, new Uint8ClampedArray(4 * width * height));
    return { texture: new Texture('a group', source), width, height };
  }

  release({ texture }: RenderTarget): void {
    this.#data.delete(texture.source);
  }

  copy(image: RenderTarget): RenderTarget {
    const copy = this.acquire(image.width, image.height);
    this.#data.set(copy.texture.source, this.#bytesOf(image).slice());
    return copy;
  }

  blur(image: RenderTarget, deviationX: number, deviationY: number): boolean {
    const pixels = { width: image.width, height: image.height, data: premultiply(this.#bytesOf(image), true) };
    blurFilter(deviationX, deviationY).apply(pixels, { x: 0, y: 0, scaleX: 1, scaleY: 1 });
    premultiply(pixels.data, false);
    return true;
  }

  run({ shade }: FilterProgram, output: RenderTarget, inputs: readonly Texture[], numbers: Float32Array): boolean {
    const grids = inputs.flatMap((input) => this.#gridOf(input) ?? []);
    if (grids.length < inputs.length) return false;
    const data = new Uint8ClampedArray(4 * output.width * output.height);
    const color = new Float64Array(4);
    for (let y = 0, offset = 0; y < output.height; y++) {
      for (let x = 0; x < output.width; x++) {
        shade(color, x + 0.5, y + 0.5, grids, numbers);
        for (let channel = 0; channel < 4; channel++) data[offset++] = 255 * color[channel];
      }
    }
    this.#data.set(output.texture.source, data);
    return true;
  }

  #bytesOf({ texture }: RenderTarget): Uint8ClampedArray {
    return this.#data.get(texture.source) as Uint8ClampedArray;
  }

  #gridOf({ source, region }: Texture): TexelGrid | undefined {
    if (!this.#data.has(source)) {
      const pixels = readPixels(source);
      this.#data.set(source, pixels && premultiply(pixels, false));
    }
    const data = this.#data.get(source);
    return data && new TexelGrid(data, source.width, region);
  }
}
