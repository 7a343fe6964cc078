import { Transform } from '../../components/transform.js';
import type { Surface } from '../../engine/drawing/draw-list.js';
import { PLACE_ALPHA, PLACE_FLOATS } from '../../engine/drawing/painter.js';
import type { LiveWorld } from '../../engine/live-world.js';
import type { DrawOrder } from './draw-order.js';
import { ANGLE, COSINE, quickTurn, SINE } from './quick-turn.js';
import type { TransformMemory } from './transform-memory.js';

const FULL_TURN = 2 * Math.PI;

/** Works out where each entity is on the surface, part of the way through a step. */
export class Placer {
  /** Entity 0, the root, holds the surface's scale. */
  readonly places: Float32Array;
  readonly #world: LiveWorld;
  readonly #memory: TransformMemory;
  readonly #turn = new Float64Array(3);

  constructor(world: LiveWorld, memory: TransformMemory) {
    this.places = new Float32Array((world.entities.capacity + 1) * PLACE_FLOATS);
    this.#world = world;
    this.#memory = memory;
  }

  place({ entities, count }: DrawOrder, surface: Surface, progress: number): void {
    const { places } = this;
    const { x, y, rotation, scaleX, scaleY, skewX, skewY, pivotX, pivotY, alpha, visible } =
      this.#world.columns(Transform);
    const { present } = this.#world.catalogue.store(Transform);
    const { serial, hierarchy } = this.#world.entities;
    const { parent } = hierarchy;
    const { known, columns: before } = this.#memory;
    const lastSerial = progress < 1 ? this.#memory.lastSerial : 0;
    const back = 1 - progress;
    const turn = this.#turn;
    places[0] = surface.scaleX;
    places[3] = surface.scaleY;
    places[PLACE_ALPHA] = 1;

    for (let index = 0; index < count; index++) {
      const entity = entities[index];
      const at = entity * PLACE_FLOATS;
      const above = parent[entity] * PLACE_FLOATS;
      if (!present[entity]) {
        places.copyWithin(at, above, above + PLACE_FLOATS);
        continue;
      }
      if (!visible[entity] || places[above + PLACE_ALPHA] === 0) {
        places[at + PLACE_ALPHA] = 0;
        continue;
      }

      let left = x[entity];
      let top = y[entity];
      let angle = rotation[entity];
      let wide = scaleX[entity];
      let tall = scaleY[entity];
      let leanX = skewX[entity];
      let leanY = skewY[entity];
      let pinX = pivotX[entity];
      let pinY = pivotY[entity];
      let opacity = alpha[entity];
      if (serial[entity] <= lastSerial && known[entity]) {
        left += (before.x[entity] - left) * back;
        top += (before.y[entity] - top) * back;
        // The short way round, or an angle that a game wraps would spin backwards for a step.
        const turned = before.rotation[entity] - angle;
        angle += (turned - FULL_TURN * Math.floor(turned * (1 / FULL_TURN) + 0.5)) * back;
        // A change of sign is a flip, which should not be seen to pass through nothing.
        if (before.scaleX[entity] * wide >= 0) wide += (before.scaleX[entity] - wide) * back;
        if (before.scaleY[entity] * tall >= 0) tall += (before.scaleY[entity] - tall) * back;
        leanX += (before.skewX[entity] - leanX) * back;
        leanY += (before.skewY[entity] - leanY) * back;
        pinX += (before.pivotX[entity] - pinX) * back;
        pinY += (before.pivotY[entity] - pinY) * back;
        opacity += (before.alpha[entity] - opacity) * back;
      }

      let a = wide;
      let b = 0;
      let c = 0;
      let d = tall;
      if (angle !== 0) {
        turn[ANGLE] = angle;
        quickTurn(turn);
        a = turn[COSINE] * wide;
        b = turn[SINE] * wide;
        c = -turn[SINE] * tall;
        d = turn[COSINE] * tall;
      }
      if (leanX !== 0 || leanY !== 0) {
        turn[ANGLE] = leanY;
        quickTurn(turn);
        const acrossX = turn[COSINE];
        const acrossY = turn[SINE];
        turn[ANGLE] = leanX;
        quickTurn(turn);
        const skewedA = acrossX * a - turn[SINE] * b;
        const skewedC = acrossX * c - turn[SINE] * d;
        b = acrossY * a + turn[COSINE] * b;
        d = acrossY * c + turn[COSINE] * d;
        a = skewedA;
        c = skewedC;
      }
      left -= pinX * a + pinY * c;
      top -= pinX * b + pinY * d;

      const aboveA = places[above];
      const aboveB = places[above + 1];
      const aboveC = places[above + 2];
      const aboveD = places[above + 3];
      places[at] = aboveA * a + aboveC * b;
      places[at + 1] = aboveB * a + aboveD * b;
      places[at + 2] = aboveA * c + aboveC * d;
      places[at + 3] = aboveB * c + aboveD * d;
      places[at + 4] = aboveA * left + aboveC * top + places[above + 4];
      places[at + 5] = aboveB * left + aboveD * top + places[above + 5];
      places[at + PLACE_ALPHA] = places[above + PLACE_ALPHA] * (opacity > 0 ? Math.min(opacity, 1) : 0);
    }
  }
}
