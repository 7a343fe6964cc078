import { Transform } from '../../components/transform.js';
import { EXCLUDED, type RenderPass, SHIFTED } from '../../engine/drawing/camera-passes.js';
import { TRANSFORM_ALPHA, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { FULL_TURN } from '../../engine/maths/trigonometry.js';
import type { DrawOrder } from './draw-order.js';
import type { PreviousTransforms } from './previous-transforms.js';
import { createSineTable, SINE_TABLE_SIZE, SINE_TABLE_STEP } from './sine-table.js';

type ResolveOrder = Pick<DrawOrder, 'entities' | 'count' | 'isGroup' | 'hasGroups'>;

/** Computes each entity's matrix to the surface, interpolated between the last two steps. */
export class TransformResolver {
  /** The entry of entity 0, the root, holds the matrix that everything is drawn under. */
  readonly transforms: Float32Array;
  readonly groupTransforms: Float32Array;
  readonly #world: InternalWorld;
  readonly #previous: PreviousTransforms;
  readonly #sineTable = createSineTable();

  constructor(world: InternalWorld, previous: PreviousTransforms) {
    this.transforms = world.entities.createArray(Float32Array, (world.entities.capacity + 1) * TRANSFORM_STRIDE);
    this.groupTransforms = world.entities.createArray(Float32Array, this.transforms.length);
    this.#world = world;
    this.#previous = previous;
  }

  /** The caller must have set the root's transform. If the root is an entity, it is the first in the order. */
  resolve(
    { entities, count, isGroup, hasGroups }: ResolveOrder,
    root: Entity,
    progress: number,
    pass?: RenderPass,
  ): void {
    const { transforms } = this;
    const marks = pass?.marks;
    const { x, y, rotation, scaleX, scaleY, skewX, skewY, pivotX, pivotY, alpha, visible } =
      this.#world.columns(Transform);
    const { present } = this.#world.registry.store(Transform);
    const { serial, hierarchy } = this.#world.entities;
    const { parent } = hierarchy;
    const { valid, columns: before } = this.#previous;
    const lastSerial = progress < 1 ? this.#previous.lastSerial : 0;
    const back = 1 - progress;
    const sineTable = this.#sineTable;
    // Most games keep most of these fields at their defaults, and then their columns do not need to be read.
    const { scale: usesScale, skew: usesSkew, pivot: usesPivot, alpha: usesAlpha } = this.#previous.findUsedFields();
    const matrices = this.#previous.matrices?.store;
    const overridden = matrices?.count ? matrices.present : undefined;
    if (root && isGroup[root]) this.#beginGroup(root);

    // Siblings are usually consecutive, so their parent's transform is cached in locals.
    let parentAt = -1;
    let parentA = 0;
    let parentB = 0;
    let parentC = 0;
    let parentD = 0;
    let parentX = 0;
    let parentY = 0;
    let parentAlpha = 0;

    for (let index = root ? 1 : 0; index < count; index++) {
      const entity = entities[index];
      const at = entity * TRANSFORM_STRIDE;
      if (parent[entity] * TRANSFORM_STRIDE !== parentAt) {
        parentAt = parent[entity] * TRANSFORM_STRIDE;
        parentA = transforms[parentAt];
        parentB = transforms[parentAt + 1];
        parentC = transforms[parentAt + 2];
        parentD = transforms[parentAt + 3];
        parentX = transforms[parentAt + 4];
        parentY = transforms[parentAt + 5];
        parentAlpha = transforms[parentAt + TRANSFORM_ALPHA];
      }
      const mark = marks === undefined ? 0 : marks[entity];
      if (mark === EXCLUDED || parentAlpha === 0 || (present[entity] && !visible[entity])) {
        transforms[at + TRANSFORM_ALPHA] = 0;
        if (hasGroups && isGroup[entity]) this.#beginGroup(entity, false);
        continue;
      }
      if (!present[entity] || overridden?.[entity]) {
        this.#resolveSpecialCase(entity, progress);
        if (mark === SHIFTED) pass?.applyShift(entity, transforms);
        if (hasGroups && isGroup[entity]) this.#beginGroup(entity);
        continue;
      }

      const interpolates = serial[entity] <= lastSerial && valid[entity] === 1;
      let left = x[entity];
      let top = y[entity];
      let angle = rotation[entity];
      let opacity = usesAlpha ? alpha[entity] : 1;
      if (interpolates) {
        left += (before.x[entity] - left) * back;
        top += (before.y[entity] - top) * back;
        let angleDelta = before.rotation[entity] - angle;
        // Interpolate along the shorter arc. Otherwise an angle that the game wraps would spin backwards for one step.
        if (Math.abs(angleDelta) > Math.PI) angleDelta -= FULL_TURN * Math.round(angleDelta / FULL_TURN);
        angle += angleDelta * back;
        if (usesAlpha) opacity += (before.alpha[entity] - opacity) * back;
      }

      const tableIndex = Math.floor(angle * (1 / SINE_TABLE_STEP) + 0.5);
      let remainder = angle - tableIndex * SINE_TABLE_STEP;
      // A right angle is not exact as a 32-bit float, so ignore an error of that size.
      if (Math.abs(remainder) < 2e-6) remainder = 0;
      const slot = (tableIndex & (SINE_TABLE_SIZE - 1)) << 1;
      const remainderCosine = 1 - 0.5 * remainder * remainder;
      let a = sineTable[slot + 1] * remainderCosine - sineTable[slot] * remainder;
      let b = sineTable[slot] * remainderCosine + sineTable[slot + 1] * remainder;
      let c = -b;
      let d = a;

      if (usesScale) {
        let localScaleX = scaleX[entity];
        let localScaleY = scaleY[entity];
        // A change of sign is a flip. It is not interpolated, because the scale would pass through zero.
        if (interpolates && before.scaleX[entity] * localScaleX >= 0)
          localScaleX += (before.scaleX[entity] - localScaleX) * back;
        if (interpolates && before.scaleY[entity] * localScaleY >= 0)
          localScaleY += (before.scaleY[entity] - localScaleY) * back;
        a *= localScaleX;
        b *= localScaleX;
        c *= localScaleY;
        d *= localScaleY;
      }
      if (usesSkew) {
        const localSkewX = interpolates ? skewX[entity] + (before.skewX[entity] - skewX[entity]) * back : skewX[entity];
        const localSkewY = interpolates ? skewY[entity] + (before.skewY[entity] - skewY[entity]) * back : skewY[entity];
        if (localSkewX !== 0 || localSkewY !== 0) {
          const skewedA = Math.cos(localSkewY) * a - Math.sin(localSkewX) * b;
          const skewedC = Math.cos(localSkewY) * c - Math.sin(localSkewX) * d;
          b = Math.sin(localSkewY) * a + Math.cos(localSkewX) * b;
          d = Math.sin(localSkewY) * c + Math.cos(localSkewX) * d;
          a = skewedA;
          c = skewedC;
        }
      }
      if (usesPivot) {
        const localPivotX = interpolates
          ? pivotX[entity] + (before.pivotX[entity] - pivotX[entity]) * back
          : pivotX[entity];
        const localPivotY = interpolates
          ? pivotY[entity] + (before.pivotY[entity] - pivotY[entity]) * back
          : pivotY[entity];
        left -= localPivotX * a + localPivotY * c;
        top -= localPivotX * b + localPivotY * d;
      }

      transforms[at] = parentA * a + parentC * b;
      transforms[at + 1] = parentB * a + parentD * b;
      transforms[at + 2] = parentA * c + parentC * d;
      transforms[at + 3] = parentB * c + parentD * d;
      transforms[at + 4] = parentA * left + parentC * top + parentX;
      transforms[at + 5] = parentB * left + parentD * top + parentY;
      transforms[at + TRANSFORM_ALPHA] = opacity >= 1 ? parentAlpha : opacity > 0 ? parentAlpha * opacity : 0;
      if (mark === SHIFTED) pass?.applyShift(entity, transforms);
      if (hasGroups && isGroup[entity]) this.#beginGroup(entity);
    }
  }

  /** For an entity with a `Matrix`, or with no `Transform`. */
  #resolveSpecialCase(entity: Entity, progress: number): void {
    const { transforms } = this;
    const at = entity * TRANSFORM_STRIDE;
    const parentAt = this.#world.entities.hierarchy.parent[entity] * TRANSFORM_STRIDE;
    transforms.copyWithin(at, parentAt, parentAt + TRANSFORM_STRIDE);
    this.#previous.matrices?.apply(entity, progress, transforms);
  }

  /** Moves a group's transform to `groupTransforms`, and makes its descendants start from the identity. */
  #beginGroup(entity: Entity, isShown = true): void {
    const { transforms, groupTransforms } = this;
    const at = entity * TRANSFORM_STRIDE;
    for (let part = at; part < at + TRANSFORM_STRIDE; part++) groupTransforms[part] = transforms[part];
    transforms.fill(0, at, at + 6);
    transforms[at] = transforms[at + 3] = 1;
    // This is 1 even if the group's alpha is 0, because a shape mask ignores alpha.
    transforms[at + TRANSFORM_ALPHA] = isShown ? 1 : 0;
  }
}
