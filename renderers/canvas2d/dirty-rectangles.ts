import { QUAD_WORDS, QuadList, type Surface, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import { clamp } from '../../engine/maths/scalars.js';

/** When more than this fraction of the frame is dirty, a full redraw is faster. */
const MAX_DIRTY_FRACTION = 0.5;
/** Two rectangles are merged if their top left corners are within this many pixels on both axes. */
const MERGE_DISTANCE = 8;

/** Rectangles in a frame, in pixels. Each rectangle starts at an even column and row. Rectangles may overlap. */
export interface RectangleList {
  visit(action: (left: number, top: number, width: number, height: number) => void): void;
}

/** Finds the parts of a frame that differ from the previous frame, by comparing the two lists of quads. */
export class DirtyRectangles implements RectangleList {
  readonly #previous = new QuadList({ width: 0, height: 0 } as Surface);
  /** Four numbers for each rectangle: left, top, right and bottom. */
  readonly #edges: number[] = [];
  #end = 0;
  #area = 0;

  /** Compares a list with the list from the previous call. Returns false if the whole frame must be redrawn. */
  find(list: QuadList): boolean {
    const previous = this.#previous;
    const { clips } = list;
    // A quad that was added or removed would shift its neighbours into another clip.
    const hasSameClips = clips.equals(previous.clips) && (clips.count === 1 || list.count === previous.count);
    const isSmallChange = hasSameClips && previous.surface === list.surface && this.#compare(previous, list);
    previous.begin(list.surface);
    for (let index = 0; index < clips.count; index++) {
      const { from, left, top, right, bottom } = clips.at(index);
      previous.clips.add(from, left, top, right, bottom);
    }
    previous.adoptTextures(list);
    previous.reserve(list.count);
    previous.words.set(list.words.subarray(0, list.count * QUAD_WORDS));
    previous.count = list.count;
    return isSmallChange;
  }

  visit(action: Parameters<RectangleList['visit']>[0]): void {
    const edges = this.#edges;
    for (let offset = 0; offset < this.#end; offset += 4)
      action(
        edges[offset],
        edges[offset + 1],
        edges[offset + 2] - edges[offset],
        edges[offset + 3] - edges[offset + 1],
      );
  }

  /** Matches equal quads in order, and skips a single quad that was added or removed. Every unmatched quad is dirty. */
  #compare(previous: QuadList, list: QuadList): boolean {
    const maxArea = MAX_DIRTY_FRACTION * list.width * list.height;
    this.#end = this.#area = 0;
    for (
      let oldQuad = 0, newQuad = 0;
      (oldQuad < previous.count || newQuad < list.count) && this.#area <= maxArea;
      oldQuad++, newQuad++
    ) {
      if (areEqual(previous, oldQuad, list, newQuad)) continue;
      const surplus = previous.count - oldQuad - (list.count - newQuad);
      if (surplus > 0 && areEqual(previous, oldQuad + 1, list, newQuad)) this.#add(previous, oldQuad++);
      else if (surplus < 0 && areEqual(previous, oldQuad, list, newQuad + 1)) this.#add(list, newQuad++);
      else {
        this.#add(previous, oldQuad);
        this.#add(list, newQuad);
      }
    }
    return this.#area <= maxArea;
  }

  #add({ floats, count, width, height }: QuadList, quad: number): void {
    if (quad >= count) return;
    const edges = this.#edges;
    const end = this.#end;
    let isNearPrevious = end > 0;
    for (let axis = 0, offset = quad * QUAD_WORDS; axis < 2; axis++, offset++) {
      const center = floats[offset + 4] + (floats[offset] + floats[offset + 2]) / 2;
      // The extra pixel covers an antialiased edge.
      const extent = (Math.abs(floats[offset]) + Math.abs(floats[offset + 2])) / 2 + 1;
      const size = axis ? height : width;
      edges[end + axis] = clamp(center - extent, 0, size) & ~1;
      edges[end + axis + 2] = clamp(2 * Math.ceil((center + extent) / 2), 0, size) | 0;
      isNearPrevious &&= Math.abs(edges[end + axis] - edges[end + axis - 4]) <= MERGE_DISTANCE;
    }
    this.#area += (edges[end + 2] - edges[end]) * (edges[end + 3] - edges[end + 1]);
    if (!isNearPrevious) this.#end += 4;
    // Usually the two merged rectangles are the old and the new position of one sprite.
    for (let side = end; isNearPrevious && side < end + 4; side++) {
      edges[side - 4] = (side < end + 2 ? Math.min : Math.max)(edges[side - 4], edges[side]);
    }
  }
}

function areEqual(firstList: QuadList, first: number, secondList: QuadList, second: number): boolean {
  if (first >= firstList.count || second >= secondList.count) return false;
  const firstOffset = first * QUAD_WORDS;
  const secondOffset = second * QUAD_WORDS;
  for (let word = 0; word < TEXTURE_WORD; word++)
    if (firstList.words[firstOffset + word] !== secondList.words[secondOffset + word]) return false;
  const firstTexture = firstList.words[firstOffset + TEXTURE_WORD];
  const secondTexture = secondList.words[secondOffset + TEXTURE_WORD];
  return (
    firstList.textures[firstTexture] === secondList.textures[secondTexture] &&
    firstList.fills[firstTexture] === secondList.fills[secondTexture] &&
    firstList.revisions[firstTexture] === secondList.revisions[secondTexture]
  );
}
