import { Body } from '../../components/collision/body.js';
import { Velocity } from '../../components/collision/velocity.js';
import { Transform } from '../../components/transform.js';
import { grown } from '../../engine/collision/grown.js';
import { type Probe, STEEP } from '../../engine/collision/probe.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { LiveWorld } from '../../engine/live-world.js';
import { Shapes } from './shapes.js';

// The bits of a body's kind.
export const DYNAMIC = 1;
export const STATIC = 2;
export const SENSOR = 4;
export const ONE_WAY = 8;

/** The top scene's bodies while a step moves them. Nothing in it outlasts the step. */
export class Bodies extends Shapes {
  list = new Uint32Array(64);
  count = 0;
  /** Those of the list that are not dynamic. */
  fixtures = new Uint32Array(64);
  fixtureCount = 0;
  /** 0 too for an entity that is not in the list. */
  readonly kind: Uint8Array;
  /** Where its middle was when the step began. */
  readonly startX: Float64Array;
  readonly startY: Float64Array;
  readonly speedX: Float32Array;
  readonly speedY: Float32Array;
  /** The highest dynamic body that it lies below, or else itself. Those of one group never meet. */
  readonly group: Uint32Array;
  readonly velocity: Columns<typeof Velocity.fields>;
  readonly hasVelocity: Uint8Array;
  readonly #world: LiveWorld;
  readonly #hasBody: Uint8Array;
  /** The serial of each kinematic body whose start was noted in this step, and has not been disowned since. */
  readonly #noted: Float64Array;
  readonly #notedParent: Uint32Array;
  /** One past the highest entity when they were last gathered. */
  #end = 0;

  constructor(world: LiveWorld) {
    super(world);
    const length = world.entities.capacity + 1;
    this.kind = new Uint8Array(length);
    this.startX = new Float64Array(length);
    this.startY = new Float64Array(length);
    this.speedX = new Float32Array(length);
    this.speedY = new Float32Array(length);
    this.group = new Uint32Array(length);
    this.velocity = world.columns(Velocity);
    this.hasVelocity = world.catalogue.store(Velocity).present;
    this.#world = world;
    this.#hasBody = world.catalogue.store(Body).present;
    this.#noted = new Float64Array(length);
    this.#notedParent = new Uint32Array(length);
  }

  /** Notes where the kinematic bodies are, so that whatever moves them in this step, their way is known. */
  noteStarts(): void {
    const { serial, hierarchy, end } = this.#world.entities;
    const all = this.#world.query(Body, Transform);
    this.#noted.fill(0, 0, end);
    this.forgetParents();
    for (let index = 0; index < all.length; index++) {
      const entity = all[index];
      if (this.body.type[entity] !== 'kinematic') continue;
      this.read(entity);
      this.startX[entity] = this.x[entity];
      this.startY[entity] = this.y[entity];
      this.#noted[entity] = serial[entity];
      this.#notedParent[entity] = hierarchy.parent[entity];
    }
  }

  /** An entity has jumped, with all below it. */
  disown(root: Entity): void {
    const { hierarchy } = this.#world.entities;
    for (let entity = root; entity; entity = hierarchy.following(entity, root)) this.#noted[entity] = 0;
  }

  /** Reads all the bodies. A dynamic one is then still at its start, and any other is at its end. */
  gather(dt: number): void {
    const world = this.#world;
    const { body, velocity, hasVelocity } = this;
    const { parent } = world.entities.hierarchy;
    const all = world.query(Body, Transform);
    this.list = grown(this.list, all.length);
    this.fixtures = grown(this.fixtures, all.length);
    this.kind.fill(0, 0, this.#end);
    this.#end = world.entities.end;
    this.count = this.fixtureCount = 0;
    this.forgetParents();
    for (let index = 0; index < all.length; index++) {
      const entity = all[index];
      if (!world.isActive(entity)) continue;
      this.list[this.count++] = entity;
      this.read(entity);
      const type = body.type[entity];
      const kind =
        type === 'dynamic' ? DYNAMIC : (type === 'static' ? STATIC : 0) | (body.oneWay[entity] ? ONE_WAY : 0);
      this.kind[entity] = kind | (body.sensor[entity] ? SENSOR : 0);
      this.group[entity] = parent[entity] === 0 ? entity : this.#leaderOf(entity);
      if (kind !== DYNAMIC) this.fixtures[this.fixtureCount++] = entity;
      const isMoving = hasVelocity[entity] === 1 && (kind & STATIC) === 0;
      this.speedX[entity] = isMoving ? velocity.x[entity] : 0;
      this.speedY[entity] = isMoving ? velocity.y[entity] : 0;
      if (!Number.isFinite(this.speedX[entity] + this.speedY[entity])) this.refuse(entity);
      const isKinematic = (kind & (DYNAMIC | STATIC)) === 0;
      if (isKinematic && this.#isNoted(entity)) continue;
      // One that is new or has jumped has come from there by its velocity alone.
      this.startX[entity] = this.x[entity] - (isKinematic ? this.speedX[entity] * dt : 0);
      this.startY[entity] = this.y[entity] - (isKinematic ? this.speedY[entity] * dt : 0);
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
    this.forgetParents();
    const { velocity } = this;
    const { x, y } = this.#world.columns(Transform);
    const { parent } = this.#world.entities.hierarchy;
    for (let index = 0; index < this.count; index++) {
      const entity = this.list[index];
      if ((this.kind[entity] & DYNAMIC) === 0) continue;
      if (this.hasVelocity[entity]) {
        velocity.x[entity] = this.speedX[entity];
        velocity.y[entity] = this.speedY[entity];
      }
      const moveX = this.x[entity] - this.startX[entity];
      const moveY = this.y[entity] - this.startY[entity];
      if (parent[entity] === 0) {
        x[entity] += moveX;
        y[entity] += moveY;
        continue;
      }
      const matrix = this.parentMatrix(entity);
      const area = matrix[0] * matrix[3] - matrix[1] * matrix[2];
      if (area === 0) continue;
      x[entity] += (matrix[3] * moveX - matrix[2] * moveY) / area;
      y[entity] += (matrix[0] * moveY - matrix[1] * moveX) / area;
    }
  }

  #isNoted(entity: Entity): boolean {
    const { serial, hierarchy } = this.#world.entities;
    return this.#noted[entity] === serial[entity] && this.#notedParent[entity] === hierarchy.parent[entity];
  }

  #leaderOf(entity: Entity): Entity {
    const { parent } = this.#world.entities.hierarchy;
    let leader = entity;
    for (let above = parent[entity]; above; above = parent[above]) {
      if (!this.#hasBody[above] || this.body.type[above] !== 'dynamic') continue;
      if (this.#world.has(above, Transform) && this.#world.isActive(above)) leader = above;
    }
    return leader;
  }
}
