// A separable blur, with the same weights as the three box filters of `blurFilter`.
import type { FilterOperations, PixelProgram, RenderTarget } from '../../../engine/drawing/render-targets.js';
import type { Texture } from '../../../engine/drawing/texture.js';
import { boxFilterOf } from '../../../engine/filters/blur.js';

/** A wider blur runs at a lower resolution. The flattener's own blurs are always narrower. */
const MAX_DEVIATION = 8;
/** Three box filters of `MAX_DEVIATION` reach 24 texels to each side, and one bilinear tap reads two texels. */
const MAX_TAP_PAIRS = 12;
/** A blur this wide leaves nothing visible of any image. */
const INVISIBLE_DEVIATION = 1 << 22;

/** The numbers are the direction, the count of pairs of taps, the centre's weight, and each pair's offset and weight. */
const BLUR = {
  glsl: `
vec4 shade(vec2 pixel) {
  vec2 direction = vec2(numbers[0], numbers[1]);
  vec4 sum = sample0(pixel) * numbers[3];
  for (int at = 4; at < 4 + 2 * int(numbers[2]); at += 2) {
    vec2 offset = direction * numbers[at];
    sum += (sample0(pixel - offset) + sample0(pixel + offset)) * numbers[at + 1];
  }
  return sum;
}`,
};

const REDUCE = {
  glsl: `
vec4 shade(vec2 pixel) {
  return sample0(pixel * vec2(numbers[0], numbers[1]));
}`,
};

const ENLARGE = {
  glsl: `
vec4 shade(vec2 pixel) {
  return sample0(clamp(pixel / vec2(numbers[0], numbers[1]), vec2(0.5), size0() - 0.5));
}`,
};

interface Operations extends Pick<FilterOperations, 'acquire' | 'release'> {
  run(
    program: Pick<PixelProgram, 'glsl'>,
    output: RenderTarget,
    inputs: readonly Texture[],
    numbers: Float32Array,
  ): boolean;
}

/** Returns the weights of the texels from the centre outwards, or undefined if the blur is too small to see. */
function weightsOf(deviation: number): number[] | undefined {
  const box = boxFilterOf(deviation);
  if (!box) return undefined;
  const reach = box.radius + 1;
  let weights = [1];
  for (let pass = 0; pass < 3; pass++) {
    const spread = new Array<number>(weights.length + 2 * reach).fill(0);
    for (let from = 0; from < weights.length; from++)
      for (let step = 0; step <= 2 * reach; step++)
        spread[from + step] += weights[from] * box.weight * (step % (2 * reach) === 0 ? box.edgeWeight : 1);
    weights = spread;
  }
  return weights.slice(3 * reach);
}

/** The power of two by which the resolution is lowered. */
const reductionOf = (deviation: number): number =>
  deviation > MAX_DEVIATION ? 2 ** Math.ceil(Math.log2(deviation / MAX_DEVIATION)) : 1;

/** Averaging `reduction` texels and interpolating them again is a blur too, whose variance is taken off. */
const reducedDeviationOf = (deviation: number, reduction: number): number =>
  reduction === 1 ? deviation : Math.sqrt((deviation / reduction) ** 2 - 1 / 12 - 1 / 6);

export class BlurPasses {
  readonly #operations: Operations;
  readonly #taps = new Float32Array(4 + 2 * MAX_TAP_PAIRS);
  /** The standard deviation that `#taps` holds the weights of. */
  #deviation = 0;

  constructor(operations: Operations) {
    this.#operations = operations;
  }

  blur(image: RenderTarget, deviationX: number, deviationY: number): boolean {
    const x = Math.min(deviationX, INVISIBLE_DEVIATION);
    const y = Math.min(deviationY, INVISIBLE_DEVIATION);
    const [reductionX, reductionY] = [reductionOf(x), reductionOf(y)];
    const reduced = this.#reduce(image, reductionX, reductionY);
    if (!reduced) return false;
    this.#blurAlong(reduced, 0, reducedDeviationOf(x, reductionX));
    this.#blurAlong(reduced, 1, reducedDeviationOf(y, reductionY));
    if (reduced === image) return true;
    this.#operations.run(ENLARGE, image, [reduced.texture], Float32Array.of(reductionX, reductionY));
    this.#operations.release(reduced);
    return true;
  }

  /** Halves the image repeatedly, because a bilinear tap averages only two texels along each axis. */
  #reduce(image: RenderTarget, reductionX: number, reductionY: number): RenderTarget | undefined {
    const operations = this.#operations;
    let current: RenderTarget | undefined = image;
    for (let done = 1; current && done < Math.max(reductionX, reductionY); done *= 2) {
      const steps = Float32Array.of(done < reductionX ? 2 : 1, done < reductionY ? 2 : 1);
      const half = operations.acquire(Math.ceil(current.width / steps[0]), Math.ceil(current.height / steps[1]));
      if (half) operations.run(REDUCE, half, [current.texture], steps);
      if (current !== image) operations.release(current);
      current = half;
    }
    return current;
  }

  #blurAlong(image: RenderTarget, axis: 0 | 1, deviation: number): void {
    const taps = this.#taps;
    if (deviation !== this.#deviation) this.#placeTaps(deviation);
    if (taps[2] === 0) return;
    taps[0] = 1 - axis;
    taps[1] = axis;
    this.#operations.run(BLUR, image, [image.texture], taps);
  }

  /** A tap between two texels reads both, in the ratio of their weights. */
  #placeTaps(deviation: number): void {
    const taps = this.#taps;
    const weights = weightsOf(deviation) ?? [1];
    let pairs = 0;
    for (let near = 1; near < weights.length; near += 2) {
      const farWeight = weights[near + 1] ?? 0;
      const weight = weights[near] + farWeight;
      if (weight < 1e-5) break;
      taps[4 + 2 * pairs] = near + farWeight / weight;
      taps[5 + 2 * pairs++] = weight;
    }
    taps[2] = pairs;
    taps[3] = weights[0];
    this.#deviation = deviation;
  }
}
