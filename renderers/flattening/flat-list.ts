import { mat2d } from 'gl-matrix';
import { DrawList } from '../../engine/drawing/draw-list.js';
import { COLOR_WORD, QUAD_WORDS, type Surface, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { Texture } from '../../engine/drawing/texture.js';
import { createAffine } from '../../engine/geometry/box.js';
import { TRANSPARENT, WHITE } from '../../engine/maths/stored-color.js';
import type { Raster } from './raster-cache.js';

/** A view of an array costs an allocation, which only a span of this many quads is worth. */
const LONG_SPAN = 256;

/** A list that is being filled with quads alone, from another's records. There is one for each depth of groups. */
export class FlatList {
  readonly list: DrawList;
  readonly depth: number;
  /** From the pixels that the records end in to the list's own. */
  readonly parentMatrix = createAffine();
  /** The whole matrix of the record in hand. */
  readonly matrix = createAffine();
  #color = 0;
  /** Whether quads can be copied as they are, texture indices and all. */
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

  /** Call it after `begin`, if the whole of a list is to be copied on its own surface. */
  copyTexturesFrom(source: DrawList): this {
    this.list.adoptTextures(source);
    this.#isVerbatim = true;
    return this;
  }

  /** Takes a record's matrix and colour in hand. */
  read({ floats, words }: DrawList, record: number): void {
    for (let part = 0; part < 6; part++) this.matrix[part] = floats[record * QUAD_WORDS + part];
    if (!this.#isVerbatim) mat2d.multiply(this.matrix, this.parentMatrix, this.matrix);
    this.#color = words[record * QUAD_WORDS + COLOR_WORD];
  }

  copyQuads(source: DrawList, from: number, to: number): void {
    const { list } = this;
    list.reserve(to - from);
    if (this.#isVerbatim) {
      const shift = (list.count - from) * QUAD_WORDS;
      if (to - from > LONG_SPAN)
        list.words.set(source.words.subarray(from * QUAD_WORDS, to * QUAD_WORDS), list.count * QUAD_WORDS);
      else for (let at = from * QUAD_WORDS; at < to * QUAD_WORDS; at++) list.words[at + shift] = source.words[at];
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

  /** Adds a raster of the record in hand. */
  addRaster(raster: Raster, snap: boolean): void {
    const { list, matrix } = this;
    list.reserve(1);
    for (let axis = 0, at = list.count * QUAD_WORDS; axis < 2; axis++, at++) {
      const across = matrix[axis] / raster.scaleX;
      const down = matrix[axis + 2] / raster.scaleY;
      list.floats[at] = across * raster.width;
      list.floats[at + 2] = down * raster.height;
      list.floats[at + 4] = across * raster.left + down * raster.top + matrix[axis + 4];
    }
    this.#commit(raster.texture, snap);
  }

  /** Puts one image of all that it holds, background included, in place of that. */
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
