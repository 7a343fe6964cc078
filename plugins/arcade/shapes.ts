import { readWorldMatrix } from '../../components/entity-matrices.js';
import { Transform } from '../../components/transform.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { Body } from './data/body.js';
import { Velocity } from './data/velocity.js';
import type { Probe } from './probe.js';

const LEAST_SKIN = 1 / 256;
/** Twice the most that rounding to 32 bits can move a place, for each pixel that it is from the origin. */
const SKIN_PER_PIXEL = 1 / 0x800000;

/** Quicker than Math.max, which has NaN and -0 to think of. */
function atLeast(value: number, least: number): number {
  if (value < least) return least;
  return value;
}

/** The bodies' shapes as they lie in the world, by entity. A box has no radius, and a circle has nothing else. */
export class Shapes {
  /** The middle. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly halfWidth: Float32Array;
  readonly halfHeight: Float32Array;
  readonly radius: Float32Array;
  readonly skin: Float32Array;
  readonly body: Columns<typeof Body.fields>;
  readonly #world: InternalWorld;
  readonly #place: Columns<typeof Transform.fields>;
  readonly #parent: Uint32Array;
  readonly #matrix = createAffine();
  readonly #scratch = createAffine();
  #matrixOwner: Entity = 0;

  constructor(world: InternalWorld) {
    const length = world.entities.capacity + 1;
    this.x = new Float64Array(length);
    this.y = new Float64Array(length);
    this.halfWidth = new Float32Array(length);
    this.halfHeight = new Float32Array(length);
    this.radius = new Float32Array(length);
    this.skin = new Float32Array(length);
    this.body = world.columns(Body);
    this.#world = world;
    this.#place = world.columns(Transform);
    this.#parent = world.entities.hierarchy.parent;
  }

  /** From the pixels that an entity is placed in to the world's. Siblings share the work, unless `isFresh`. */
  parentMatrix(entity: Entity, isFresh: boolean): Affine {
    const parent = this.#parent[entity];
    if (isFresh || parent !== this.#matrixOwner) readWorldMatrix(this.#world, parent, this.#matrix, this.#scratch);
    this.#matrixOwner = parent;
    return this.#matrix;
  }

  /** Reads the shapes of part of a list of bodies from their components. */
  read(list: Uint32Array, from: number, to: number): void {
    const { x, y, halfWidth, halfHeight, radius, skin } = this;
    const { width, height, radius: givenRadius, offsetX, offsetY } = this.body;
    const { x: localX, y: localY } = this.#place;
    const parent = this.#parent;
    let children = 0;
    for (let index = from; index < to; index++) {
      const entity = list[index];
      let placeX = localX[entity];
      let placeY = localY[entity];
      if (parent[entity] !== 0) {
        const matrix = this.parentMatrix(entity, children++ === 0);
        placeX = matrix[0] * localX[entity] + matrix[2] * placeY + matrix[4];
        placeY = matrix[1] * localX[entity] + matrix[3] * placeY + matrix[5];
      }
      const ownSkin = LEAST_SKIN + (Math.abs(placeX) + Math.abs(placeY)) * SKIN_PER_PIXEL;
      const round = givenRadius[entity];
      const across = width[entity] / 2;
      const down = height[entity] / 2;
      x[entity] = placeX += offsetX[entity];
      y[entity] = placeY += offsetY[entity];
      skin[entity] = ownSkin;
      // Anything thinner than two skins could slip between tiles.
      radius[entity] = round > 0 ? atLeast(round, 2 * ownSkin) : 0;
      halfWidth[entity] = round > 0 ? 0 : atLeast(across, 2 * ownSkin);
      halfHeight[entity] = round > 0 ? 0 : atLeast(down, 2 * ownSkin);
      if (!Number.isFinite(placeX + placeY + across + down + round)) this.refuse(entity);
    }
  }

  /** Throws, and names the number that is not finite. Nothing checks what a game writes straight into columns. */
  refuse(entity: Entity): never {
    const faults = [Transform, Velocity, Body].flatMap(({ name, schema }) => {
      const store = this.#world.registry.stores.get(schema);
      return Object.entries(store?.present[entity] ? store.table.byName : {})
        .filter(([field, column]) => field !== 'maxSpeed' && /^(NaN|-?Infinity)$/.test(String(column[entity])))
        .map(([field, column]) => `its ${name}.${field} is ${column[entity]}`);
    });
    const fault = faults[0] ?? 'its place in the world is not a finite number';
    throw new RangeError(`the Body of entity ${entity} cannot be placed: ${fault}. Look at what last wrote it`);
  }

  /** Sets a probe to the sum of two shapes, with the first one's middle as its point. */
  pair(probe: Probe, one: Entity, other: Entity): void {
    probe.x = this.x[one] - this.x[other];
    probe.y = this.y[one] - this.y[other];
    probe.halfWidth = this.halfWidth[one] + this.halfWidth[other];
    probe.halfHeight = this.halfHeight[one] + this.halfHeight[other];
    probe.radius = this.radius[one] + this.radius[other];
    probe.skin = (this.skin[one] + this.skin[other]) / 2;
  }

  /** Widens the bounds of a body's middle to those of its shape, with a margin for touching and for rounding. */
  widen(area: Float64Array, entity: Entity): void {
    const reach = this.radius[entity] + 2 * this.skin[entity];
    area[0] -= this.halfWidth[entity] + reach;
    area[1] -= this.halfHeight[entity] + reach;
    area[2] += this.halfWidth[entity] + reach;
    area[3] += this.halfHeight[entity] + reach;
  }
}
