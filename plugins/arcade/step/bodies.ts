import { type Columns, type Entity, Transform, type World } from '../../../core.js';
import type { EntityTable, PluginContext } from '../../../plugin.js';
import { Body } from '../body.js';
import { ensureCapacity } from '../ensure-capacity.js';
import { type NarrowPhase, SIDE_THRESHOLD } from '../geometry/narrow-phase.js';
import { Shapes } from '../geometry/shapes.js';
import { Velocity } from '../velocity.js';
import { KinematicStarts } from './kinematic-starts.js';

// The bit flags of `Bodies.kind`. A kinematic body has neither DYNAMIC nor STATIC.
export const DYNAMIC = 1;
export const STATIC = 2;
export const SENSOR = 4;
export const ONE_WAY = 8;

/** The working copy of the top scene's bodies. Each step gathers it from the components, and scatters the results back. */
export class Bodies extends Shapes {
  /** The dynamic bodies. */
  dynamic = new Uint32Array(64);
  dynamicCount = 0;
  /** The static and kinematic bodies. */
  nonDynamic = new Uint32Array(64);
  nonDynamicCount = 0;
  /** One past the highest entity when the bodies were gathered. */
  end = 0;
  /** Whether any moving body passes through solids: a kinematic body or a dynamic sensor. */
  hasPassThrough = false;
  /** False in a replay of a simulation version that took a slow round pair's normal from the end of the step. */
  usesFirstTouch = true;
  /** Each body's flags. They are also 0 for an entity that is in neither list. */
  readonly kind: Uint8Array;
  /** Each body's centre at the start of the step. */
  readonly startX: Float64Array;
  readonly startY: Float64Array;
  readonly velocityX: Float32Array;
  readonly velocityY: Float32Array;
  /** Each body's topmost dynamic ancestor, or the body itself if it has none. Bodies of one group never collide. */
  readonly group: Uint32Array;
  readonly velocity: Columns<typeof Velocity.fields>;
  readonly hasVelocity: Readonly<Uint8Array>;
  readonly kinematicStarts: KinematicStarts;
  readonly entities: EntityTable;
  readonly #world: World;
  readonly #hasBody: Readonly<Uint8Array>;

  constructor(context: PluginContext) {
    super(context);
    const { world, entities } = context;
    this.kind = entities.createArray(Uint8Array);
    this.startX = entities.createArray(Float64Array);
    this.startY = entities.createArray(Float64Array);
    this.velocityX = entities.createArray(Float32Array);
    this.velocityY = entities.createArray(Float32Array);
    this.group = entities.createArray(Uint32Array);
    this.velocity = world.columns(Velocity);
    this.hasVelocity = context.presence(Velocity).present;
    this.#world = world;
    this.entities = entities;
    this.#hasBody = context.presence(Body).present;
    this.kinematicStarts = new KinematicStarts(context);
  }

  /** Reads all the bodies. Afterwards a dynamic body is still at its start position, and any other is at its end position. */
  gather(dt: number): void {
    this.#classify();
    this.read(this.dynamic, 0, this.dynamicCount);
    this.read(this.nonDynamic, 0, this.nonDynamicCount);
    const { dynamic, dynamicCount, x, y, startX, startY, velocityX, velocityY, hasVelocity } = this;
    const { x: columnX, y: columnY } = this.velocity;
    for (let index = 0; index < dynamicCount; index++) {
      const entity = dynamic[index];
      const bodyVelocityX = hasVelocity[entity] ? columnX[entity] : 0;
      const bodyVelocityY = hasVelocity[entity] ? columnY[entity] : 0;
      if (!Number.isFinite(bodyVelocityX + bodyVelocityY)) this.throwNotFinite(entity);
      velocityX[entity] = bodyVelocityX;
      velocityY[entity] = bodyVelocityY;
      startX[entity] = x[entity];
      startY[entity] = y[entity];
    }
    for (let index = 0; index < this.nonDynamicCount; index++) {
      const entity = this.nonDynamic[index];
      const isKinematic = (this.kind[entity] & STATIC) === 0;
      if (isKinematic && this.kinematicStarts.hasStart(entity)) continue;
      // A new or teleported kinematic body has no recorded start, so only its velocity counts as movement.
      const hasMoved = isKinematic && hasVelocity[entity] === 1;
      startX[entity] = x[entity] - (hasMoved ? columnX[entity] * dt : 0);
      startY[entity] = y[entity] - (hasMoved ? columnY[entity] * dt : 0);
    }
  }

  /** Whether the layers, masks and groups of two bodies let them collide. */
  canCollide(one: Entity, other: Entity): boolean {
    const { layers, mask } = this.body;
    return (
      (layers[one] & mask[other]) !== 0 && (layers[other] & mask[one]) !== 0 && this.group[one] !== this.group[other]
    );
  }

  /** Whether the contact normal, times `sign`, supports a body against its gravity. Undefined if the body has no gravity. */
  isSupported(entity: Entity, narrow: NarrowPhase, sign: 1 | -1): boolean | undefined {
    const x = this.velocity.gravityX[entity];
    const y = this.velocity.gravityY[entity];
    if (!this.hasVelocity[entity] || (x === 0 && y === 0)) return undefined;
    return sign * (x * narrow.normalX + y * narrow.normalY) < -SIDE_THRESHOLD * Math.sqrt(x * x + y * y);
  }

  /**
   * Sets `narrow.bounce` from the hit's normal and speed. A rebound no faster than two steps of gravity is dropped, so
   * bodies come to rest.
   */
  computeBounce(entity: Entity, other: Entity, narrow: NarrowPhase): void {
    const { bounce } = this.body;
    narrow.bounce = Math.max(bounce[entity], this.#hasBody[other] ? bounce[other] : 0);
    const { gravityX, gravityY } = this.velocity;
    const gravity = this.hasVelocity[entity]
      ? gravityX[entity] * narrow.normalX + gravityY[entity] * narrow.normalY
      : 0;
    if (narrow.speed * Math.min(narrow.bounce, 1) * this.#world.stepRate <= 2 * Math.abs(gravity)) narrow.bounce = 0;
  }

  /** Moves each non-dynamic descendant of a dynamic body as far as that body has moved. */
  moveAttached(): void {
    for (let index = 0; index < this.nonDynamicCount; index++) {
      const entity = this.nonDynamic[index];
      const root = this.group[entity];
      if (root === entity) continue;
      this.x[entity] += this.x[root] - this.startX[root];
      this.y[entity] += this.y[root] - this.startY[root];
    }
  }

  /** Writes the dynamic bodies' positions and velocities back to their components. */
  scatter(): void {
    const { dynamic, dynamicCount, x, y, startX, startY, velocityX, velocityY, hasVelocity } = this;
    const { x: columnX, y: columnY } = this.velocity;
    const { x: localX, y: localY } = this.#world.columns(Transform);
    const { parent } = this.entities.hierarchy;
    let children = 0;
    for (let index = 0; index < dynamicCount; index++) {
      const entity = dynamic[index];
      if (hasVelocity[entity]) {
        columnX[entity] = velocityX[entity];
        columnY[entity] = velocityY[entity];
      }
      const moveX = x[entity] - startX[entity];
      const moveY = y[entity] - startY[entity];
      if (parent[entity] === 0) {
        localX[entity] += moveX;
        localY[entity] += moveY;
        continue;
      }
      const matrix = this.parentMatrix(entity, children++ === 0);
      const determinant = matrix[0] * matrix[3] - matrix[1] * matrix[2];
      if (determinant === 0) continue;
      localX[entity] += (matrix[3] * moveX - matrix[2] * moveY) / determinant;
      localY[entity] += (matrix[0] * moveY - matrix[1] * moveX) / determinant;
    }
  }

  /** Fills the two lists, and finds each body's kind and group. */
  #classify(): void {
    const world = this.#world;
    const all = world.query(Body, Transform);
    this.dynamic = ensureCapacity(this.dynamic, all.length);
    this.nonDynamic = ensureCapacity(this.nonDynamic, all.length);
    const { dynamic, nonDynamic, kind, group } = this;
    const { type, sensor, oneWay } = this.body;
    const { parent } = this.entities.hierarchy;
    const hasOneScene = world.scenes.depth === 1;
    kind.fill(0, 0, this.end);
    this.end = this.entities.end;
    this.dynamicCount = this.nonDynamicCount = 0;
    this.hasPassThrough = false;
    for (let index = 0; index < all.length; index++) {
      const entity = all[index];
      if (!hasOneScene && !world.isActive(entity)) continue;
      const sensorFlag = sensor[entity] ? SENSOR : 0;
      group[entity] = parent[entity] === 0 ? entity : this.#groupRootOf(entity);
      if (type[entity] === 'dynamic') {
        dynamic[this.dynamicCount++] = entity;
        kind[entity] = sensorFlag | DYNAMIC;
        if (sensorFlag) this.hasPassThrough = true;
      } else {
        nonDynamic[this.nonDynamicCount++] = entity;
        kind[entity] = sensorFlag | (type[entity] === 'static' ? STATIC : 0) | (oneWay[entity] ? ONE_WAY : 0);
        if (type[entity] !== 'static') this.hasPassThrough = true;
      }
    }
  }

  #groupRootOf(entity: Entity): Entity {
    const { parent } = this.entities.hierarchy;
    let root = entity;
    for (let ancestor = parent[entity]; ancestor; ancestor = parent[ancestor]) {
      if (!this.#hasBody[ancestor] || this.body.type[ancestor] !== 'dynamic') continue;
      if (this.#world.has(ancestor, Transform) && this.#world.isActive(ancestor)) root = ancestor;
    }
    return root;
  }
}
