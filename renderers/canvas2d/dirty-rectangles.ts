import { isWhole } from '../../engine/drawing/clips.js';
import { QUAD_WORDS, QuadList, type Surface, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import { clamp } from '../../engine/maths/scalars.js';

/** Past this share of the frame, to draw it all is quicker. */
const MOST_AREA = 0.5;
/** Boxes whose corners are this close are made one. */
const NEAR = 8;

/** Parts of a frame, in pixels. Each starts at an even column and row, and they may overlap. */
export interface RectangleList {
  visit(action: (left: number, top: number, width: number, height: number) => void): void;
}

/** Finds the parts of a frame that differ from the last. */
export class DirtyRectangles implements RectangleList {
  readonly #last = new QuadList({ width: 0, height: 0 } as Surface);
  #isUncut = false;
  /** The left, top, right and bottom of each. */
  readonly #boxes: number[] = [];
  #end = 0;
  #area = 0;

  /** Compares a list with the one from the last call. Returns false if too much differs. */
  find(list: QuadList): boolean {
    const last = this.#last;
    const wasUncut = this.#isUncut;
    this.#isUncut = list.clips.count === 1 && isWhole(list.clips.at(0), list);
    const areFew = wasUncut && this.#isUncut && last.surface === list.surface && this.#compare(last, list);
    last.begin(list.surface);
    last.adoptTextures(list);
    last.reserve(list.count);
    last.words.set(list.words.subarray(0, list.count * QUAD_WORDS));
    last.count = list.count;
    return areFew;
  }

  visit(action: Parameters<RectangleList['visit']>[0]): void {
    const boxes = this.#boxes;
    for (let at = 0; at < this.#end; at += 4)
      action(boxes[at], boxes[at + 1], boxes[at + 2] - boxes[at], boxes[at + 3] - boxes[at + 1]);
  }

  /** Pairs off equal quads in order, stepping over one that has come or gone. Whatever is left over has changed. */
  #compare(last: QuadList, list: QuadList): boolean {
    const most = MOST_AREA * list.width * list.height;
    this.#end = this.#area = 0;
    for (let old = 0, fresh = 0; (old < last.count || fresh < list.count) && this.#area <= most; old++, fresh++) {
      if (areEqual(last, old, list, fresh)) continue;
      const surplus = last.count - old - (list.count - fresh);
      if (surplus > 0 && areEqual(last, old + 1, list, fresh)) this.#add(last, old++);
      else if (surplus < 0 && areEqual(last, old, list, fresh + 1)) this.#add(list, fresh++);
      else {
        this.#add(last, old);
        this.#add(list, fresh);
      }
    }
    return this.#area <= most;
  }

  #add({ floats, count, width, height }: QuadList, quad: number): void {
    if (quad >= count) return;
    const boxes = this.#boxes;
    const end = this.#end;
    let isNearLast = end > 0;
    for (let axis = 0, at = quad * QUAD_WORDS; axis < 2; axis++, at++) {
      const middle = floats[at + 4] + (floats[at] + floats[at + 2]) / 2;
      // With a pixel for a soft edge.
      const reach = (Math.abs(floats[at]) + Math.abs(floats[at + 2])) / 2 + 1;
      const size = axis ? height : width;
      boxes[end + axis] = clamp(middle - reach, 0, size) & ~1;
      boxes[end + axis + 2] = clamp(2 * Math.ceil((middle + reach) / 2), 0, size) | 0;
      isNearLast &&= Math.abs(boxes[end + axis] - boxes[end + axis - 4]) <= NEAR;
    }
    this.#area += (boxes[end + 2] - boxes[end]) * (boxes[end + 3] - boxes[end + 1]);
    if (!isNearLast) this.#end += 4;
    // Most often these are one sprite's two places.
    for (let side = end; isNearLast && side < end + 4; side++) {
      boxes[side - 4] = (side < end + 2 ? Math.min : Math.max)(boxes[side - 4], boxes[side]);
    }
  }
}

function areEqual(one: QuadList, first: number, other: QuadList, second: number): boolean {
  if (first >= one.count || second >= other.count) return false;
  const at = first * QUAD_WORDS;
  const to = second * QUAD_WORDS;
  for (let part = 0; part < TEXTURE_WORD; part++) if (one.words[at + part] !== other.words[to + part]) return false;
  const mine = one.words[at + TEXTURE_WORD];
  const theirs = other.words[to + TEXTURE_WORD];
  return one.textures[mine] === other.textures[theirs] && one.revisions[mine] === other.revisions[theirs];
}
