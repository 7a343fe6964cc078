import { NORMAL } from '../../engine/drawing/blend.js';
import { type Clip, isWhole } from '../../engine/drawing/clips.js';
import { QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import { opacityOf } from '../../engine/maths/stored-color.js';
import type { Backdrop } from './backdrop.js';
import { needsBackdrop, setBlend } from './blending.js';
import { DataTexture } from './data-texture.js';
import { type ImageTexture, ImageTextures } from './image-textures.js';
import { createProgram, MAX_SAMPLERS, type Program, QUADS_UNIT, RECORDS_UNIT } from './program.js';

const RECORD_FLOATS = 8;
/** This many quads of one image get a batch of their own, whose shader has no sampler to choose. */
const LONG_RUN = 256;
const CORNERS = [0, 1, 2, 2, 1, 3];

/** Draws lists on one life of a context. All that it holds dies with that context. */
export class QuadBatcher {
  readonly #gl: WebGL2RenderingContext;
  readonly #images: ImageTextures;
  readonly #quads: DataTexture;
  readonly #records: DataTexture;
  readonly #backdrop: Backdrop | undefined;
  /** By twice the number of samplers, and 1 more for frames. With 0 samplers it is the one that reads the backdrop. */
  readonly #programs: Program[] = [];
  /** By index into the list's textures. */
  readonly #imageOf: ImageTexture[] = [];
  /** By sampler, for the batch that is being gathered. */
  readonly #claimed = new Array<ImageTexture | undefined>(MAX_SAMPLERS);
  #quadWords: Uint32Array = new Uint32Array(0);
  #recordFloats = new Float32Array(0);
  #indexedQuads = 0;
  /** Whether any texture of the list is only a part of its image. */
  #isFramed = false;
  #batches = 0;
  #blend = NORMAL;

  /** A backdrop is needed only for the blend modes that read one. */
  constructor(gl: WebGL2RenderingContext, cannotDraw: (reason: string) => void, backdrop?: Backdrop) {
    this.#gl = gl;
    this.#images = new ImageTextures(gl, cannotDraw);
    this.#quads = new DataTexture(gl, QUADS_UNIT);
    this.#records = new DataTexture(gl, RECORDS_UNIT);
    this.#backdrop = backdrop;
    // Built now, so that a driver which cannot build it is found while another renderer can still be chosen.
    this.#programs[3] = createProgram(gl, 1, true);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }

  /** Returns the number of draw calls. */
  draw(list: QuadList, clears = true): number {
    this.#gl.viewport(0, 0, this.#gl.drawingBufferWidth, this.#gl.drawingBufferHeight);
    if (clears) this.#clear(list);
    this.#images.beginFrame();
    if (list.count === 0) return 0;
    this.#uploadRecords(list);
    this.#uploadQuads(list);
    this.#batches = 0;
    for (let index = 0; index < list.clips.count; index++) this.#drawClipped(list, list.clips.at(index));
    return this.#batches;
  }

  #drawClipped(list: QuadList, clip: Readonly<Clip>): void {
    const gl = this.#gl;
    const to = Math.min(clip.to, list.count);
    const isCut = !isWhole(clip, list);
    if (to === clip.from) return;
    if (isCut) {
      gl.enable(gl.SCISSOR_TEST);
      // GL counts rows from the bottom.
      gl.scissor(clip.left, list.height - clip.bottom, clip.right - clip.left, clip.bottom - clip.top);
    }
    if (list.textureCount === 1 && list.blends[0] === NORMAL) this.#drawRun(list, clip.from, to);
    else this.#drawInBatches(list, clip.from, to);
    if (isCut) gl.disable(gl.SCISSOR_TEST);
  }

  #clear({ surface: { background } }: QuadList): void {
    const gl = this.#gl;
    const alpha = opacityOf(background);
    const channel = (shift: number): number => (((background >> shift) & 255) / 255) * alpha;
    gl.clearColor(channel(16), channel(8), channel(0), alpha);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  /** A texture's record is its region's two corners and half a texel, as fractions of its image, then its sampler. */
  #uploadRecords(list: QuadList): void {
    const { textures } = list;
    if (this.#recordFloats.length < list.textureCount * RECORD_FLOATS) {
      this.#recordFloats = new Float32Array(2 * list.textureCount * RECORD_FLOATS);
    }
    const floats = this.#recordFloats;
    this.#isFramed = false;
    for (let index = 0; index < list.textureCount; index++) {
      const { source, region } = textures[index];
      const at = index * RECORD_FLOATS;
      this.#imageOf[index] = this.#images.use(textures[index], list.isSmooth(textures[index]));
      this.#isFramed ||= region.width < source.width || region.height < source.height;
      floats[at] = region.x / source.width;
      floats[at + 1] = region.y / source.height;
      floats[at + 2] = (region.x + region.width) / source.width;
      floats[at + 3] = (region.y + region.height) / source.height;
      floats[at + 4] = 0.5 / source.width;
      floats[at + 5] = 0.5 / source.height;
      floats[at + 6] = this.#imageOf[index].number % MAX_SAMPLERS;
    }
    this.#records.upload(floats, (list.textureCount * RECORD_FLOATS) / 4);
  }

  #uploadQuads({ words, count }: QuadList): void {
    const gl = this.#gl;
    if (this.#quadWords.buffer !== words.buffer) this.#quadWords = new Uint32Array(words.buffer);
    this.#quads.upload(this.#quadWords, (count * QUAD_WORDS) / 4);
    if (count <= this.#indexedQuads) return;
    this.#indexedQuads = Math.ceil(1.5 * count);
    const indices = new Uint32Array(this.#indexedQuads * 6).map((_, at) => Math.floor(at / 6) * 4 + CORNERS[at % 6]);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
  }

  /** Each image has one sampler for the whole frame. A batch ends where two want the same, or the blending changes. */
  #drawInBatches(list: QuadList, first: number, count: number): void {
    const { words, blends } = list;
    const opaque = list.surface.background >>> 24 === 0;
    let from = first;
    for (let quad = first, end = first; quad < count; quad = end) {
      const index = words[quad * QUAD_WORDS + TEXTURE_WORD];
      const image = this.#imageOf[index];
      const blend = blends[index];
      const readsBackdrop = needsBackdrop(blend, opaque);
      for (end++; end < count && !readsBackdrop; end++) {
        const next = words[end * QUAD_WORDS + TEXTURE_WORD];
        if (next !== index && (this.#imageOf[next] !== image || blends[next] !== blend)) break;
      }
      const standsAlone = readsBackdrop || end - quad >= LONG_RUN;
      const holder = this.#claimed[image.number % MAX_SAMPLERS] ?? image;
      if (standsAlone || holder !== image || blend !== blends[words[from * QUAD_WORDS + TEXTURE_WORD]]) {
        this.#drawClaimed(list, from, quad);
        from = standsAlone ? end : quad;
      }
      if (standsAlone) this.#drawRun(list, quad, end, readsBackdrop);
      else this.#claimed[image.number % MAX_SAMPLERS] = image;
    }
    this.#drawClaimed(list, from, count);
  }

  /** Draws quads that share one image. */
  #drawRun(list: QuadList, from: number, to: number, readsBackdrop = false): void {
    if (readsBackdrop) this.#backdrop?.copyBehind(list, from);
    this.#bind(0, this.#imageOf[list.words[from * QUAD_WORDS + TEXTURE_WORD]]);
    this.#drawBatch(list, from, to, readsBackdrop ? 0 : 1);
  }

  #drawClaimed(list: QuadList, from: number, to: number): void {
    if (from === to) return;
    let samplers = MAX_SAMPLERS;
    while (samplers / 2 >= this.#images.count) samplers /= 2;
    // Browsers warn of a sampler with no texture, though it is never read.
    for (let sampler = 0; sampler < samplers; sampler++)
      this.#bind(sampler, this.#claimed[sampler] ?? this.#imageOf[0]);
    this.#claimed.fill(undefined);
    this.#drawBatch(list, from, to, samplers);
  }

  #bind(sampler: number, { handle }: ImageTexture): void {
    this.#gl.activeTexture(this.#gl.TEXTURE0 + sampler);
    this.#gl.bindTexture(this.#gl.TEXTURE_2D, handle);
  }

  #drawBatch({ words, blends, surface }: QuadList, from: number, to: number, samplers: number): void {
    const gl = this.#gl;
    const blend = blends[words[from * QUAD_WORDS + TEXTURE_WORD]];
    if (blend !== this.#blend) setBlend(gl, blend, surface.background >>> 24 === 0);
    this.#blend = blend;
    const program = 2 * samplers + +this.#isFramed;
    this.#programs[program] ??= createProgram(
      gl,
      samplers || 1,
      this.#isFramed,
      samplers ? undefined : this.#backdrop?.glsl,
    );
    const { handle, surfaceSize, mode } = this.#programs[program];
    gl.useProgram(handle);
    gl.uniform2f(surfaceSize, surface.width, surface.height);
    if (mode) gl.uniform1i(mode, blend);
    gl.drawElements(gl.TRIANGLES, (to - from) * 6, gl.UNSIGNED_INT, from * 6 * 4);
    this.#batches++;
  }
}
