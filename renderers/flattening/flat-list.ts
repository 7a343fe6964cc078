import { mat2d } from 'gl-matrix';
import { NORMAL } from '../../engine/drawing/blend.js';
import { DrawList } from '../../engine/drawing/draw-list.js';
import { COLOR_WORD, QUAD_WORDS, type Surface, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { Texture } from '../../engine/drawing/texture.js';
import { type Affine, createAffine } from '../../engine/geometry/affine.js';
import { Box, type Rectangle } from '../../engine/geometry/box.js';
import { TRANSPARENT, WHITE } from '../../engine/maths/stored-color.js';
import type { Raster } from './raster-cache.js';
import type { RasterPlan } from './raster-planner.js';

/** A bulk copy allocates a view of the array, which pays off only for more than this many quads. */
const MIN_BULK_COPY_QUADS = 256;
const SAVED_NUMBERS = 11;

/** Builds a list of only quads from the records of another list. The flattener has one for each depth of groups. */
export class FlatList {
  readonly list: DrawList;
  /** The number of render targets that enclose this list. */
  readonly depth: number;
  /** Maps from the coordinates of the source records to the pixels of this list. */
  readonly parentMatrix = createAffine();
  /** The full matrix of the current record. */
  readonly matrix = createAffine();
  /** The alpha and the tint of the current record. */
  color = 0;
  /** Where in this list each of the source records that `findMarks` was given has ended up. */
  readonly marks: number[] = [];
  #sought: readonly number[] | undefined;
  #soughtFrom = 0;
  /** Whether quads can be copied unchanged, including their texture indices. */
  #isVerbatim = false;
  /** What `enterClip` has saved, for each open clip: the parent matrix, the clip's four edges, and `#isVerbatim`. */
  readonly #saved: number[] = [];
  readonly #box = new Box();

  constructor(depth: number, surface: Surface) {
    this.depth = depth;
    this.list = new DrawList(surface);
  }

  begin(surface: Surface): this {
    this.list.begin(surface);
    this.#isVerbatim = false;
    this.#saved.length = this.marks.length = 0;
    this.#sought = undefined;
    mat2d.identity(this.parentMatrix);
    return this;
  }

  /** Call this after `begin` when a whole list is to be copied onto the same surface. */
  copyTexturesFrom(source: DrawList): this {
    this.list.adoptTextures(source);
    this.#isVerbatim = true;
    return this;
  }

  /** Call this after `begin`. `records` are counted from the source record `from`. */
  findMarks(records: readonly number[] | undefined, from: number): void {
    this.#sought = records;
    this.#soughtFrom = from;
  }

  /** Makes a record the current one, by reading its matrix and colour. */
  read({ floats, words }: DrawList, record: number): void {
    while (this.#nextMark <= record) this.marks.push(this.list.count);
    for (let word = 0; word < 6; word++) this.matrix[word] = floats[record * QUAD_WORDS + word];
    if (!this.#isVerbatim) mat2d.multiply(this.matrix, this.parentMatrix, this.matrix);
    this.color = words[record * QUAD_WORDS + COLOR_WORD];
  }

  copyQuads(source: DrawList, from: number, to: number): void {
    let start = from;
    while (this.#nextMark < to) {
      const end = Math.max(start, this.#nextMark);
      this.#copyRun(source, start, end);
      this.marks.push(this.list.count);
      start = end;
    }
    this.#copyRun(source, start, to);
  }

  get #nextMark(): number {
    return this.#soughtFrom + (this.#sought?.[this.marks.length] ?? 0x1fffffff);
  }

  #copyRun(source: DrawList, from: number, to: number): void {
    const { list } = this;
    list.reserve(to - from);
    if (this.#isVerbatim) {
      const shift = (list.count - from) * QUAD_WORDS;
      if (to - from > MIN_BULK_COPY_QUADS)
        list.words.set(source.words.subarray(from * QUAD_WORDS, to * QUAD_WORDS), list.count * QUAD_WORDS);
      else
        for (let offset = from * QUAD_WORDS; offset < to * QUAD_WORDS; offset++)
          list.words[offset + shift] = source.words[offset];
      list.count += to - from;
      return;
    }
    const { floats } = list;
    const { floats: given, words } = source;
    const matrix = this.parentMatrix;
    const { pixelSnap } = list.surface;
    let sourceIndex = -1;
    let index = 0;
    for (let offset = from * QUAD_WORDS; offset < to * QUAD_WORDS; offset += QUAD_WORDS) {
      if (words[offset + TEXTURE_WORD] !== sourceIndex) {
        sourceIndex = words[offset + TEXTURE_WORD];
        list.blend = source.blends[sourceIndex];
        list.fill = source.fills[sourceIndex];
        index = list.indexOf(source.textures[sourceIndex]);
      }
      for (let axis = 0, at = list.count * QUAD_WORDS; axis < 2; axis++, at++) {
        floats[at] = matrix[axis] * given[offset] + matrix[axis + 2] * given[offset + 1];
        floats[at + 2] = matrix[axis] * given[offset + 2] + matrix[axis + 2] * given[offset + 3];
        floats[at + 4] = matrix[axis] * given[offset + 4] + matrix[axis + 2] * given[offset + 5] + matrix[axis + 4];
      }
      if (pixelSnap) list.snap();
      list.commit(index, words[offset + COLOR_WORD] & WHITE, words[offset + COLOR_WORD] >>> 24);
    }
  }

  /** Whether the current record is fully opaque, and has the normal blend mode. */
  get isPlain(): boolean {
    return this.color >>> 24 === 255 && this.list.blend === NORMAL;
  }

  /** Whether any of a rectangle, in the current record's pixels, may be inside the clip. */
  canShow(bounds: Rectangle, margin: number): boolean {
    const { clips } = this.list;
    const { left, top, right, bottom } = clips.at(clips.count - 1);
    const box = this.#box.clear().addTransformed(bounds, this.matrix).pad(margin, margin);
    return box.x < right && box.right > left && box.y < bottom && box.bottom > top && left < right && top < bottom;
  }

  /** Narrows the clip to a box, and makes `matrix` the parent matrix, until `leaveClip` is called. */
  enterClip(box: Box, matrix: Affine): void {
    const { list, parentMatrix } = this;
    const { left, top, right, bottom } = list.clips.at(list.clips.count - 1);
    for (let part = 0; part < 6; part++) this.#saved.push(parentMatrix[part]);
    this.#saved.push(left, top, right, bottom, +this.#isVerbatim);
    list.clip(Math.max(left, box.x), Math.max(top, box.y), Math.min(right, box.right), Math.min(bottom, box.bottom));
    parentMatrix.set(matrix);
    this.#isVerbatim = false;
  }

  leaveClip(): void {
    const saved = this.#saved;
    const from = saved.length - SAVED_NUMBERS;
    for (let part = 0; part < 6; part++) this.parentMatrix[part] = saved[from + part];
    this.list.clip(saved[from + 6], saved[from + 7], saved[from + 8], saved[from + 9]);
    this.#isVerbatim = saved[from + 10] === 1;
    saved.length = from;
  }

  /** Removes every quad, and keeps the current clip. */
  empty(): void {
    const { list } = this;
    const { left, top, right, bottom } = list.clips.at(list.clips.count - 1);
    list.count = list.clips.count = 0;
    list.clip(left, top, right, bottom);
  }

  /** Adds a quad that shows a raster, with the matrix and colour of the current record. */
  addRaster(raster: Raster, snap: boolean): void {
    const { list } = this;
    this.placeRaster(raster, snap);
    list.commit(list.indexOf(raster.target.texture), this.color & WHITE, this.color >>> 24);
  }

  /** Writes the matrix of a raster's quad at the end of the list, but does not add the quad. */
  placeRaster(raster: RasterPlan, snap: boolean): void {
    const { list, matrix } = this;
    list.reserve(1);
    for (let axis = 0, offset = list.count * QUAD_WORDS; axis < 2; axis++, offset++) {
      const xPerTexel = matrix[axis] / raster.scaleX;
      const yPerTexel = matrix[axis + 2] / raster.scaleY;
      list.floats[offset] = xPerTexel * raster.width;
      list.floats[offset + 2] = yPerTexel * raster.height;
      list.floats[offset + 4] = xPerTexel * raster.left + yPerTexel * raster.top + matrix[axis + 4];
    }
    if (snap || list.surface.pixelSnap) list.snap();
  }

  /** Replaces the list's contents with one texture, which must show those contents and the background. */
  replaceWith(texture: Texture): void {
    const { list } = this;
    const { surface, clips, blend, fill } = list;
    const { left, top, right, bottom } = clips.at(clips.count - 1);
    list.begin(surface.background >>> 24 === 0 ? surface : { ...surface, background: TRANSPARENT });
    list.reserve(1);
    list.floats.set([list.width, 0, 0, list.height, 0, 0]);
    list.commit(list.indexOf(texture), WHITE, 255);
    list.clip(left, top, right, bottom);
    list.blend = blend;
    list.fill = fill;
    // The texture table has been replaced, so no enclosing span can be copied verbatim either.
    this.#isVerbatim = false;
    for (let at = SAVED_NUMBERS - 1; at < this.#saved.length; at += SAVED_NUMBERS) this.#saved[at] = 0;
  }
}
