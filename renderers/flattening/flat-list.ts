import { mat2d } from 'gl-matrix';
import { DrawList } from '../../engine/drawing/draw-list.js';
import { COLOR_WORD, QUAD_WORDS, type Surface, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { Texture } from '../../engine/drawing/texture.js';
import { createAffine } from '../../engine/geometry/affine.js';
import { TRANSPARENT, WHITE } from '../../engine/maths/stored-color.js';
import type { Raster } from './raster-cache.js';

/** A bulk copy allocates a view of the array, which pays off only for more than this many quads. */
const MIN_BULK_COPY_QUADS = 256;

/** Builds a list of only quads from the records of another list. The flattener has one for each depth of groups. */
export class FlatList {
  readonly list: DrawList;
  readonly depth: number;
  /** Maps from the coordinates of the source records to the pixels of this list. */
  readonly parentMatrix = createAffine();
  /** The full matrix of the current record. */
  readonly matrix = createAffine();
  #color = 0;
  /** Whether quads can be copied unchanged, including their texture indices. */
  #isVerbatim = false;

  constructor(depth: number, surface: Surface) {
    this.depth = depth;
    this.list = new DrawList(surface);
  }

  begin(surface: Surface): this {
    this.list.begin(surface);
    this.#isVerbatim = false;
    mat2d.identity(this.parentMatrix);
    return this;
  }

  /** Call this after `begin` when a whole list is to be copied onto the same surface. */
  copyTexturesFrom(source: DrawList): this {
    this.list.adoptTextures(source);
    this.#isVerbatim = true;
    return this;
  }

  /** Makes a record the current one, by reading its matrix and colour. */
  read({ floats, words }: DrawList, record: number): void {
    for (let word = 0; word < 6; word++) this.matrix[word] = floats[record * QUAD_WORDS + word];
    if (!this.#isVerbatim) mat2d.multiply(this.matrix, this.parentMatrix, this.matrix);
    this.#color = words[record * QUAD_WORDS + COLOR_WORD];
  }

  copyQuads(source: DrawList, from: number, to: number): void {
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
    for (let record = from; record < to; record++) {
      const index = source.words[record * QUAD_WORDS + TEXTURE_WORD];
      this.read(source, record);
      list.floats.set(this.matrix, list.count * QUAD_WORDS);
      list.blend = source.blends[index];
      this.#commit(source.textures[index], false);
    }
  }

  /** Adds a quad that shows a raster, with the matrix and colour of the current record. */
  addRaster(raster: Raster, snap: boolean): void {
    const { list, matrix } = this;
    list.reserve(1);
    for (let axis = 0, offset = list.count * QUAD_WORDS; axis < 2; axis++, offset++) {
      const xPerTexel = matrix[axis] / raster.scaleX;
      const yPerTexel = matrix[axis + 2] / raster.scaleY;
      list.floats[offset] = xPerTexel * raster.width;
      list.floats[offset + 2] = yPerTexel * raster.height;
      list.floats[offset + 4] = xPerTexel * raster.left + yPerTexel * raster.top + matrix[axis + 4];
    }
    this.#commit(raster.texture, snap);
  }

  /** Replaces the list's contents with one texture, which must show those contents and the background. */
  replaceWith(texture: Texture): void {
    const { list } = this;
    const { surface, clips } = list;
    const { left, top, right, bottom } = clips.at(clips.count - 1);
    list.begin(surface.background >>> 24 === 0 ? surface : { ...surface, background: TRANSPARENT });
    list.reserve(1);
    list.floats.set([list.width, 0, 0, list.height, 0, 0]);
    list.commit(list.indexOf(texture), WHITE, 255);
    list.clip(left, top, right, bottom);
    this.#isVerbatim = false;
  }

  #commit(texture: Texture, snap: boolean): void {
    const { list } = this;
    if (snap || list.surface.pixelSnap) list.snap();
    list.commit(list.indexOf(texture), this.#color & WHITE, this.#color >>> 24);
  }
}
