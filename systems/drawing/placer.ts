import { Matrix } from '../../components/matrix.js';
import { Transform } from '../../components/transform.js';
import { LEFT_OUT, type Pass, SHIFTED } from '../../engine/drawing/lens.js';
import { PLACE_ALPHA, PLACE_FLOATS } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { LiveWorld } from '../../engine/live-world.js';
import { FULL_TURN } from '../../engine/maths/trigonometry.js';
import type { DrawOrder } from './draw-order.js';
import type { TransformMemory } from './transform-memory.js';
import { createTurnTable, NOTCH, NOTCHES } from './turn-table.js';

type Placed = Pick<DrawOrder, 'entities' | 'count' | 'isGroup' | 'hasGroups'>;

/** Works out where each entity is on the surface, part of the way through a step. */
export class Placer {
  /** Entity 0, the root, holds the matrix that all is drawn under. */
  readonly places: Float32Array;
  readonly groupPlaces: Float32Array;
  readonly #world: LiveWorld;
  readonly #memory: TransformMemory;
  readonly #turns = createTurnTable();

  constructor(world: LiveWorld, memory: TransformMemory) {
    this.places = new Float32Array((world.entities.capacity + 1) * PLACE_FLOATS);
    this.groupPlaces = new Float32Array(this.places.length);
    this.#world = world;
    this.#memory = memory;
  }

  /** The root's place must have been set. If it is an entity, it is the first in the order. */
  place({ entities, count, isGroup, hasGroups }: Placed, root: Entity, progress: number, pass?: Pass): void {
    const { places } = this;
    const marks = pass?.marks;
    const { x, y, rotation, scaleX, scaleY, skewX, skewY, pivotX, pivotY, alpha, visible } =
      this.#world.columns(Transform);
    const { present } = this.#world.catalogue.store(Transform);
    const { serial, hierarchy } = this.#world.entities;
    const { parent } = hierarchy;
    const { known, columns: before } = this.#memory;
    const lastSerial = progress < 1 ? this.#memory.lastSerial : 0;
    const back = 1 - progress;
    const turns = this.#turns;
    // Most games leave most of these alone, and then their columns need not be read.
    const { scale: scales, skew: skews, pivot: pivots, alpha: fades } = this.#memory.findUse();
    const matrices = this.#world.catalogue.find(Matrix);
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
      const at = entity * PLACE_FLOATS;
      if (parent[entity] * PLACE_FLOATS !== above) {
        above = parent[entity] * PLACE_FLOATS;
        aboveA = places[above];
        aboveB = places[above + 1];
        aboveC = places[above + 2];
        aboveD = places[above + 3];
        aboveX = places[above + 4];
        aboveY = places[above + 5];
        aboveAlpha = places[above + PLACE_ALPHA];
      }
      const mark = marks === undefined ? 0 : marks[entity];
      if (mark === LEFT_OUT || aboveAlpha === 0 || (present[entity] && !visible[entity])) {
        places[at + PLACE_ALPHA] = 0;
        if (hasGroups && isGroup[entity]) this.#beginGroup(entity, false);
        continue;
      }
      if (!present[entity] || overridden?.[entity]) {
        this.#placeUnusual(entity, progress);
        if (mark === SHIFTED) this.#shift(entity, pass as Pass);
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

      places[at] = aboveA * a + aboveC * b;
      places[at + 1] = aboveB * a + aboveD * b;
      places[at + 2] = aboveA * c + aboveC * d;
      places[at + 3] = aboveB * c + aboveD * d;
      places[at + 4] = aboveA * left + aboveC * top + aboveX;
      places[at + 5] = aboveB * left + aboveD * top + aboveY;
      places[at + PLACE_ALPHA] = opacity >= 1 ? aboveAlpha : opacity > 0 ? aboveAlpha * opacity : 0;
      if (mark === SHIFTED) this.#shift(entity, pass as Pass);
      if (hasGroups && isGroup[entity]) this.#beginGroup(entity);
    }
  }

  #shift(entity: Entity, pass: Pass): void {
    const { places } = this;
    const above = this.#world.entities.hierarchy.parent[entity] * PLACE_FLOATS;
    const shift = pass.shiftOf(entity);
    for (let axis = 0; axis < 2; axis++)
      places[entity * PLACE_FLOATS + 4 + axis] += places[above + axis] * shift[0] + places[above + 2 + axis] * shift[1];
  }

  /** For an entity with a `Matrix`, or with no `Transform`. */
  #placeUnusual(entity: Entity, progress: number): void {
    const { places } = this;
    const { catalogue, entities } = this.#world;
    const at = entity * PLACE_FLOATS;
    const above = entities.hierarchy.parent[entity] * PLACE_FLOATS;
    places.copyWithin(at, above, above + PLACE_FLOATS);
    if (!catalogue.holds(entity, Matrix)) return;
    const own = this.#memory.matrixOf(entity, progress);
    for (let axis = 0; axis < 2; axis++) {
      const across = places[above + axis];
      const down = places[above + 2 + axis];
      places[at + axis] = across * own[0] + down * own[1];
      places[at + 2 + axis] = across * own[2] + down * own[3];
      places[at + 4 + axis] += across * own[4] + down * own[5];
    }
    places[at + PLACE_ALPHA] *= own[PLACE_ALPHA] > 0 ? Math.min(own[PLACE_ALPHA], 1) : 0;
  }

  /** Sets a group's own place aside, and has all below it start afresh. */
  #beginGroup(entity: Entity, isShown = true): void {
    const { places, groupPlaces } = this;
    const at = entity * PLACE_FLOATS;
    for (let part = at; part < at + PLACE_FLOATS; part++) groupPlaces[part] = places[part];
    places.fill(0, at, at + 6);
    places[at] = places[at + 3] = 1;
    // Even at an alpha of 0, which a mask that goes by shape ignores.
    places[at + PLACE_ALPHA] = isShown ? 1 : 0;
  }
}
