import type { Rectangle } from '../geometry/box.js';
import type { DrawList } from './draw-list.js';
import { QUAD_WORDS } from './quad-list.js';
import type { Texture } from './texture.js';

/** A texture with a position and a scale. The position is the top-left corner of its untrimmed size. */
export interface PlacedTexture {
  readonly texture: Texture;
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
}

/** Several textures that form one graphic, with its bounding box. */
export interface TextureLayout {
  readonly tiles: readonly PlacedTexture[];
  readonly box: Rectangle;
}

/** Adds a quad for a placed texture, with the matrix at index `from` in `transforms`. */
export function addPlacedTexture(
  list: DrawList,
  tile: PlacedTexture,
  transforms: Float32Array,
  from: number,
  tint: number,
  alphaByte: number,
): void {
  const { box, turned } = tile.texture;
  const width = box.width * tile.scaleX;
  const height = box.height * tile.scaleY;
  const left = tile.x + box.x * tile.scaleX;
  const top = tile.y + box.y * tile.scaleY + (turned ? height : 0);
  list.reserve(1);
  for (let axis = 0, at = list.count * QUAD_WORDS; axis < 2; axis++, at++) {
    const xAxis = transforms[from + axis];
    const yAxis = transforms[from + 2 + axis];
    list.floats[at] = turned ? -yAxis * height : xAxis * width;
    list.floats[at + 2] = turned ? xAxis * width : yAxis * height;
    list.floats[at + 4] = xAxis * left + yAxis * top + transforms[from + 4 + axis];
  }
  if (list.surface.pixelSnap) list.snap();
  list.commit(list.indexOf(tile.texture), tint, alphaByte);
}
