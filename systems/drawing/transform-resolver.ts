import { Matrix } from '../../components/matrix.js';
import { Transform } from '../../components/transform.js';
import { EXCLUDED, type RenderPass, SHIFTED } from '../../engine/drawing/camera-passes.js';
import { TRANSFORM_ALPHA, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { FULL_TURN } from '../../engine/maths/trigonometry.js';
import type { DrawOrder } from './draw-order.js';
import type { PreviousTransforms } from './previous-transforms.js';
import { createSineTable, NOTCH, NOTCHES } from './sine-table.js';

type Placed = Pick<DrawOrder, 'entities' | 'count' | 'isGroup' | 'hasGroups'>;

/** Works out where each entity is on the surface, part of the way through a step. */
export class TransformResolver {
  /** Entity 0, the root, holds the matrix that all is drawn under. */
  readonly transforms: Float32Array;
  readonly groupTransforms: Float32Array;
  readonly #world: InternalWorld;
  readonly #memory: PreviousTransforms;
  readonly #turns = createSineTable();

  constructor(world: InternalWorld, memory: PreviousTransforms) {
    this.transforms = new Float32Array((world.entities.capacity + 1) * TRANSFORM_STRIDE);
    this.groupTransforms = new Float32Array(this.transforms.length);
    this.#world = world;
    this.#memory = memory;
  }

  /** The root's place must have been set. If it is an entity, it is the first in the order. */
  place({ entities, count, isGroup, hasGroups }: Placed, root: Entity, progress: number, pass?: RenderPass): void {
    const { transforms } = this;
    const marks = pass?.marks;
    const { x, y, rotation, scaleX, scaleY, skewX, skewY, pivotX, pivotY, alpha, visible } =
      this.#world.columns(Transform);
    const { present } = this.#world.registry.store(Transform);
    const { serial, hierarchy } = this.#world.entities;
    const { parent } = hierarchy;
    const { known, columns: before } = this.#memory;
    const lastSerial = progress < 1 ? this.#memory.lastSerial : 0;
    const back = 1 - progress;
    const turns = this.#turns;
    // Most games leave most of these alone, and then their columns need not be read.
    const { scale: scales, skew: skews, pivot: pivots, alpha: fades } = this.#memory.findUse();
    const matrices = this.#world.registry.find(Matrix);
    const overridden = matrices?.count ? matrices.present : undefined;
    if (root && isGroup[root]) this.#beginGroup(root);

    // Siblings come in rows, so their parent's place is kept at hand.
    let above = -1;
    let aboveA = 0;
    let aboveB = 0;
    let aboveC = 0;
    let aboveD = 0;
    let aboveX = 0;
    let aboveY = 0;
    let aboveAlpha = 0;

    for (let index = root ? 1 : 0; index < count; index++) {
      const entity = entities[index];
      const at = entity * TRANSFORM_STRIDE;
      if (parent[entity] * TRANSFORM_STRIDE !== above) {
        above = parent[entity] * TRANSFORM_STRIDE;
        aboveA = transforms[above];
        aboveB = transforms[above + 1];
        aboveC = transforms[above + 2];
        aboveD = transforms[above + 3];
        aboveX = transforms[above + 4];
        aboveY = transforms[above + 5];
        aboveAlpha = transforms[above + TRANSFORM_ALPHA];
      }
      const mark = marks === undefined ? 0 : marks[entity];
      if (mark === EXCLUDED || aboveAlpha === 0 || (present[entity] && !visible[entity])) {
        transforms[at + TRANSFORM_ALPHA] = 0;
        if (hasGroups && isGroup[entity]) this.#beginGroup(entity, false);
        continue;
      }
      if (!present[entity] || overridden?.[entity]) {
        this.#placeUnusual(entity, progress);
        if (mark === SHIFTED) this.#shift(entity, pass as RenderPass);
        if (hasGroups && isGroup[entity]) this.#beginGroup(entity);
        continue;
      }

      const smooth = serial[entity] <= lastSerial && known[entity] === 1;
      let left = x[entity];
      let top = y[entity];
      let angle = rotation[entity];
      let opacity = fades ? alpha[entity] : 1;
      if (smooth) {
        left += (before.x[entity] - left) * back;
        top += (before.y[entity] - top) * back;
        let turned = before.rotation[entity] - angle;
        // The short way round, or an angle that a game wraps would spin backwards for a step.
        if (Math.abs(turned) > Math.PI) turned -= FULL_TURN * Math.round(turned / FULL_TURN);
        angle += turned * back;
        if (fades) opacity += (before.alpha[entity] - opacity) * back;
      }

      const notch = Math.floor(angle * (1 / NOTCH) + 0.5);
      let rest = angle - notch * NOTCH;
      // A 32-bit quarter turn is a hair off, and should not count as one.
      if (Math.abs(rest) < 2e-6) rest = 0;
      const slot = (notch & (NOTCHES - 1)) << 1;
      const cosineOfRest = 1 - 0.5 * rest * rest;
      let a = turns[slot + 1] * cosineOfRest - turns[slot] * rest;
      let b = turns[slot] * cosineOfRest + turns[slot + 1] * rest;
      let c = -b;
      let d = a;

      if (scales) {
        let wide = scaleX[entity];
        let tall = scaleY[entity];
        // A change of sign is a flip, which should not be seen to pass through nothing.
        if (smooth && before.scaleX[entity] * wide >= 0) wide += (before.scaleX[entity] - wide) * back;
        if (smooth && before.scaleY[entity] * tall >= 0) tall += (before.scaleY[entity] - tall) * back;
        a *= wide;
        b *= wide;
        c *= tall;
        d *= tall;
      }
      if (skews) {
        const leanX = smooth ? skewX[entity] + (before.skewX[entity] - skewX[entity]) * back : skewX[entity];
        const leanY = smooth ? skewY[entity] + (before.skewY[entity] - skewY[entity]) * back : skewY[entity];
        if (leanX !== 0 || leanY !== 0) {
          const skewedA = Math.cos(leanY) * a - Math.sin(leanX) * b;
          const skewedC = Math.cos(leanY) * c - Math.sin(leanX) * d;
          b = Math.sin(leanY) * a + Math.cos(leanX) * b;
          d = Math.sin(leanY) * c + Math.cos(leanX) * d;
          a = skewedA;
          c = skewedC;
        }
      }
      if (pivots) {
        const pinX = smooth ? pivotX[entity] + (before.pivotX[entity] - pivotX[entity]) * back : pivotX[entity];
        const pinY = smooth ? pivotY[entity] + (before.pivotY[entity] - pivotY[entity]) * back : pivotY[entity];
        left -= pinX * a + pinY * c;
        top -= pinX * b + pinY * d;
      }

      transforms[at] = aboveA * a + aboveC * b;
      transforms[at + 1] = aboveB * a + aboveD * b;
      transforms[at + 2] = aboveA * c + aboveC * d;
      transforms[at + 3] = aboveB * c + aboveD * d;
      transforms[at + 4] = aboveA * left + aboveC * top + aboveX;
      transforms[at + 5] = aboveB * left + aboveD * top + aboveY;
      transforms[at + TRANSFORM_ALPHA] = opacity >= 1 ? aboveAlpha : opacity > 0 ? aboveAlpha * opacity : 0;
      if (mark === SHIFTED) this.#shift(entity, pass as RenderPass);
      if (hasGroups && isGroup[entity]) this.#beginGroup(entity);
    }
  }

  #shift(entity: Entity, pass: RenderPass): void {
    const { transforms } = this;
    const above = this.#world.entities.hierarchy.parent[entity] * TRANSFORM_STRIDE;
    const shift = pass.shiftOf(entity);
    for (let axis = 0; axis < 2; axis++)
      transforms[entity * TRANSFORM_STRIDE + 4 + axis] +=
        transforms[above + axis] * shift[0] + transforms[above + 2 + axis] * shift[1];
  }

  /** For an entity with a `Matrix`, or with no `Transform`. */
  #placeUnusual(entity: Entity, progress: number): void {
    const { transforms } = this;
    const { registry, entities } = this.#world;
    const at = entity * TRANSFORM_STRIDE;
    const above = entities.hierarchy.parent[entity] * TRANSFORM_STRIDE;
    transforms.copyWithin(at, above, above + TRANSFORM_STRIDE);
    if (!registry.has(entity, Matrix)) return;
    const own = this.#memory.matrixOf(entity, progress);
    for (let axis = 0; axis < 2; axis++) {
      const across = transforms[above + axis];
      const down = transforms[above + 2 + axis];
      transforms[at + axis] = across * own[0] + down * own[1];
      transforms[at + 2 + axis] = across * own[2] + down * own[3];
      transforms[at + 4 + axis] += across * own[4] + down * own[5];
    }
    transforms[at + TRANSFORM_ALPHA] *= own[TRANSFORM_ALPHA] > 0 ? Math.min(own[TRANSFORM_ALPHA], 1) : 0;
  }

  /** Sets a group's own place aside, and has all below it start afresh. */
  #beginGroup(entity: Entity, isShown = true): void {
    const { transforms, groupTransforms } = this;
    const at = entity * TRANSFORM_STRIDE;
    for (let part = at; part < at + TRANSFORM_STRIDE; part++) groupTransforms[part] = transforms[part];
    transforms.fill(0, at, at + 6);
    transforms[at] = transforms[at + 3] = 1;
    // Even at an alpha of 0, which a mask that goes by shape ignores.
    transforms[at + TRANSFORM_ALPHA] = isShown ? 1 : 0;
  }
}
