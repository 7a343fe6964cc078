import { DrawList } from '../../engine/drawing/draw-list.js';
import type { Surface } from '../../engine/drawing/quad-list.js';
import type { Texture } from '../../engine/drawing/texture.js';
import { TRANSPARENT, WHITE } from '../../engine/maths/stored-color.js';

/** Returns a list that copies a texture of the surface's size. */
export function createCopyList(surface: Surface, texture: Texture): DrawList {
  const list = new DrawList({ ...surface, background: TRANSPARENT });
  list.reserve(1);
  list.floats.set([surface.width, 0, 0, surface.height, 0, 0]);
  list.commit(list.indexOf(texture), WHITE, 255);
  return list;
}
