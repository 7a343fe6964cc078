// Recognises the masks that a clip rectangle can replace, which needs no render target.
import { NORMAL } from '../../engine/drawing/blend.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import { COLOR_WORD, QUAD_WORDS, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { Affine } from '../../engine/geometry/affine.js';
import { Box } from '../../engine/geometry/box.js';
import type { Path } from '../../engine/geometry/path.js';

const ALPHA_BITS = 0xff000000 | 0;

const keepsAxes = (matrix: ArrayLike<number>, at = 0): boolean =>
  (matrix[at + 1] === 0 && matrix[at + 2] === 0) || (matrix[at] === 0 && matrix[at + 3] === 0);

/** Whether a path is one opaque fill of its own bounding box. */
function isRectangle({ layers, bounds }: Path): boolean {
  const [layer] = layers;
  if (layers.length !== 1 || layer.stroke || typeof layer.paint !== 'number' || layer.paint >>> 24 !== 0) return false;
  const points: number[][] = [];
  let isOnePolygon = true;
  layer.trace({
    moveTo(x, y) {
      isOnePolygon &&= points.length === 0;
      points.push([x, y]);
    },
    lineTo: (x, y) => void points.push([x, y]),
    bezierCurveTo() {
      isOnePolygon = false;
    },
    closePath() {},
  });
  if (points.length === 5 && points[4].every((value, axis) => value === points[0][axis])) points.pop();
  if (!isOnePolygon || points.length !== 4 || !(bounds.width > 0 && bounds.height > 0)) return false;
  // Each side runs along one axis, and each diagonal along neither.
  const sharedAxes = (one: number[], other: number[]): number => +(one[0] === other[0]) + +(one[1] === other[1]);
  return points.every(
    (point, index) =>
      sharedAxes(point, points[(index + 1) % 4]) === 1 && sharedAxes(point, points[(index + 2) % 4]) === 0,
  );
}

/** Whether every record directly inside a group, apart from its masks, has the normal blend mode. */
export function blendsNormally(list: DrawList, group: number): boolean {
  let command = group + 1;
  for (let record = list.recordOf[group] + 1; record < list.recordAfter[group]; ) {
    const word = list.words[record * QUAD_WORDS + TEXTURE_WORD];
    const isCommand = command < list.commandAfter[group] && list.recordOf[command] === record;
    if ((isCommand ? word : list.blends[word]) !== NORMAL) return false;
    record = isCommand ? list.recordAfter[command] : record + 1;
    if (isCommand) command = list.commandAfter[command];
  }
  return true;
}

/** Finds the clip that a group's masks amount to. */
export class RectangularMask {
  /** The result of `find`, in the pixels that its matrix maps to. */
  readonly box = new Box();
  /** The record index of the first mask. A group's masks come after all of its content. */
  firstRecord = 0;
  readonly #isRectangle = new WeakMap<Path, boolean>();
  readonly #inMask = new Box();
  readonly #inGroup = new Box();
  readonly #inTarget = new Box();

  /** Returns true if a group has masks, and each keeps one rectangle that is upright under the group's `matrix`. */
  find(list: DrawList, group: number, matrix: Affine): boolean {
    if (!keepsAxes(matrix)) return false;
    let masks = 0;
    for (let index = group + 1; index < list.commandAfter[group]; index = list.commandAfter[index]) {
      const mask = list.commands[index];
      if (mask.kind !== 'group' || !mask.mask) continue;
      if (mask.mask === 'cut' || mask.filters.length > 0 || !this.#readRectangle(list, index)) return false;
      const rectangle = this.#inTarget.clear().addTransformed(this.#inGroup, matrix);
      if (masks++ > 0) this.box.clip(rectangle);
      else {
        this.box.clear().add(rectangle);
        this.firstRecord = list.recordOf[index];
      }
    }
    return masks > 0;
  }

  #readRectangle({ commands, commandAfter, recordOf, recordAfter, floats, words }: DrawList, mask: number): boolean {
    const record = recordOf[mask];
    const path = commands[mask + 1];
    if (recordAfter[mask] !== record + 2 || commandAfter[mask] !== mask + 2 || path.kind !== 'path') return false;
    const [maskAt, pathAt] = [record * QUAD_WORDS, (record + 1) * QUAD_WORDS];
    const isOpaque = (words[maskAt + COLOR_WORD] & words[pathAt + COLOR_WORD] & ALPHA_BITS) === ALPHA_BITS;
    if (!isOpaque || words[pathAt + TEXTURE_WORD] !== NORMAL) return false;
    if (!keepsAxes(floats, maskAt) || !keepsAxes(floats, pathAt)) return false;
    if (!this.#isRectangle.has(path)) this.#isRectangle.set(path, isRectangle(path));
    this.#inMask.clear().addTransformed(path.bounds, floats, pathAt);
    this.#inGroup.clear().addTransformed(this.#inMask, floats, maskAt);
    return this.#isRectangle.get(path) === true && !this.#inGroup.isEmpty;
  }
}
