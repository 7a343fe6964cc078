import type { DrawList } from '../../../engine/drawing/draw-list.js';
import { QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../../engine/drawing/quad-list.js';
import type {
  FilterOperations,
  PixelProgram,
  RenderTarget,
  RenderTargets,
} from '../../../engine/drawing/render-targets.js';
import { Texture } from '../../../engine/drawing/texture.js';
import type { Pixels } from '../../../engine/filters/filter.js';
import { TargetPool } from '../../targets/target-pool.js';
import type { OffscreenDrawing, QuadBatcher } from '../quad-batcher.js';
import { BlurPasses } from './blur-passes.js';
import { Framebuffer } from './framebuffer.js';
import { FramebufferSource, sourceOf } from './framebuffer-source.js';
import { describeKeptQuad, KEEP_GLSL, KEEP_NUMBERS } from './keep-pass.js';
import { Passes } from './passes.js';

const NO_NUMBERS = new Float32Array(0);

const COPY = {
  glsl: `
vec4 shade(vec2 pixel) {
  return texel0(ivec2(pixel));
}`,
};

const COLOR_MATRIX = {
  glsl: `
float row(int at, vec4 color) {
  return dot(vec4(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]), color) + numbers[at + 4] / 255.0;
}

vec4 shade(vec2 pixel) {
  vec4 color = texel0(ivec2(pixel));
  color.rgb = color.a > 0.0 ? min(color.rgb / color.a, 1.0) : vec3(0);
  color = clamp(vec4(row(0, color), row(5, color), row(10, color), row(15, color)), 0.0, 1.0);
  return vec4(color.rgb * color.a, color.a);
}`,
};

/** A larger coefficient could overflow a 32-bit float, and infinity times 0 is NaN. */
const MAX_COEFFICIENT = 1e30;

/**
 * Render targets that are WebGL framebuffers. Only `editPixels` and the first use of a shader wait for the GPU.
 * Once the context is lost, every method succeeds and does nothing, because the frame is dropped anyway.
 */
export class WebglTargets implements RenderTargets, FilterOperations, OffscreenDrawing {
  readonly kind = 'webgl';
  readonly operations = this;
  readonly gl: WebGL2RenderingContext;
  readonly #batcher: QuadBatcher;
  readonly #passes: Passes;
  readonly #pool: TargetPool<Framebuffer>;
  readonly #blurs = new BlurPasses(this);
  readonly #coefficients = new Float32Array(20);
  readonly #keptQuad = new Float32Array(KEEP_NUMBERS);
  #isClosed = false;

  constructor(gl: WebGL2RenderingContext, batcher: QuadBatcher) {
    this.gl = gl;
    this.#batcher = batcher;
    this.#passes = new Passes(gl, batcher.images);
    this.#pool = new TargetPool(
      (width, height) => new Framebuffer(gl, width, height),
      (framebuffer) => framebuffer.delete(),
    );
  }

  get isLost(): boolean {
    return this.#isClosed || this.gl.isContextLost();
  }

  /** Deletes the framebuffers that no target is using. */
  clearPool(): void {
    if (!this.isLost) this.#pool.clear();
  }

  /** Stops all use of the context. A restored context does not know the objects of the lost one. */
  close(): void {
    this.#isClosed = true;
  }

  accepts(list: DrawList): boolean {
    for (let index = 0; index < list.textureCount; index++) if (!this.canRead(list.textures[index])) return false;
    return this.#fits(list);
  }

  /** Whether a texture's image is within the GPU's size limit. */
  canRead({ source }: Texture): boolean {
    return this.#fits(source);
  }

  acquire(width: number, height: number, pixelArt?: boolean): RenderTarget | undefined {
    const size = { x: 0, y: 0, width, height };
    const framebuffer = this.#fits(size) && !this.#isClosed ? this.#pool.take(width, height) : undefined;
    if (!framebuffer) return undefined;
    const source = new FramebufferSource(framebuffer, pixelArt, (self) => this.#read(self, width, height));
    return { texture: new Texture('a group', source, size), width, height };
  }

  release(target: RenderTarget): void {
    const source = sourceOf(target);
    if (!source.released && !this.isLost) this.#pool.giveBack(source.resident);
    source.released = true;
  }

  draw(target: RenderTarget, list: DrawList, isOver = false): void {
    const source = sourceOf(target);
    source.revision++;
    if (this.isLost) return;
    source.resident.bind();
    try {
      this.#batcher.draw(list, !isOver, this);
    } finally {
      source.resident.unbind();
    }
  }

  keep(list: QuadList, quad: number): void {
    const { gl } = this;
    const texture = list.textures[list.words[quad * QUAD_WORDS + TEXTURE_WORD]];
    describeKeptQuad(this.#keptQuad, list, quad, list.isSmooth(texture));
    if (!this.#passes.use(KEEP_GLSL, list, [texture], this.#keptQuad)) return;
    this.#passes.bindInputs([texture]);
    gl.blendFunc(gl.ZERO, gl.SRC_ALPHA);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  editPixels(target: RenderTarget, edit: (pixels: Pixels) => void): boolean {
    const source = sourceOf(target);
    const pixels = this.#read(source, target.width, target.height);
    if (!pixels) return true;
    edit(pixels);
    source.resident.write(pixels);
    source.revision++;
    return true;
  }

  colorMatrix(image: RenderTarget, matrix: Float64Array): boolean {
    for (let index = 0; index < 20; index++)
      this.#coefficients[index] = Math.max(-MAX_COEFFICIENT, Math.min(matrix[index], MAX_COEFFICIENT));
    return this.run(COLOR_MATRIX, image, [image.texture], this.#coefficients);
  }

  blur(image: RenderTarget, deviationX: number, deviationY: number): boolean {
    return this.isLost || this.#blurs.blur(image, deviationX, deviationY);
  }

  copy(image: RenderTarget): RenderTarget | undefined {
    const copy = this.acquire(image.width, image.height, image.texture.source.pixelArt);
    if (copy) this.run(COPY, copy, [image.texture], NO_NUMBERS);
    return copy;
  }

  run(
    { glsl }: Pick<PixelProgram, 'glsl'>,
    output: RenderTarget,
    inputs: readonly Texture[],
    numbers: Float32Array,
  ): boolean {
    if (!inputs.every((input) => this.canRead(input))) return false;
    if (!this.isLost && this.#passes.use(glsl, output, inputs, numbers)) this.shade(output, inputs);
    return true;
  }

  /** Computes every pixel of `output` with the current program, whose samplers start at `FIRST_INPUT_UNIT`. */
  shade(output: RenderTarget, inputs: readonly Texture[]): void {
    const { gl } = this;
    const source = sourceOf(output);
    // A shader cannot read the texture that it draws to, so the target moves to another framebuffer.
    const readsOutput = inputs.some((input) => input.source === source);
    const framebuffer = readsOutput ? (this.#pool.take(output.width, output.height) as Framebuffer) : source.resident;
    this.#passes.bindInputs(inputs);
    framebuffer.beginPass(output.width, output.height);
    gl.disable(gl.BLEND);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    gl.enable(gl.BLEND);
    framebuffer.unbind();
    if (readsOutput) this.#pool.giveBack(source.resident);
    source.resident = framebuffer;
    source.revision++;
  }

  #read(source: FramebufferSource, width: number, height: number): ImageData | undefined {
    return this.isLost ? undefined : source.resident.read(width, height);
  }

  #fits({ width, height }: { readonly width: number; readonly height: number }): boolean {
    return Math.max(width, height) <= this.#batcher.images.maxTextureSize;
  }
}

export function openWebglTargets(gl: WebGL2RenderingContext, batcher: QuadBatcher): WebglTargets {
  return new WebglTargets(gl, batcher);
}
