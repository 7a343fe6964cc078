import { mat2d } from 'gl-matrix';
import { readWorldMatrix } from '../../components/entity-matrices.js';
import { Transform } from '../../components/transform.js';
import type { Texture } from '../../engine/drawing/texture.js';
import { defineComponent } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { exp } from '../../engine/maths/exponentials.js';
import { Random } from '../../engine/maths/random.js';
import { atan2, cos, FULL_TURN, sin } from '../../engine/maths/trigonometry.js';
import { ParticleEmitter } from './particle-emitter.js';
import * as Row from './particle-pool.js';
import type { ParticleStyle, ParticleTraits } from './particle-style.js';

/** Marks an idle emitter at the world's origin, which draws all of a scene's particles of one style and texture. */
const ParticleLayer = defineComponent('ParticleLayer');

/** Below this many, layers stay. So how long particles live does not decide which indices a game's entities get. */
const LAYERS_KEPT = 64;

/** Brings particles into the pool. */
export class ParticleSource {
  /** From the shape's pixels to the owner's, for the next `emit`. */
  readonly matrix = createAffine();
  /** Multiplies the sizes of the next `emit`. */
  scale = 1;
  readonly #scratch = createAffine();
  readonly #world: InternalWorld;
  readonly #pool: Row.ParticlePool;
  /** Apart from the world's, so that a change to an effect does not change the course of a game. */
  readonly #random = new Random(0);

  constructor(world: InternalWorld, pool: Row.ParticlePool) {
    this.#world = world;
    this.#pool = pool;
  }

  runEmitters(): void {
    const world = this.#world;
    const { stepRate } = world;
    this.scale = 1;
    const {
      style: styles,
      texture: textures,
      rate,
      burst,
      interval,
      tint,
      emitting,
      ticks,
      owed,
    } = world.columns(ParticleEmitter);
    for (const emitter of world.query(ParticleEmitter)) {
      const style = styles[emitter];
      const texture = textures[emitter];
      if (!style || !texture || !world.isActive(emitter)) continue;
      if (!emitting[emitter]) {
        ticks[emitter] = owed[emitter] = 0;
        continue;
      }
      // Counted in steps' worth, so that a whole rate never loses a particle to rounding.
      if (rate[emitter] > 0 && rate[emitter] < Infinity) owed[emitter] += rate[emitter];
      const flow = Math.floor(owed[emitter] / stepRate);
      owed[emitter] -= flow * stepRate;
      const period = interval[emitter] > 0 ? Math.max(1, Math.round(interval[emitter] * stepRate)) : Infinity;
      const atOnce = ticks[emitter]++ % period === 0 ? burst[emitter] : 0;
      if (flow + atOnce === 0) continue;

      if (style.traits.isLocal) mat2d.identity(this.matrix);
      else readWorldMatrix(world, emitter, this.matrix, this.#scratch);
      const owner = style.traits.isLocal ? emitter : this.layerFor(style, texture);
      this.emit(owner, style.traits, atOnce, tint[emitter], false);
      this.emit(owner, style.traits, flow, tint[emitter], true);
    }
  }

  layerFor(style: ParticleStyle, texture: Texture): Entity {
    const world = this.#world;
    const { style: styles, texture: textures } = world.columns(ParticleEmitter);
    const layers = world.query(ParticleLayer, ParticleEmitter);
    for (let at = 0; at < layers.length; at++) {
      const layer = layers[at];
      if (textures[layer] === texture && styles[layer]?.key === style.key && world.isActive(layer)) return layer;
    }
    if (layers.length >= LAYERS_KEPT) this.#dropEmpty(layers);
    return world.spawn(
      Transform({ z: style.traits.z }),
      ParticleEmitter({ style, texture, emitting: false }),
      ParticleLayer(),
    );
  }

  /** Those of a flow are spread over the step, or fast ones would come in bands. */
  emit(owner: Entity, traits: ParticleTraits, wanted: number, tint: number, isFlow: boolean): void {
    if (wanted === 0) return;
    const pool = this.#pool;
    const { rows } = pool;
    const { stepRate, entities, host } = this.#world;
    const count = pool.roomFor(wanted);
    if (count < wanted) host.warn(`a world holds ${Row.MOST_PARTICLES} particles at most, so some were left out`);
    this.#reseed();
    const kept = exp(-traits.drag / stepRate);
    for (let born = 0; born < count; born++) {
      const at = pool.count * Row.ROW;
      pool.serials[pool.count++] = entities.serial[owner];
      this.#launch(at, traits);
      if (isFlow) {
        rows[at + Row.X] += (rows[at + Row.STEP_X] * born) / count;
        rows[at + Row.Y] += (rows[at + Row.STEP_Y] * born) / count;
      }
      rows[at + Row.PULL_X] = traits.gravityX / (stepRate * stepRate);
      rows[at + Row.PULL_Y] = traits.gravityY / (stepRate * stepRate);
      rows[at + Row.KEPT] = kept;
      rows[at + Row.ANGLE] = this.#within(traits.rotation);
      rows[at + Row.SPIN] = this.#within(traits.spin) / stepRate;
      rows[at + Row.AGE] = 0;
      rows[at + Row.LIFE] = Math.max(1, Math.round(this.#within(traits.lifetime) * stepRate));
      rows[at + Row.SCALE] = this.#within(traits.scale) * this.scale;
      rows[at + Row.TINT] = tint & 0xffffff;
      rows[at + Row.OWNER] = owner;
    }
    pool.version++;
  }

  /** Or a game that makes a style or a frame for each burst would gain an entity each time. */
  #dropEmpty(layers: readonly Entity[]): void {
    const { rows, count } = this.#pool;
    const empty = new Set(layers);
    for (let index = 0; index < count; index++) empty.delete(rows[index * Row.ROW + Row.OWNER]);
    for (const layer of empty) this.#world.despawn(layer);
  }

  /** Gives a row its place and its speed. */
  #launch(
    at: number,
    { radius, innerRadius, width, height, isOutward, direction, spread, speed }: ParticleTraits,
  ): void {
    const { matrix } = this;
    const { rows } = this.#pool;
    const random = this.#random;
    let x = width * (random.next() - 0.5);
    let y = height * (random.next() - 0.5);
    let bearing = FULL_TURN * random.next();
    if (radius > 0) {
      // The root spreads them evenly over the area.
      const reach = Math.sqrt(
        innerRadius * innerRadius + (radius * radius - innerRadius * innerRadius) * random.next(),
      );
      x = reach * cos(bearing);
      y = reach * sin(bearing);
    } else if (isOutward && width + height > 0) bearing = atan2(y, x);
    const angle = (isOutward ? bearing : direction) + spread * (random.next() - 0.5);
    const cosine = cos(angle);
    const sine = sin(angle);
    const across = matrix[0] * cosine + matrix[2] * sine;
    const down = matrix[1] * cosine + matrix[3] * sine;
    const pace = this.#within(speed) / this.#world.stepRate / (Math.sqrt(across * across + down * down) || 1);
    rows[at + Row.X] = matrix[0] * x + matrix[2] * y + matrix[4];
    rows[at + Row.Y] = matrix[1] * x + matrix[3] * y + matrix[5];
    rows[at + Row.STEP_X] = across * pace;
    rows[at + Row.STEP_Y] = down * pace;
  }

  #within(range: Float64Array): number {
    return range[0] + (range[1] - range[0]) * this.#random.next();
  }

  /** From the world as it stands, so that this source has no state of its own to save. */
  #reseed(): void {
    const { state } = this.#random;
    state.set(this.#world.randomSource.state);
    state[0] ^= this.#world.tick;
    state[1] ^= this.#pool.count + 1;
    for (let round = 0; round < 12; round++) this.#random.next();
  }
}
