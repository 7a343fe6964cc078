import { Body } from '../../components/collision/body.js';
import { Velocity } from '../../components/collision/velocity.js';
import { readWorldMatrix } from '../../components/coordinates.js';
import { Transform } from '../../components/transform.js';
import type { Probe } from '../../engine/collision/probe.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../engine/geometry/box.js';
import type { LiveWorld } from '../../engine/live-world.js';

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
  readonly #world: LiveWorld;
  readonly #place: Columns<typeof Transform.fields>;
  readonly #parent: Uint32Array;
  readonly #matrix = createAffine();
  readonly #scratch = createAffine();
  #matrixOwner: Entity = 0;

  constructor(world: LiveWorld) {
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

  /** Must come between any change to a Transform and the next reading. */
  forgetParents(): void {
    this.#matrixOwner = 0;
  }

  /** From the pixels that an entity is placed in to the world's. Siblings share the work. */
  parentMatrix(entity: Entity): Affine {
    const parent = this.#parent[entity];
    if (parent !== this.#matrixOwner) readWorldMatrix(this.#world, parent, this.#matrix, this.#scratch);
    this.#matrixOwner = parent;
    return this.#matrix;
  }

  /** Reads a body's shape from its components. */
  read(entity: Entity): void {
    const { body } = this;
    let x = this.#place.x[entity];
    let y = this.#place.y[entity];
    if (this.#parent[entity] !== 0) {
      const matrix = this.parentMatrix(entity);
      const turnedX = matrix[0] * x + matrix[2] * y + matrix[4];
      y = matrix[1] * x + matrix[3] * y + matrix[5];
      x = turnedX;
    }
    this.x[entity] = x + body.offsetX[entity];
    this.y[entity] = y + body.offsetY[entity];
    const skin = LEAST_SKIN + (Math.abs(x) + Math.abs(y)) * SKIN_PER_PIXEL;
    const radius = body.radius[entity];
    const halfWidth = body.width[entity] / 2;
    const halfHeight = body.height[entity] / 2;
    // Anything thinner could slip between two tiles.
    const least = 2 * skin;
    this.skin[entity] = skin;
    this.radius[entity] = radius > 0 ? atLeast(radius, least) : 0;
    this.halfWidth[entity] = radius > 0 ? 0 : atLeast(halfWidth, least);
    this.halfHeight[entity] = radius > 0 ? 0 : atLeast(halfHeight, least);
    const sum = this.x[entity] + this.y[entity] + halfWidth + halfHeight + radius;
    if (!Number.isFinite(sum)) this.refuse(entity);
  }

  /** Throws, and names the number that is not finite. Nothing checks what a game writes straight into columns. */
  refuse(entity: Entity): never {
    const faults = [Transform, Velocity, Body].flatMap(({ name, schema }) => {
      const store = this.#world.catalogue.stores.get(schema);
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
