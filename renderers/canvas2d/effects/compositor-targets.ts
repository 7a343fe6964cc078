import type { DrawList } from '../../../engine/drawing/draw-list.js';
import type {
  FilterOperations,
  PixelProgram,
  RenderTarget,
  RenderTargets,
} from '../../../engine/drawing/render-targets.js';
import { Texture, type TextureSource } from '../../../engine/drawing/texture.js';
import { type BoxFilter, boxFilterOf } from '../../../engine/filters/blur.js';
import type { Pixels } from '../../../engine/filters/filter.js';
import { createScratch } from '../../scratch-canvas.js';
import { TargetPool } from '../../targets/target-pool.js';
import type { Compositor } from '../compositor.js';
import { EFFECTS_KERNEL_HEX } from '../effects-kernel.generated.js';
import { KernelExtensions } from '../kernel-extensions.js';
import type { EffectsKernel } from './effects-kernel.js';
import { LayerBlender } from './layer-blender.js';
import { TargetSource } from './target-source.js';

/** A target with this many quads, where an area of 128 pixels counts as one, is worth the download of the fast kernel. */
const HEAVY_LOAD = 1000;
const INPUT_WORDS = 4;

type ProgramEntry = (output: number, width: number, height: number, inputs: number, numbers: number) => void;

const sourceOf = ({ texture }: RenderTarget): TargetSource => texture.source as TargetSource;

/** Render targets in the compositor's memory. They are drawn and filtered with SIMD, and never pass through a canvas. */
export class CompositorTargets implements RenderTargets, FilterOperations {
  readonly kind = 'compositor';
  readonly operations: FilterOperations = this;
  readonly pool: TargetPool<TextureSource>;
  readonly #compositor: Compositor;
  readonly #extensions: KernelExtensions;
  readonly #effects: EffectsKernel;
  #floats = new Float32Array(0);
  #words = new Int32Array(0);
  #context: CanvasRenderingContext2D | null = null;

  constructor(compositor: Compositor, extensions: KernelExtensions, effects: EffectsKernel) {
    this.#compositor = compositor;
    this.#extensions = extensions;
    this.#effects = effects;
    this.pool = new TargetPool<TextureSource>(
      (width, height) => {
        const block = { image: null, width, height };
        return compositor.heap.add(block, true) && block;
      },
      (block) => {
        block.released = true;
      },
    );
  }

  /** A video, or an image from another origin, cannot be copied into the compositor's memory. */
  accepts(list: DrawList): boolean {
    for (let index = 0; index < list.textureCount; index++)
      if (this.#compositor.addressOf(list.textures[index]) < 0) return false;
    return true;
  }

  acquire(width: number, height: number, pixelArt?: boolean): RenderTarget | undefined {
    const block = this.pool.take(width, height);
    if (!block) return undefined;
    const source = new TargetSource(this.#compositor, block, width, height, pixelArt);
    return { texture: new Texture('a group', source), width, height };
  }

  release(target: RenderTarget): void {
    const source = sourceOf(target);
    if (!source.released) this.pool.giveBack(source.block);
    source.released = true;
  }

  draw(target: RenderTarget, list: DrawList, isOver = false): void {
    const compositor = this.#compositor;
    const source = sourceOf(target);
    const area = target.width * target.height;
    if (isOver) this.#drawOver(source, list);
    else if (compositor.prepare(list, true))
      compositor.render(list, source.address, 0, compositor.endOfRun(list, 0, true), list.surface.background);
    else compositor.kernel.fill(source.address, 0, 4 * area, 1, 0);
    compositor.hasHeavyTargets ||= list.count + area / 128 >= HEAVY_LOAD;
    source.revision++;
  }

  editPixels(target: RenderTarget, edit: (pixels: Pixels) => void): boolean {
    this.#context ??= createScratch(1, 1);
    const pixels = this.#context && sourceOf(target).read(this.#context);
    if (!pixels) return false;
    edit(pixels);
    sourceOf(target).write(pixels);
    return true;
  }

  colorMatrix(image: RenderTarget, matrix: Float64Array): boolean {
    const scratch = this.#reserveScratch(4 * matrix.length);
    if (scratch < 0) return false;
    this.#floats.set(matrix, scratch / 4);
    this.#effects.colorMatrix(sourceOf(image).address, image.width * image.height, scratch);
    sourceOf(image).revision++;
    return true;
  }

  blur(image: RenderTarget, deviationX: number, deviationY: number): boolean {
    const { width, height } = image;
    // A line has padding for a radius up to its own length, beyond which a larger radius only changes the weights.
    const scratch = this.#reserveScratch(128 * (3 * Math.max(width, height) + 2));
    if (scratch < 0) return false;
    this.#blurLines(image, boxFilterOf(deviationX), height, 4 * width, width, 4, scratch);
    this.#blurLines(image, boxFilterOf(deviationY), width, 4, height, 4 * width, scratch);
    sourceOf(image).revision++;
    return true;
  }

  copy(image: RenderTarget): RenderTarget | undefined {
    const { width, height } = image;
    const copy = this.acquire(width, height, image.texture.source.pixelArt);
    if (!copy || this.#reserveScratch(0) < 0) return void (copy && this.release(copy));
    const from = sourceOf(image).address / 4;
    this.#words.copyWithin(sourceOf(copy).address / 4, from, from + width * height);
    return copy;
  }

  run(program: PixelProgram, output: RenderTarget, inputs: readonly Texture[], numbers: Float32Array): boolean {
    const { heap } = this.#compositor;
    const entry = this.#extensions.get<Record<string, ProgramEntry>>(program.kernel)?.[program.entry];
    if (!entry || inputs.some(({ source }) => heap.addressOf(source) < 0)) return false;
    const source = sourceOf(output);
    const readsOutput = inputs.some((input, index) => input.source === source && (index > 0 || !program.isPointwise));
    const block = readsOutput ? this.pool.take(output.width, output.height) : source.block;
    const scratch = block ? this.#reserveScratch(4 * (INPUT_WORDS * inputs.length + numbers.length) + 16) : -1;
    if (!block || scratch < 0) {
      if (block && readsOutput) this.pool.giveBack(block);
      return false;
    }
    inputs.forEach(({ source: image, region }, index) => {
      const address = heap.addressOf(image) + 4 * (region.y * image.width + region.x);
      this.#words.set([address, 4 * image.width, region.width, region.height], scratch / 4 + INPUT_WORDS * index);
    });
    const numbersAt = scratch + 4 * INPUT_WORDS * inputs.length;
    this.#floats.set(numbers, numbersAt / 4);
    if (readsOutput) this.pool.giveBack(source.block);
    source.block = block;
    entry(source.address, output.width, output.height, scratch, numbersAt);
    source.revision++;
    return true;
  }

  #drawOver(source: TargetSource, list: DrawList): void {
    const compositor = this.#compositor;
    if (!compositor.prepare(list, true)) return;
    const end = compositor.endOfRun(list, 0, true);
    for (let index = 0; index < list.clips.count; index++) {
      const clip = list.clips.at(index);
      compositor.blender?.drawInFront(list, source.address, clip, clip.from, Math.min(clip.to, end));
    }
  }

  #blurLines(
    image: RenderTarget,
    box: BoxFilter | undefined,
    lines: number,
    lineStep: number,
    length: number,
    pixelStep: number,
    scratch: number,
  ): void {
    if (!box) return;
    const radius = Math.min(box.radius, length) | 0;
    const start = sourceOf(image).address;
    this.#effects.blurLines(start, lines, lineStep, length, pixelStep, radius, box.edgeWeight, box.weight, scratch);
  }

  /** Returns the address of working memory that lasts until a block is added, or -1 if there is not enough memory. */
  #reserveScratch(bytes: number): number {
    const { kernel, heap, freeAddress } = this.#compositor;
    if (!heap.reserve(freeAddress + bytes)) return -1;
    const { buffer } = kernel.memory;
    if (this.#words.buffer !== buffer) [this.#words, this.#floats] = [new Int32Array(buffer), new Float32Array(buffer)];
    return freeAddress;
  }
}

/** Teaches a compositor every blend mode, and returns its render targets. */
export function openCompositorTargets(compositor: Compositor): CompositorTargets | undefined {
  const extensions = new KernelExtensions(compositor.kernel.memory);
  const effects = extensions.get<EffectsKernel>(EFFECTS_KERNEL_HEX);
  if (!effects) return undefined;
  compositor.blender = new LayerBlender(compositor, effects);
  return new CompositorTargets(compositor, extensions, effects);
}
