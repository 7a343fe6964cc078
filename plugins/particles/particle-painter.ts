import type { Columns, Entity } from '../../core.js';
import type { EntityTable, Painter, PluginContext, QuadWriter } from '../../plugin.js';
import { ParticleEmitter } from './particle-emitter.js';
import * as Row from './particle-pool.js';
import { COLOR_STEPS } from './particle-style.js';

const WHITE = 0xffffff;

/** Multiplies a colour by an opaque tint, and keeps its transparency. */
function applyTint(color: number, tint: number): number {
  let product = color & ~WHITE;
  for (let shift = 0; shift < 24; shift += 8)
    product |= (((((color >> shift) & 255) * ((tint >> shift) & 255) + 127) / 255) | 0) << shift;
  return product;
}

/** Draws each emitter's particles, the newest in front. It has no bounds, so particles are never picked or measured. */
export class ParticlePainter implements Painter {
  readonly order = 5;
  readonly #entities: EntityTable;
  readonly #emitters: Columns<typeof ParticleEmitter.fields>;
  readonly #pool: Row.ParticlePool;
  /** Each owner's rows as a linked list. A link is a row's index plus 1. */
  readonly #first: Uint32Array;
  readonly #next: Uint32Array;
  #linkedAt = -1;

  constructor({ world, entities }: PluginContext, pool: Row.ParticlePool) {
    this.#entities = entities;
    this.#emitters = world.columns(ParticleEmitter);
    this.#pool = pool;
    this.#next = entities.createArray(Uint32Array, Row.MAX_PARTICLES);
    this.#first = entities.createArray(Uint32Array);
  }

  paint(owner: Entity, quads: QuadWriter): void {
    const style = this.#emitters.style[owner];
    const texture = this.#emitters.texture[owner];
    this.#link();
    if (!this.#first[owner] || !style || !texture) return;
    const { rows, serials, count, movedScene } = this.#pool;
    const { sceneDepth, serial } = this.#entities;
    const { sizes, alphas, shades, aligned } = style.settings;
    const lag = sceneDepth[owner] === movedScene ? 1 - quads.progress : 0;
    quads.blend = style.blendMode;
    for (let link = this.#first[owner]; link > 0 && link <= count; link = this.#next[link - 1]) {
      if (serials[link - 1] !== serial[owner]) continue;
      const row = (link - 1) * Row.STRIDE;
      const back = Math.min(lag, rows[row + Row.AGE]);
      const age = rows[row + Row.AGE] - back;
      const fraction = age / rows[row + Row.LIFETIME];
      let position = fraction * (alphas.length - 2);
      let stop = position | 0;
      quads.alpha = alphas[stop] + (alphas[stop + 1] - alphas[stop]) * (position - stop);
      let scale = rows[row + Row.SCALE];
      if (sizes) {
        position = fraction * (sizes.length - 2);
        stop = position | 0;
        scale *= (sizes[stop] + (sizes[stop + 1] - sizes[stop]) * (position - stop)) / texture.width;
      }
      quads.scaleX = quads.scaleY = scale;
      quads.rotation = rows[row + Row.ROTATION] + rows[row + Row.SPIN] * age;
      if (aligned) quads.rotation += Math.atan2(rows[row + Row.VELOCITY_Y], rows[row + Row.VELOCITY_X]);
      quads.x = rows[row + Row.X] - rows[row + Row.VELOCITY_X] * back;
      quads.y = rows[row + Row.Y] - rows[row + Row.VELOCITY_Y] * back;
      const color = shades[(fraction * (COLOR_STEPS - 1) + 0.5) | 0] | 0;
      const tint = rows[row + Row.TINT] | 0;
      quads.tint = tint === WHITE ? color : applyTint(color, tint);
      quads.sprite(texture);
    }
  }

  #link(): void {
    const { rows, count, version } = this.#pool;
    if (version === this.#linkedAt) return;
    this.#linkedAt = version;
    const first = this.#first.fill(0, 0, this.#entities.end);
    for (let index = count - 1; index >= 0; index--) {
      const owner = rows[index * Row.STRIDE + Row.OWNER] | 0;
      this.#next[index] = first[owner];
      first[owner] = index + 1;
    }
  }
}
