import { atan2, cos, defineComponent, type Entity, exp, sin, type Texture, Transform } from '../../core.js';
import { createRandomStream, type PluginContext, type RandomStream, readWorldMatrix } from '../../plugin.js';
import { ParticleEmitter } from './particle-emitter.js';
import * as Row from './particle-pool.js';
import { FULL_TURN, type ParticleSettings, type ParticleStyle } from './particle-style.js';

/** Marks an idle emitter at the world's origin, which draws all of a scene's world-space particles of one style and texture. */
const ParticleLayer = defineComponent('ParticleLayer');

/** Up to this many layers stay when they are empty, so that particles' lifetimes do not decide which indices a game's entities get. */
const MAX_IDLE_LAYERS = 64;

const IDENTITY = [1, 0, 0, 1, 0, 0];

/** Adds particles to the pool. */
export class ParticleSpawner {
  /** For the next `emit`: the matrix from the coordinates of the style's shape to the owner's. */
  readonly matrix = new Float64Array(6);
  /** For the next `emit`: multiplies the particles' sizes. */
  scale = 1;
  readonly #context: PluginContext;
  readonly #world: PluginContext['world'];
  readonly #pool: Row.ParticlePool;
  readonly #random: RandomStream;
  readonly #Emitter: typeof ParticleEmitter;

  /** `Emitter` is the component that is bound to the plugin, which a copy of a layer in another world then starts. */
  constructor(context: PluginContext, pool: Row.ParticlePool, Emitter: typeof ParticleEmitter) {
    this.#Emitter = Emitter;
    this.#context = context;
    this.#world = context.world;
    this.#pool = pool;
    this.#random = createRandomStream(context.world);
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
      // The remainder is kept multiplied by the step rate, so that an integer rate never loses a particle to rounding.
      if (rate[emitter] > 0 && rate[emitter] < Infinity) owed[emitter] += rate[emitter];
      const streamed = Math.floor(owed[emitter] / stepRate);
      owed[emitter] -= streamed * stepRate;
      const period = interval[emitter] > 0 ? Math.max(1, Math.round(interval[emitter] * stepRate)) : Infinity;
      const atOnce = ticks[emitter]++ % period === 0 ? burst[emitter] : 0;
      if (streamed + atOnce === 0) continue;

      if (style.settings.isLocal) this.matrix.set(IDENTITY);
      else readWorldMatrix(world, emitter, this.matrix);
      const owner = style.settings.isLocal ? emitter : this.layerFor(style, texture);
      this.emit(owner, style.settings, atOnce, tint[emitter], false);
      this.emit(owner, style.settings, streamed, tint[emitter], true);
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
    if (layers.length >= MAX_IDLE_LAYERS) this.#despawnEmptyLayers(layers);
    return world.spawn(
      Transform({ z: style.settings.z }),
      this.#Emitter({ style, texture, emitting: false }),
      ParticleLayer(),
    );
  }

  /** The particles of a stream are spread over the step. Otherwise fast ones would come in bands. */
  emit(owner: Entity, settings: ParticleSettings, wanted: number, tint: number, isStream: boolean): void {
    if (wanted === 0) return;
    const pool = this.#pool;
    const { rows } = pool;
    const { stepRate } = this.#world;
    const { entities, warn } = this.#context;
    const count = pool.reserve(wanted);
    if (count < wanted) warn(`a world holds ${Row.MAX_PARTICLES} particles at most, so some were left out`);
    this.#random.reseed(pool.count + 1);
    const damping = exp(-settings.drag / stepRate);
    for (let born = 0; born < count; born++) {
      const at = pool.count * Row.STRIDE;
      pool.serials[pool.count++] = entities.serial[owner];
      this.#launch(at, settings);
      if (isStream) {
        rows[at + Row.X] += (rows[at + Row.VELOCITY_X] * born) / count;
        rows[at + Row.Y] += (rows[at + Row.VELOCITY_Y] * born) / count;
      }
      rows[at + Row.GRAVITY_X] = settings.gravityX / (stepRate * stepRate);
      rows[at + Row.GRAVITY_Y] = settings.gravityY / (stepRate * stepRate);
      rows[at + Row.DAMPING] = damping;
      rows[at + Row.ROTATION] = this.#randomIn(settings.rotation);
      rows[at + Row.SPIN] = this.#randomIn(settings.spin) / stepRate;
      rows[at + Row.AGE] = 0;
      rows[at + Row.LIFETIME] = Math.max(1, Math.round(this.#randomIn(settings.lifetime) * stepRate));
      rows[at + Row.SCALE] = this.#randomIn(settings.scale) * this.scale;
      rows[at + Row.TINT] = tint & 0xffffff;
      rows[at + Row.OWNER] = owner;
    }
    pool.version++;
  }

  /** Without this, a game that makes a style or a texture frame for each burst would gain an entity each time. */
  #despawnEmptyLayers(layers: readonly Entity[]): void {
    const { rows, count } = this.#pool;
    const empty = new Set(layers);
    for (let index = 0; index < count; index++) empty.delete(rows[index * Row.STRIDE + Row.OWNER]);
    for (const layer of empty) this.#world.despawn(layer);
  }

  /** Writes a row's position and velocity. */
  #launch(
    at: number,
    { radius, innerRadius, width, height, isOutward, direction, spread, speed }: ParticleSettings,
  ): void {
    const { matrix } = this;
    const { rows } = this.#pool;
    const random = this.#random;
    let x = width * (random.next() - 0.5);
    let y = height * (random.next() - 0.5);
    let bearing = FULL_TURN * random.next();
    if (radius > 0) {
      // The square root spreads them evenly over the area.
      const distance = Math.sqrt(
        innerRadius * innerRadius + (radius * radius - innerRadius * innerRadius) * random.next(),
      );
      x = distance * cos(bearing);
      y = distance * sin(bearing);
    } else if (isOutward && width + height > 0) bearing = atan2(y, x);
    const angle = (isOutward ? bearing : direction) + spread * (random.next() - 0.5);
    const cosine = cos(angle);
    const sine = sin(angle);
    const across = matrix[0] * cosine + matrix[2] * sine;
    const down = matrix[1] * cosine + matrix[3] * sine;
    const perStep = this.#randomIn(speed) / this.#world.stepRate / (Math.sqrt(across * across + down * down) || 1);
    rows[at + Row.X] = matrix[0] * x + matrix[2] * y + matrix[4];
    rows[at + Row.Y] = matrix[1] * x + matrix[3] * y + matrix[5];
    rows[at + Row.VELOCITY_X] = across * perStep;
    rows[at + Row.VELOCITY_Y] = down * perStep;
  }

  #randomIn(range: Float64Array): number {
    return range[0] + (range[1] - range[0]) * this.#random.next();
  }
}
