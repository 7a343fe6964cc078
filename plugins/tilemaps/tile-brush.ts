import { alphaByteOf, type PaintContext, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import { QUAD_WORDS } from '../../engine/drawing/quad-list.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { WHITE } from '../../engine/maths/stored-color.js';

/** Edges are put on this many places a pixel, where 32-bit sums are exact, so that two tiles agree on the one they share. */
const EDGE_PLACES = 64;
/** The pixels by which a turned tile grows on each side, since two soft edges that only meet let the background through. */
const OVERLAP = 0.5;
/** The pixels beyond the view from which a group's blur or shadow may still reach it. */
const GROUP_MARGIN = 128;

/** Adds one entity's tiles to a frame, so that they meet without a seam. */
export class TileBrush {
  /** Where the next tile hangs, in the entity's own pixels, and its alpha. A call would allocate these fractions. */
  readonly spot = new Float64Array([0, 0, 1]);
  /** What is in view, in the entity's own pixels. */
  readonly view = { left: 0.5, top: 0.5, right: 0.5, bottom: 0.5 };
  readonly #parents: Uint32Array;
  readonly #corners = new Float64Array(8);
  #painting!: PaintContext;
  #place = 0;
  #tint = WHITE;
  #alphaByte = 0;
  #overlaps = false;

  constructor(world: InternalWorld) {
    this.#parents = world.entities.hierarchy.parent;
  }

  /** Returns false if nothing of the entity would show. `meets` says that its tiles lie edge to edge. */
  begin(painting: PaintContext, entity: Entity, tint: number, meets: boolean): boolean {
    const { transforms } = painting;
    const at = entity * TRANSFORM_STRIDE;
    this.#painting = painting;
    this.#place = at;
    this.#tint = tint & WHITE;
    this.#alphaByte = alphaByteOf(transforms, entity, tint);
    const isSquare =
      (transforms[at + 1] === 0 && transforms[at + 2] === 0) || (transforms[at] === 0 && transforms[at + 3] === 0);
    // What is see-through would show its overlaps as plainly as it does its seams.
    this.#overlaps = meets && !isSquare && this.#alphaByte === 255;
    this.spot[2] = 1;
    return this.#alphaByte > 0;
  }

  /** Sets `view`. Returns false if the entity is flat or nowhere. */
  findView(entity: Entity): boolean {
    const { list } = this.#painting;
    const { left, top, right, bottom } = list.clips.at(list.clips.count - 1);
    const corners = this.#corners;
    const margin = list.isInGroup ? GROUP_MARGIN : 1;
    for (let corner = 0; corner < 4; corner++) {
      corners[2 * corner] = corner & 1 ? right + margin : left - margin;
      corners[2 * corner + 1] = corner & 2 ? bottom + margin : top - margin;
    }
    if (list.isInGroup) this.#enterGroups(entity);
    this.#takeBack(this.#painting.transforms, this.#place);
    const { view } = this;
    view.left = Math.min(corners[0], corners[2], corners[4], corners[6]);
    view.right = Math.max(corners[0], corners[2], corners[4], corners[6]);
    view.top = Math.min(corners[1], corners[3], corners[5], corners[7]);
    view.bottom = Math.max(corners[1], corners[3], corners[5], corners[7]);
    return Number.isFinite(view.left + view.right + view.top + view.bottom);
  }

  /** `quad` goes from the unit square to pixels from `spot`. */
  add(texture: Texture, quad: Float64Array): void {
    const { list, transforms } = this.#painting;
    const { spot } = this;
    list.reserve(1);
    const { floats } = list;
    const at = list.count * QUAD_WORDS;
    const x = spot[0] + quad[4];
    const y = spot[1] + quad[5];
    for (let axis = 0; axis < 2; axis++) {
      const across = transforms[this.#place + axis] * EDGE_PLACES;
      const down = transforms[this.#place + 2 + axis] * EDGE_PLACES;
      const shift = transforms[this.#place + 4 + axis] * EDGE_PLACES + 0.5;
      const start = Math.floor(across * x + down * y + shift);
      floats[at + axis] = (Math.floor(across * (x + quad[0]) + down * (y + quad[1]) + shift) - start) / EDGE_PLACES;
      floats[at + 2 + axis] = (Math.floor(across * (x + quad[2]) + down * (y + quad[3]) + shift) - start) / EDGE_PLACES;
      floats[at + 4 + axis] = start / EDGE_PLACES;
    }
    if (this.#overlaps) this.#grow(floats, at);
    else if (list.surface.pixelSnap) list.snap();
    list.commit(list.indexOf(texture), this.#tint, (this.#alphaByte * spot[2] + 0.5) | 0);
  }

  #grow(floats: Float32Array, at: number): void {
    for (let side = at; side < at + 4; side += 2) {
      const share = OVERLAP / Math.sqrt(floats[side] * floats[side] + floats[side + 1] * floats[side + 1]);
      for (let axis = 0; axis < 2; axis++) {
        floats[at + 4 + axis] -= floats[side + axis] * share;
        floats[side + axis] *= 1 + 2 * share;
      }
    }
  }

  /** Takes the corners into the pixels of the nearest group, from the outermost in. */
  #enterGroups(entity: Entity): void {
    const { isGroup, groupTransforms } = this.#painting;
    for (let entered = 0; ; ) {
      let next = 0;
      for (let link = entity; link !== entered; link = this.#parents[link]) if (isGroup[link]) next = link;
      if (next === 0) return;
      this.#takeBack(groupTransforms, next * TRANSFORM_STRIDE);
      entered = next;
    }
  }

  #takeBack(places: Float32Array, at: number): void {
    const corners = this.#corners;
    const area = places[at] * places[at + 3] - places[at + 1] * places[at + 2];
    for (let corner = 0; corner < 8; corner += 2) {
      const x = corners[corner] - places[at + 4];
      const y = corners[corner + 1] - places[at + 5];
      corners[corner] = (places[at + 3] * x - places[at + 2] * y) / area;
      corners[corner + 1] = (places[at] * y - places[at + 1] * x) / area;
    }
  }
}
