import { type AnyComponent, type Columns, type Component, type Entity, Transform, type World } from '../../../core.js';
import { type PluginContext, readWorldMatrix } from '../../../plugin.js';
import { Body } from '../body.js';
import { Velocity } from '../velocity.js';
import type { NarrowPhase } from './narrow-phase.js';

const MIN_SKIN = 1 / 256;
/** Twice the largest error from rounding a position to 32 bits, per pixel of distance from the origin. */
const SKIN_PER_PIXEL = 1 / 0x800000;

/** Faster than Math.max, which must handle NaN and -0. */
function atLeast(value: number, min: number): number {
  if (value < min) return min;
  return value;
}

/** The bodies' shapes in world coordinates, indexed by entity. A box has a radius of 0, and a circle has half sizes of 0. */
export class Shapes {
  /** The centre. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly halfWidth: Float32Array;
  readonly halfHeight: Float32Array;
  readonly radius: Float32Array;
  readonly skin: Float32Array;
  readonly body: Columns<typeof Body.fields>;
  readonly #world: World;
  readonly #transform: Columns<typeof Transform.fields>;
  readonly #parent: Readonly<Uint32Array>;
  readonly #matrix = new Float64Array(6);
  #matrixOwner: Entity = 0;

  constructor({ world, entities }: PluginContext) {
    this.x = entities.createArray(Float64Array);
    this.y = entities.createArray(Float64Array);
    this.halfWidth = entities.createArray(Float32Array);
    this.halfHeight = entities.createArray(Float32Array);
    this.radius = entities.createArray(Float32Array);
    this.skin = entities.createArray(Float32Array);
    this.body = world.columns(Body);
    this.#world = world;
    this.#transform = world.columns(Transform);
    this.#parent = entities.hierarchy.parent;
  }

  /**
   * The matrix from the parent's coordinates to the world's. Consecutive siblings share it, unless `mustRecompute` is
   * true.
   */
  parentMatrix(entity: Entity, mustRecompute: boolean): Float64Array {
    const parent = this.#parent[entity];
    if (mustRecompute || parent !== this.#matrixOwner) readWorldMatrix(this.#world, parent, this.#matrix);
    this.#matrixOwner = parent;
    return this.#matrix;
  }

  /** Reads the shapes of `list[from]` up to `list[to]` from their components. */
  read(list: Uint32Array, from: number, to: number): void {
    const { x, y, halfWidth, halfHeight, radius, skin } = this;
    const { width, height, radius: radiusColumn, offsetX, offsetY } = this.body;
    const { x: localX, y: localY } = this.#transform;
    const parent = this.#parent;
    let children = 0;
    for (let index = from; index < to; index++) {
      const entity = list[index];
      let worldX = localX[entity];
      let worldY = localY[entity];
      if (parent[entity] !== 0) {
        const matrix = this.parentMatrix(entity, children++ === 0);
        worldX = matrix[0] * localX[entity] + matrix[2] * worldY + matrix[4];
        worldY = matrix[1] * localX[entity] + matrix[3] * worldY + matrix[5];
      }
      const ownSkin = MIN_SKIN + (Math.abs(worldX) + Math.abs(worldY)) * SKIN_PER_PIXEL;
      const bodyRadius = radiusColumn[entity];
      const bodyHalfWidth = width[entity] / 2;
      const bodyHalfHeight = height[entity] / 2;
      x[entity] = worldX += offsetX[entity];
      y[entity] = worldY += offsetY[entity];
      skin[entity] = ownSkin;
      // Anything thinner than two skins could slip between tiles.
      radius[entity] = bodyRadius > 0 ? atLeast(bodyRadius, 2 * ownSkin) : 0;
      halfWidth[entity] = bodyRadius > 0 ? 0 : atLeast(bodyHalfWidth, 2 * ownSkin);
      halfHeight[entity] = bodyRadius > 0 ? 0 : atLeast(bodyHalfHeight, 2 * ownSkin);
      if (!Number.isFinite(worldX + worldY + bodyHalfWidth + bodyHalfHeight + bodyRadius)) this.throwNotFinite(entity);
    }
  }

  /**
   * Throws an error that names the field that is not finite. Such values get in because writes to columns are not
   * checked.
   */
  throwNotFinite(entity: Entity): never {
    const faults = ([Transform, Velocity, Body] as readonly AnyComponent[]).flatMap((component) =>
      Object.entries(this.#world.has(entity, component) ? this.#world.get(entity, component as Component) : {})
        .filter(([field, value]) => field !== 'maxSpeed' && typeof value === 'number' && !Number.isFinite(value))
        .map(([field, value]) => `its ${component.name}.${field} is ${value}`),
    );
    const fault = faults[0] ?? 'its position in the world is not a finite number';
    throw new RangeError(`the Body of entity ${entity} cannot be placed: ${fault}. Check the code that last wrote it`);
  }

  /** Sets up the narrow phase with the Minkowski sum of two shapes, and the first shape's centre as the point. */
  setUpTest(narrow: NarrowPhase, one: Entity, other: Entity): void {
    narrow.x = this.x[one] - this.x[other];
    narrow.y = this.y[one] - this.y[other];
    narrow.halfWidth = this.halfWidth[one] + this.halfWidth[other];
    narrow.halfHeight = this.halfHeight[one] + this.halfHeight[other];
    narrow.radius = this.radius[one] + this.radius[other];
    narrow.skin = (this.skin[one] + this.skin[other]) / 2;
  }

  /** Expands the bounds of a body's centre to cover its shape, with a margin for touching and for rounding. */
  expandBounds(area: Float64Array, entity: Entity): void {
    const reach = this.radius[entity] + 2 * this.skin[entity];
    area[0] -= this.halfWidth[entity] + reach;
    area[1] -= this.halfHeight[entity] + reach;
    area[2] += this.halfWidth[entity] + reach;
    area[3] += this.halfHeight[entity] + reach;
  }
}
