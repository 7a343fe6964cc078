import { type AnyComponent, type Columns, type Component, type Entity, Transform, type World } from '../../../core.js';
import { type PluginContext, readWorldMatrix } from '../../../plugin.js';
import { Body } from '../body.js';
import { Velocity } from '../velocity.js';
import type { Probe } from './narrow-phase.js';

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
  readonly #world: World;
  readonly #place: Columns<typeof Transform.fields>;
  readonly #parent: Readonly<Uint32Array>;
  readonly #matrix = new Float64Array(6);
  #matrixOwner: Entity = 0;

  constructor({ world, entities }: PluginContext) {
    const length = entities.capacity + 1;
    this.x = new Float64Array(length);
    this.y = new Float64Array(length);
    this.halfWidth = new Float32Array(length);
    this.halfHeight = new Float32Array(length);
    this.radius = new Float32Array(length);
    this.skin = new Float32Array(length);
    this.body = world.columns(Body);
    this.#world = world;
    this.#place = world.columns(Transform);
    this.#parent = entities.hierarchy.parent;
  }

  /** From the pixels that an entity is placed in to the world's. Siblings share the work, unless `isFresh`. */
  parentMatrix(entity: Entity, isFresh: boolean): Float64Array {
    const parent = this.#parent[entity];
    if (isFresh || parent !== this.#matrixOwner) readWorldMatrix(this.#world, parent, this.#matrix);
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
    const faults = ([Transform, Velocity, Body] as readonly AnyComponent[]).flatMap((component) =>
      Object.entries(this.#world.has(entity, component) ? this.#world.get(entity, component as Component) : {})
        .filter(([field, value]) => field !== 'maxSpeed' && typeof value === 'number' && !Number.isFinite(value))
        .map(([field, value]) => `its ${component.name}.${field} is ${value}`),
    );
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
