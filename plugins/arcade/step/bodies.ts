import { type Columns, type Entity, Transform, type World } from '../../../core.js';
import type { EntityTable, PluginContext } from '../../../plugin.js';
import { Body } from '../body.js';
import { grown } from '../ensure-capacity.js';
import { type Probe, STEEP } from '../geometry/narrow-phase.js';
import { Shapes } from '../geometry/shapes.js';
import { Velocity } from '../velocity.js';
import { KinematicStarts } from './kinematic-starts.js';

// The bits of a body's kind.
export const DYNAMIC = 1;
export const STATIC = 2;
export const SENSOR = 4;
export const ONE_WAY = 8;

/** The top scene's bodies while a step moves them. Nothing in it outlasts the step. */
export class Bodies extends Shapes {
  /** The dynamic ones. */
  list = new Uint32Array(64);
  count = 0;
  /** The static and kinematic ones. */
  fixtures = new Uint32Array(64);
  fixtureCount = 0;
  /** One past the highest entity when they were gathered. */
  end = 0;
  /** Whether there is a kinematic body or a dynamic sensor. */
  hasPassers = false;
  /** 0 too for an entity that is in neither list. */
  readonly kind: Uint8Array;
  /** Where its middle was when the step began. */
  readonly startX: Float64Array;
  readonly startY: Float64Array;
  readonly speedX: Float32Array;
  readonly speedY: Float32Array;
  /** The highest dynamic body that it lies below, or else itself. Those of one group never meet. */
  readonly group: Uint32Array;
  readonly velocity: Columns<typeof Velocity.fields>;
  readonly hasVelocity: Readonly<Uint8Array>;
  readonly starts: KinematicStarts;
  readonly #world: World;
  readonly #entities: EntityTable;
  readonly #hasBody: Readonly<Uint8Array>;

  constructor(context: PluginContext) {
    super(context);
    const { world, entities } = context;
    const length = entities.capacity + 1;
    this.kind = new Uint8Array(length);
    this.startX = new Float64Array(length);
    this.startY = new Float64Array(length);
    this.speedX = new Float32Array(length);
    this.speedY = new Float32Array(length);
    this.group = new Uint32Array(length);
    this.velocity = world.columns(Velocity);
    this.hasVelocity = context.presence(Velocity).present;
    this.#world = world;
    this.#entities = entities;
    this.#hasBody = context.presence(Body).present;
    this.starts = new KinematicStarts(context);
  }

  /** Reads all the bodies. A dynamic one is then still at its start, and any other is at its end. */
  gather(dt: number): void {
    this.#sort();
    this.read(this.list, 0, this.count);
    this.read(this.fixtures, 0, this.fixtureCount);
    const { list, count, x, y, startX, startY, speedX, speedY, hasVelocity } = this;
    const { x: givenX, y: givenY } = this.velocity;
    for (let index = 0; index < count; index++) {
      const entity = list[index];
      const across = hasVelocity[entity] ? givenX[entity] : 0;
      const down = hasVelocity[entity] ? givenY[entity] : 0;
      if (!Number.isFinite(across + down)) this.refuse(entity);
      speedX[entity] = across;
      speedY[entity] = down;
      startX[entity] = x[entity];
      startY[entity] = y[entity];
    }
    for (let index = 0; index < this.fixtureCount; index++) {
      const entity = this.fixtures[index];
      const isKinematic = (this.kind[entity] & STATIC) === 0;
      if (isKinematic && this.starts.knows(entity)) continue;
      // One that is new or has jumped has come from there by its velocity alone.
      const hasMoved = isKinematic && hasVelocity[entity] === 1;
      startX[entity] = x[entity] - (hasMoved ? givenX[entity] * dt : 0);
      startY[entity] = y[entity] - (hasMoved ? givenY[entity] * dt : 0);
    }
  }

  /** Whether their layers and groups let two bodies meet. */
  canMeet(one: Entity, other: Entity): boolean {
    const { layers, mask } = this.body;
    return (
      (layers[one] & mask[other]) !== 0 && (layers[other] & mask[one]) !== 0 && this.group[one] !== this.group[other]
    );
  }

  /** Whether the probe's normal, times `sign`, holds a body up against its gravity. Undefined if it has none. */
  support(entity: Entity, probe: Probe, sign: 1 | -1): boolean | undefined {
    const x = this.velocity.gravityX[entity];
    const y = this.velocity.gravityY[entity];
    if (!this.hasVelocity[entity] || (x === 0 && y === 0)) return undefined;
    return sign * (x * probe.normalX + y * probe.normalY) < -STEEP * Math.sqrt(x * x + y * y);
  }

  /** Finds the bounce of a hit with the probe's normal and speed. What a step or two of gravity gives does not bounce. */
  findBounce(entity: Entity, other: Entity, probe: Probe): void {
    const { bounce } = this.body;
    probe.bounce = Math.max(bounce[entity], this.#hasBody[other] ? bounce[other] : 0);
    const { gravityX, gravityY } = this.velocity;
    const pull = this.hasVelocity[entity] ? gravityX[entity] * probe.normalX + gravityY[entity] * probe.normalY : 0;
    if (probe.speed * Math.min(probe.bounce, 1) * this.#world.stepRate <= 2 * Math.abs(pull)) probe.bounce = 0;
  }

  /** Moves those that lie below a dynamic body as far as it has come. */
  follow(): void {
    for (let index = 0; index < this.fixtureCount; index++) {
      const entity = this.fixtures[index];
      const leader = this.group[entity];
      if (leader === entity) continue;
      this.x[entity] += this.x[leader] - this.startX[leader];
      this.y[entity] += this.y[leader] - this.startY[leader];
    }
  }

  /** Writes the dynamic bodies' places and velocities back to their components. */
  scatter(): void {
    const { list, count, x, y, startX, startY, speedX, speedY, hasVelocity } = this;
    const { x: velocityX, y: velocityY } = this.velocity;
    const { x: localX, y: localY } = this.#world.columns(Transform);
    const { parent } = this.#entities.hierarchy;
    let children = 0;
    for (let index = 0; index < count; index++) {
      const entity = list[index];
      if (hasVelocity[entity]) {
        velocityX[entity] = speedX[entity];
        velocityY[entity] = speedY[entity];
      }
      const moveX = x[entity] - startX[entity];
      const moveY = y[entity] - startY[entity];
      if (parent[entity] === 0) {
        localX[entity] += moveX;
        localY[entity] += moveY;
        continue;
      }
      const matrix = this.parentMatrix(entity, children++ === 0);
      const area = matrix[0] * matrix[3] - matrix[1] * matrix[2];
      if (area === 0) continue;
      localX[entity] += (matrix[3] * moveX - matrix[2] * moveY) / area;
      localY[entity] += (matrix[0] * moveY - matrix[1] * moveX) / area;
    }
  }

  /** Fills the two lists, and finds each body's kind and group. */
  #sort(): void {
    const world = this.#world;
    const all = world.query(Body, Transform);
    this.list = grown(this.list, all.length);
    this.fixtures = grown(this.fixtures, all.length);
    const { list, fixtures, kind, group } = this;
    const { type, sensor, oneWay } = this.body;
    const { parent } = this.#entities.hierarchy;
    const isAlone = world.scenes.depth === 1;
    kind.fill(0, 0, this.end);
    this.end = this.#entities.end;
    this.count = this.fixtureCount = 0;
    this.hasPassers = false;
    for (let index = 0; index < all.length; index++) {
      const entity = all[index];
      if (!isAlone && !world.isActive(entity)) continue;
      const sensing = sensor[entity] ? SENSOR : 0;
      group[entity] = parent[entity] === 0 ? entity : this.#leaderOf(entity);
      if (type[entity] === 'dynamic') {
        list[this.count++] = entity;
        kind[entity] = sensing | DYNAMIC;
        if (sensing) this.hasPassers = true;
      } else {
        fixtures[this.fixtureCount++] = entity;
        kind[entity] = sensing | (type[entity] === 'static' ? STATIC : 0) | (oneWay[entity] ? ONE_WAY : 0);
        if (type[entity] !== 'static') this.hasPassers = true;
      }
    }
  }

  #leaderOf(entity: Entity): Entity {
    const { parent } = this.#entities.hierarchy;
    let leader = entity;
    for (let above = parent[entity]; above; above = parent[above]) {
      if (!this.#hasBody[above] || this.body.type[above] !== 'dynamic') continue;
      if (this.#world.has(above, Transform) && this.#world.isActive(above)) leader = above;
    }
    return leader;
  }
}
