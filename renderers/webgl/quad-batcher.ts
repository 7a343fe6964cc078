import { type DrawList, QUAD_WORDS, TEXTURE_WORD } from '../../engine/drawing/draw-list.js';
import { opacityOf } from '../../engine/maths/color.js';
import { DataTexture } from './data-texture.js';
import { type ImageTexture, ImageTextures } from './image-textures.js';
import { createProgram, MOST_SAMPLERS, type Program, QUADS_UNIT, RECORDS_UNIT } from './program.js';

const RECORD_FLOATS = 8;
const CORNERS = [0, 1, 2, 2, 1, 3];

/** Draws lists on one life of a context. All that it holds dies with that context. */
export class QuadBatcher {
  readonly #gl: WebGL2RenderingContext;
  readonly #images: ImageTextures;
  readonly #quads: DataTexture;
  readonly #records: DataTexture;
  /** By the number of samplers. */
  readonly #programs: Program[] = [];
  /** By index into the list's textures. */
  readonly #imageOf: ImageTexture[] = [];
  /** By sampler, for the batch that is being gathered. */
  readonly #claimed = new Array<ImageTexture | undefined>(MOST_SAMPLERS);
  #quadWords: Uint32Array = new Uint32Array(0);
  #recordFloats = new Float32Array(0);
  #indexedQuads = 0;

  constructor(gl: WebGL2RenderingContext, cannotDraw: (reason: string) => void) {
    this.#gl = gl;
    this.#images = new ImageTextures(gl, cannotDraw);
    this.#quads = new DataTexture(gl, QUADS_UNIT);
    this.#records = new DataTexture(gl, RECORDS_UNIT);
    // Built now, so that a driver which cannot build it is found while another renderer can still be chosen.
    this.#programs[1] = createProgram(gl, 1);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }

  /** Returns the number of draw calls. */
  draw(list: DrawList): number {
    this.#clear(list);
    this.#images.beginFrame();
    if (list.count === 0) return 0;
    this.#uploadRecords(list);
    this.#uploadQuads(list);
    const samplers = this.#useProgram(list);
    if (this.#images.count > MOST_SAMPLERS) return this.#drawInBatches(list);
    this.#claimed.fill(undefined);
    for (let index = 0; index < list.textures.length; index++) this.#claim(this.#imageOf[index]);
    this.#drawBatch(0, list.count, samplers);
    return 1;
  }

  #clear({ surface: { background } }: DrawList): void {
    const gl = this.#gl;
    const alpha = opacityOf(background);
    const channel = (shift: number): number => (((background >> shift) & 255) / 255) * alpha;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clearColor(channel(16), channel(8), channel(0), alpha);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  /** A texture's record is its region's two corners and half a texel, as fractions of its image, then its sampler. */
  #uploadRecords(list: DrawList): void {
    const { textures } = list;
    if (this.#recordFloats.length < textures.length * RECORD_FLOATS) {
      this.#recordFloats = new Float32Array(2 * textures.length * RECORD_FLOATS);
    }
    const floats = this.#recordFloats;
    for (let index = 0; index < textures.length; index++) {
      const { source, region } = textures[index];
      const at = index * RECORD_FLOATS;
      this.#imageOf[index] = this.#images.use(textures[index], list.isSmooth(textures[index]));
      floats[at] = region.x / source.width;
      floats[at + 1] = region.y / source.height;
      floats[at + 2] = (region.x + region.width) / source.width;
      floats[at + 3] = (region.y + region.height) / source.height;
      floats[at + 4] = 0.5 / source.width;
      floats[at + 5] = 0.5 / source.height;
      floats[at + 6] = this.#imageOf[index].number % MOST_SAMPLERS;
    }
    this.#records.upload(floats, (textures.length * RECORD_FLOATS) / 4);
  }

  #uploadQuads({ words, count }: DrawList): void {
    const gl = this.#gl;
    if (this.#quadWords.buffer !== words.buffer) this.#quadWords = new Uint32Array(words.buffer);
    this.#quads.upload(this.#quadWords, (count * QUAD_WORDS) / 4);
    if (count <= this.#indexedQuads) return;
    this.#indexedQuads = Math.ceil(1.5 * count);
    const indices = new Uint32Array(this.#indexedQuads * 6).map((_, at) => Math.floor(at / 6) * 4 + CORNERS[at % 6]);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
  }

  /** Returns the number of samplers that the program has. */
  #useProgram({ width, height }: DrawList): number {
    let samplers = 1;
    while (samplers < Math.min(this.#images.count, MOST_SAMPLERS)) samplers *= 2;
    this.#programs[samplers] ??= createProgram(this.#gl, samplers);
    this.#gl.useProgram(this.#programs[samplers].handle);
    this.#gl.uniform2f(this.#programs[samplers].surfaceSize, width, height);
    return samplers;
  }

  /** Each image has one sampler for the whole frame, so a batch ends where two images want the same. */
  #drawInBatches({ words, count }: DrawList): number {
    let batches = 1;
    let from = 0;
    this.#claimed.fill(undefined);
    for (let quad = 0; quad < count; quad++) {
      const image = this.#imageOf[words[quad * QUAD_WORDS + TEXTURE_WORD]];
      if (this.#claim(image)) continue;
      this.#drawBatch(from, quad, MOST_SAMPLERS);
      batches++;
      from = quad;
      this.#claimed.fill(undefined);
      this.#claim(image);
    }
    this.#drawBatch(from, count, MOST_SAMPLERS);
    return batches;
  }

  /** Returns false if the image's sampler is taken. */
  #claim(image: ImageTexture): boolean {
    this.#claimed[image.number % MOST_SAMPLERS] ??= image;
    return this.#claimed[image.number % MOST_SAMPLERS] === image;
  }

  #drawBatch(from: number, to: number, samplers: number): void {
    const gl = this.#gl;
    for (let sampler = 0; sampler < samplers; sampler++) {
      gl.activeTexture(gl.TEXTURE0 + sampler);
      // Browsers warn of a sampler with no texture, though it is never read.
      gl.bindTexture(gl.TEXTURE_2D, (this.#claimed[sampler] ?? this.#imageOf[0]).handle);
    }
    gl.drawElements(gl.TRIANGLES, (to - from) * 6, gl.UNSIGNED_INT, from * 6 * 4);
  }
}
