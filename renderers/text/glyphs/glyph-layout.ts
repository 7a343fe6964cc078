import { ADD, NORMAL } from '../../../engine/drawing/blend.js';
import { QUAD_WORDS } from '../../../engine/drawing/quad-list.js';
import type { Rectangle } from '../../../engine/geometry/box.js';
import { WHITE } from '../../../engine/maths/stored-color.js';
import type { TextSize } from '../../../engine/text/block.js';
import type { TextLayout, TextPiece } from '../../../engine/text/lay-out-text.js';
import type { FlatList } from '../../flattening/flat-list.js';
import type { RasterPlanner } from '../../flattening/raster-planner.js';
import type { GlyphAtlas } from './glyph-atlas.js';
import { PHASES } from './glyph-rasterizer.js';
import type { GlyphRun } from './glyph-run.js';

/** The limit on a line's height with its outline, in texels. Larger glyphs would fill the atlas too fast. */
export const MAX_LINE_TEXELS = 128;
/** In pixels. The measured boxes of two pieces are rounded outwards, so they can overlap this much when no ink does. */
const MAX_BOX_OVERLAP = 0.5;

/** Maps from the texels of the raster that the text would have to the list's pixels. It is valid during one call. */
const texelMatrix = new Float64Array(6);

/** A text layout that the flattener can draw as one quad for each glyph. To a custom renderer it is plain data. */
export class GlyphLayout implements TextLayout {
  readonly kind = 'text';
  readonly pieces: readonly TextPiece[];
  readonly size: TextSize;
  readonly bounds: Rectangle;
  /** One for each piece. */
  readonly #runs: readonly GlyphRun[];
  readonly #atlas: GlyphAtlas;
  #hasOverlap: boolean | undefined;

  constructor({ pieces, size, bounds }: Omit<TextLayout, 'kind'>, runs: readonly GlyphRun[], atlas: GlyphAtlas) {
    this.pieces = pieces;
    this.size = size;
    this.bounds = bounds;
    this.#runs = runs;
    this.#atlas = atlas;
  }

  /**
   * Adds the glyphs for the target's current record, exactly where they would be in a raster with this plan. Returns
   * false, and adds nothing, if the text needs that raster instead. `frame` increases with each frame.
   */
  addGlyphs(target: FlatList, plan: RasterPlanner, frame: number): boolean {
    if (!this.#looksLikeRaster(target) || !this.#isSmall(plan)) return false;
    const { list } = target;
    const { count } = list;
    target.placeRaster(plan, plan.isExact);
    for (let axis = 0, at = count * QUAD_WORDS; axis < 2; axis++, at++) {
      texelMatrix[axis] = list.floats[at] / plan.width;
      texelMatrix[axis + 2] = list.floats[at + 2] / plan.height;
      texelMatrix[axis + 4] = list.floats[at + 4] - texelMatrix[axis] * plan.left - texelMatrix[axis + 2] * plan.top;
    }
    this.#atlas.frame = frame;
    // All outlines come before any letter, so that an outline never covers a neighbouring letter.
    if (this.#addLayer(target, plan, true) && this.#addLayer(target, plan, false)) return true;
    list.count = count;
    return false;
  }

  /** Quads blend one by one. So unless they are opaque, they look like one image only if they do not overlap. */
  #looksLikeRaster({ list, color }: FlatList): boolean {
    if ((color & WHITE) !== WHITE || (list.blend !== NORMAL && list.blend !== ADD)) return false;
    let isOpaque = color >>> 24 === 255 && list.blend === NORMAL;
    for (let index = 0; index < this.pieces.length; index++) {
      const piece = this.pieces[index];
      isOpaque &&= (piece.color | (piece.outlineWidth > 0 ? piece.outlineColor : 0)) >>> 24 === 0;
    }
    if (isOpaque) return true;
    this.#hasOverlap ??= this.#findOverlap();
    return !this.#hasOverlap;
  }

  #findOverlap(): boolean {
    for (let index = 0; index < this.pieces.length; index++) {
      if (this.pieces[index].outlineWidth > 0 || this.#runs[index].hasOverlap) return true;
      for (let other = 0; other < index; other++) if (this.#doPiecesOverlap(index, other)) return true;
    }
    return false;
  }

  #doPiecesOverlap(firstIndex: number, secondIndex: number): boolean {
    const first = this.#runs[firstIndex];
    const second = this.#runs[secondIndex];
    const x = this.pieces[secondIndex].x - this.pieces[firstIndex].x;
    const y = this.pieces[secondIndex].y - this.pieces[firstIndex].y;
    const overlap = Math.min(
      first.actualBoundingBoxRight + second.actualBoundingBoxLeft - x,
      first.actualBoundingBoxLeft + second.actualBoundingBoxRight + x,
      first.actualBoundingBoxDescent + second.actualBoundingBoxAscent - y,
      first.actualBoundingBoxAscent + second.actualBoundingBoxDescent + y,
    );
    return overlap > MAX_BOX_OVERLAP;
  }

  #isSmall({ scaleX, scaleY }: RasterPlanner): boolean {
    for (let index = 0; index < this.pieces.length; index++) {
      const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.#runs[index];
      const height = fontBoundingBoxAscent + fontBoundingBoxDescent + 2 * Math.max(0, this.pieces[index].outlineWidth);
      if (!(height * Math.max(scaleX, scaleY) <= MAX_LINE_TEXELS)) return false;
    }
    return true;
  }

  /** Adds all the outlines, or all the letters. Returns false if the atlas cannot provide a glyph. */
  #addLayer({ list, color }: FlatList, plan: RasterPlanner, isOutline: boolean): boolean {
    const atlas = this.#atlas;
    for (let pieceIndex = 0; pieceIndex < this.pieces.length; pieceIndex++) {
      const piece = this.pieces[pieceIndex];
      if (isOutline && !(piece.outlineWidth > 0)) continue;
      const { text, offsets } = this.#runs[pieceIndex];
      const paint = isOutline ? piece.outlineColor : piece.color;
      const alphaByte = Math.round(((color >>> 24) * (255 - (paint >>> 24))) / 255);
      const y = Math.floor(piece.y * plan.scaleY * PHASES);
      const row = Math.floor(y / PHASES);
      atlas.selectStyle(piece, plan, isOutline);
      list.reserve(text.length);
      const { floats } = list;
      for (let index = 0; index < text.length; index++) {
        const x = Math.floor((piece.x + offsets[index]) * plan.scaleX * PHASES);
        const glyph = atlas.find(text.charCodeAt(index), x & (PHASES - 1), y & (PHASES - 1));
        if (!glyph) return false;
        if (glyph.isBlank) continue;
        const { texture } = glyph;
        const left = Math.floor(x / PHASES) + glyph.left;
        const top = row + glyph.top;
        for (let axis = 0, at = list.count * QUAD_WORDS; axis < 2; axis++, at++) {
          floats[at] = texelMatrix[axis] * texture.region.width;
          floats[at + 2] = texelMatrix[axis + 2] * texture.region.height;
          floats[at + 4] = texelMatrix[axis] * left + texelMatrix[axis + 2] * top + texelMatrix[axis + 4];
        }
        list.commit(list.indexOf(texture), paint & WHITE, alphaByte);
      }
    }
    return true;
  }
}
