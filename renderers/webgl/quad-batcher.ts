import { KEEP, NORMAL } from '../../engine/drawing/blend.js';
import { type Clip, coversSurface } from '../../engine/drawing/clips.js';
import { QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import { opacityOf } from '../../engine/maths/stored-color.js';
import type { WebglMeshes } from '../../engine/meshes/mesh-renderers.js';
import type { Backdrop } from './backdrop.js';
import { needsBackdrop, setBlend } from './blending.js';
import { DataTexture } from './data-texture.js';
import { type ImageTexture, ImageTextures } from './image-textures.js';
import { createProgram, MAX_SAMPLERS, type Program, QUADS_UNIT, RECORDS_UNIT } from './program.js';

const RECORD_FLOATS = 8;
/** A run of this many quads of one image gets its own batch, whose shader does not have to choose a sampler. */
const MIN_OWN_BATCH_QUADS = 256;
const CORNERS = [0, 1, 2, 2, 1, 3];

/** What the batcher needs to draw into a render target, whose framebuffer the caller has bound. */
export interface OffscreenDrawing {
  /** Draws a quad with the KEEP blend mode. It changes the current program and the blend function. */
  keep(list: QuadList, quad: number): void;
}

/**
 * Draws lists of quads in batches. Its resources are lost with the context, so a restored context needs a new batcher.
 */
export class QuadBatcher {
  readonly images: ImageTextures;
  readonly #gl: WebGL2RenderingContext;
  readonly #quads: DataTexture;
  readonly #records: DataTexture;
  readonly #backdrop: Backdrop | undefined;
  /**
   * The index is four times the number of samplers, plus 2 if the shader has solid fills, plus 1 if it clamps to a
   * region. Zero samplers stands for the program that reads the backdrop.
   */
  readonly #programs: Program[] = [];
  /** The image of each texture, indexed like the list's textures. */
  readonly #imageOf: ImageTexture[] = [];
  /** The image of each sampler in the pending batch. */
  readonly #batchImages = new Array<ImageTexture | undefined>(MAX_SAMPLERS);
  #quadWords: Uint32Array = new Uint32Array(0);
  #recordFloats = new Float32Array(0);
  #indexedQuads = 0;
  /** Whether any texture of the list is only a part of its image, so that the shader must clamp to its region. */
  #clampsToRegion = false;
  #hasFills = false;
  #batches = 0;
  /** The blend mode that the context is set up for, or -1. */
  #blend = -1;
  #offscreen: OffscreenDrawing | undefined;
  #meshes: WebglMeshes | undefined;

  /** `backdrop` is needed only for the blend modes that the shader computes. */
  constructor(gl: WebGL2RenderingContext, cannotDraw: (reason: string) => void, backdrop?: Backdrop) {
    this.#gl = gl;
    this.images = new ImageTextures(gl, cannotDraw);
    this.#quads = new DataTexture(gl, QUADS_UNIT);
    this.#records = new DataTexture(gl, RECORDS_UNIT);
    this.#backdrop = backdrop;
    // Compile one program at once, so that a failing driver is found while another renderer can still be chosen.
    this.#programs[5] = createProgram(gl, 1, true);
    // A browser offers this where the default, the last vertex, is slow to emulate, as on Metal and Direct3D.
    const provoking = gl.getExtension('WEBGL_provoking_vertex');
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.enable(gl.BLEND);
  }

  /** Returns the number of draw calls. */
  draw(list: QuadList, shouldClear = true, offscreen?: OffscreenDrawing): number {
    const gl = this.#gl;
    if (offscreen) gl.viewport(0, 0, list.width, list.height);
    else gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    this.#offscreen = offscreen;
    this.#blend = -1;
    if (shouldClear) this.#clear(list);
    this.images.beginList(!offscreen);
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
    const isClipped = !coversSurface(clip, list);
    if (to === clip.from) return;
    if (isClipped) {
      gl.enable(gl.SCISSOR_TEST);
      // The canvas counts its rows from the bottom.
      const row = this.#offscreen ? clip.top : list.height - clip.bottom;
      gl.scissor(clip.left, row, clip.right - clip.left, clip.bottom - clip.top);
    }
    if (list.textureCount === 1 && list.blends[0] === NORMAL && !list.triangles) this.#drawRun(list, clip.from, to);
    else this.#drawInBatches(list, clip.from, to);
    if (isClipped) gl.disable(gl.SCISSOR_TEST);
  }

  #clear({ surface: { background } }: QuadList): void {
    const gl = this.#gl;
    const alpha = opacityOf(background);
    const channel = (shift: number): number => (((background >> shift) & 255) / 255) * alpha;
    gl.clearColor(channel(16), channel(8), channel(0), alpha);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  /**
   * A texture's record holds two corners of its region and the size of half a texel, all as fractions of the image, and
   * then the index of its sampler and the colour of its solid fill. A float has room for only 24 bits, so the fill's
   * amount is the fractional part of the index, in 256ths.
   */
  #uploadRecords(list: QuadList): void {
    const { textures, fills } = list;
    if (this.#recordFloats.length < list.textureCount * RECORD_FLOATS) {
      this.#recordFloats = new Float32Array(2 * list.textureCount * RECORD_FLOATS);
    }
    const floats = this.#recordFloats;
    this.#clampsToRegion = this.#hasFills = false;
    for (let index = 0; index < list.textureCount; index++) {
      const { source, region } = textures[index];
      const offset = index * RECORD_FLOATS;
      this.#imageOf[index] = this.images.use(textures[index], list.isSmooth(textures[index]));
      this.#clampsToRegion ||= region.width < source.width || region.height < source.height;
      this.#hasFills ||= fills[index] !== 0;
      floats[offset] = region.x / source.width;
      floats[offset + 1] = region.y / source.height;
      floats[offset + 2] = (region.x + region.width) / source.width;
      floats[offset + 3] = (region.y + region.height) / source.height;
      floats[offset + 4] = 0.5 / source.width;
      floats[offset + 5] = 0.5 / source.height;
      floats[offset + 6] = (this.#imageOf[index].index % MAX_SAMPLERS) + (fills[index] >>> 24) / 256;
      floats[offset + 7] = fills[index] & 0xffffff;
    }
    this.#records.upload(floats, (list.textureCount * RECORD_FLOATS) / 4);
  }

  #uploadQuads({ words, count }: QuadList): void {
    const gl = this.#gl;
    if (this.#quadWords.buffer !== words.buffer) this.#quadWords = new Uint32Array(words.buffer);
    this.#quads.upload(this.#quadWords, (count * QUAD_WORDS) / 4);
    if (count <= this.#indexedQuads) return;
    this.#indexedQuads = Math.ceil(1.5 * count);
    const indices = new Uint32Array(this.#indexedQuads * 6).map(
      (_, index) => Math.floor(index / 6) * 4 + CORNERS[index % 6],
    );
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
  }

  /**
   * Each image keeps one sampler for the whole list. A batch ends where two images need the same sampler, or where the
   * blend mode changes.
   */
  #drawInBatches(list: QuadList, first: number, count: number): void {
    const { words, blends, textures } = list;
    const opaque = list.surface.background >>> 24 === 0;
    let from = first;
    for (let quad = first, end = first; quad < count; quad = end) {
      const index = words[quad * QUAD_WORDS + TEXTURE_WORD];
      const image = this.#imageOf[index];
      const blend = blends[index];
      const readsBackdrop = needsBackdrop(blend, opaque);
      const isAlone = readsBackdrop || textures[index].mesh;
      for (end++; end < count && !isAlone; end++) {
        const next = words[end * QUAD_WORDS + TEXTURE_WORD];
        if (next !== index && (this.#imageOf[next] !== image || blends[next] !== blend || textures[next].mesh)) break;
      }
      const needsOwnBatch = isAlone || end - quad >= MIN_OWN_BATCH_QUADS;
      const samplerOwner = this.#batchImages[image.index % MAX_SAMPLERS] ?? image;
      if (needsOwnBatch || samplerOwner !== image || blend !== blends[words[from * QUAD_WORDS + TEXTURE_WORD]]) {
        this.#flushBatch(list, from, quad);
        from = needsOwnBatch ? end : quad;
      }
      if (blend === KEEP) {
        this.#offscreen?.keep(list, quad);
        this.#blend = -1;
      } else if (needsOwnBatch) this.#drawRun(list, quad, end, readsBackdrop);
      else this.#batchImages[image.index % MAX_SAMPLERS] = image;
    }
    this.#flushBatch(list, from, count);
  }

  /** Draws quads that share one image. */
  #drawRun(list: QuadList, from: number, to: number, readsBackdrop = false): void {
    if (readsBackdrop) this.#backdrop?.copyBehind(list, from, !this.#offscreen);
    this.#bind(0, this.#imageOf[list.words[from * QUAD_WORDS + TEXTURE_WORD]]);
    this.#drawBatch(list, from, to, readsBackdrop ? 0 : 1);
  }

  #flushBatch(list: QuadList, from: number, to: number): void {
    if (from === to) return;
    let samplers = MAX_SAMPLERS;
    while (samplers / 2 >= this.images.count) samplers /= 2;
    // Browsers warn about a sampler with no texture, even if the shader never reads it.
    for (let sampler = 0; sampler < samplers; sampler++)
      this.#bind(sampler, this.#batchImages[sampler] ?? this.#imageOf[0]);
    this.#batchImages.fill(undefined);
    this.#drawBatch(list, from, to, samplers);
  }

  #bind(sampler: number, { handle }: ImageTexture): void {
    this.#gl.activeTexture(this.#gl.TEXTURE0 + sampler);
    this.#gl.bindTexture(this.#gl.TEXTURE_2D, handle);
  }

  #drawBatch(list: QuadList, from: number, to: number, samplers: number): void {
    const { words, blends, textures, surface } = list;
    const gl = this.#gl;
    const blend = blends[words[from * QUAD_WORDS + TEXTURE_WORD]];
    if (blend !== this.#blend) setBlend(gl, blend, surface.background >>> 24 === 0);
    this.#blend = blend;
    this.#batches++;
    const finish = samplers ? undefined : this.#backdrop?.glsl;
    const { mesh } = textures[words[from * QUAD_WORDS + TEXTURE_WORD]];
    if (mesh) {
      this.#meshes ??= mesh.renderers.openWebgl(gl);
      this.#meshes.draw(list, from, this.#offscreen !== undefined, finish);
      return;
    }
    const program = 4 * samplers + 2 * +this.#hasFills + +this.#clampsToRegion;
    this.#programs[program] ??= createProgram(gl, samplers || 1, this.#clampsToRegion, this.#hasFills, finish);
    const { handle, surfaceSize, mode } = this.#programs[program];
    gl.useProgram(handle);
    gl.uniform2f(surfaceSize, surface.width, this.#offscreen ? -surface.height : surface.height);
    if (mode) gl.uniform1i(mode, blend);
    gl.drawElements(gl.TRIANGLES, (to - from) * 6, gl.UNSIGNED_INT, from * 6 * 4);
  }
}
