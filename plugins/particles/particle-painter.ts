import {
  type ComponentPainter,
  type PaintContext,
  TRANSFORM_ALPHA,
  TRANSFORM_STRIDE,
} from '../../engine/drawing/painter.js';
import { QUAD_WORDS } from '../../engine/drawing/quad-list.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { ParticleEmitter } from './particle-emitter.js';
import * as Row from './particle-pool.js';
import { COLOR_STEPS, type ParticleTraits } from './particle-style.js';

function multiplyColors(one: number, other: number): number {
  let product = 0;
  for (let shift = 0; shift < 24; shift += 8)
    product |= (((((one >> shift) & 255) * ((other >> shift) & 255) + 127) / 255) | 0) << shift;
  return product;
}

/** Draws each emitter's particles, the newest in front. It gives no box, so they are never picked or measured. */
export class ParticlePainter implements ComponentPainter {
  readonly #world: InternalWorld;
  readonly #pool: Row.ParticlePool;
  /** Each owner's rows as a chain. A link is a row's index plus 1. */
  readonly #first: Uint32Array;
  readonly #next = new Uint32Array(Row.MOST_PARTICLES);
  #chainedAt = -1;

  constructor(world: InternalWorld, pool: Row.ParticlePool) {
    this.#world = world;
    this.#pool = pool;
    this.#first = new Uint32Array(world.entities.capacity + 1);
  }

  readonly paint = (painting: PaintContext, from: number, to: number): void => {
    const { list, entities, transforms } = painting;
    const { style: styles, texture: textures } = this.#world.columns(ParticleEmitter);
    const { blend } = list;
    this.#chain();
    for (let index = from; index < to; index++) {
      const owner = entities[index];
      const style = styles[owner];
      const texture = textures[owner];
      if (!this.#first[owner] || !style || !texture || transforms[owner * TRANSFORM_STRIDE + TRANSFORM_ALPHA] === 0)
        continue;
      list.blend = style.traits.blend ?? blend;
      this.#paintOwned(painting, owner, style.traits, texture);
    }
    list.blend = blend;
  };

  #chain(): void {
    const { rows, count, version } = this.#pool;
    if (version === this.#chainedAt) return;
    this.#chainedAt = version;
    const first = this.#first.fill(0, 0, this.#world.entities.end);
    for (let index = count - 1; index >= 0; index--) {
      const owner = rows[index * Row.ROW + Row.OWNER] | 0;
      this.#next[index] = first[owner];
      first[owner] = index + 1;
    }
  }

  #paintOwned(
    { list, transforms, progress }: PaintContext,
    owner: Entity,
    traits: ParticleTraits,
    texture: Texture,
  ): void {
    const { rows, serials, count, movedScene } = this.#pool;
    const { sceneDepth, serial } = this.#world.entities;
    const { sizes, alphas, shades, aligned } = traits;
    const { box, turned } = texture;
    const place = owner * TRANSFORM_STRIDE;
    const lag = sceneDepth[owner] === movedScene ? 1 - progress : 0;
    // As for a sprite: what is stored a quarter turn clockwise starts at the box's bottom left.
    const left = box.x - texture.pivotX * texture.width;
    const top = box.y - texture.pivotY * texture.height + (turned ? box.height : 0);
    const textureIndex = list.indexOf(texture);
    list.reserve(count);
    const { floats } = list;

    for (let link = this.#first[owner]; link > 0 && link <= count; link = this.#next[link - 1]) {
      if (serials[link - 1] !== serial[owner]) continue;
      const row = (link - 1) * Row.ROW;
      const back = Math.min(lag, rows[row + Row.AGE]);
      const age = rows[row + Row.AGE] - back;
      const spent = age / rows[row + Row.LIFE];

      let along = spent * (alphas.length - 2);
      let stop = along | 0;
      const shade = shades[(spent * (COLOR_STEPS - 1) + 0.5) | 0];
      const alpha = alphas[stop] + (alphas[stop + 1] - alphas[stop]) * (along - stop);
      const alphaByte = (transforms[place + TRANSFORM_ALPHA] * alpha * (255 - (shade >>> 24)) + 0.5) | 0;
      if (alphaByte === 0) continue;
      let scale = rows[row + Row.SCALE];
      if (sizes) {
        along = spent * (sizes.length - 2);
        stop = along | 0;
        scale *= (sizes[stop] + (sizes[stop + 1] - sizes[stop]) * (along - stop)) / texture.width;
      }
      let angle = rows[row + Row.ANGLE] + rows[row + Row.SPIN] * age;
      if (aligned) angle += Math.atan2(rows[row + Row.STEP_Y], rows[row + Row.STEP_X]);
      const cosine = angle === 0 ? scale : Math.cos(angle) * scale;
      const sine = angle === 0 ? 0 : Math.sin(angle) * scale;
      const x = rows[row + Row.X] - rows[row + Row.STEP_X] * back + cosine * left - sine * top;
      const y = rows[row + Row.Y] - rows[row + Row.STEP_Y] * back + sine * left + cosine * top;

      const at = list.count * QUAD_WORDS;
      for (let axis = 0; axis < 2; axis++) {
        const across = transforms[place + axis];
        const down = transforms[place + 2 + axis];
        const wide = (across * cosine + down * sine) * box.width;
        const tall = (down * cosine - across * sine) * box.height;
        floats[at + axis] = turned ? -tall : wide;
        floats[at + 2 + axis] = turned ? wide : tall;
        floats[at + 4 + axis] = across * x + down * y + transforms[place + 4 + axis];
      }
      if (list.surface.pixelSnap) list.snap();
      const tint = rows[row + Row.TINT] | 0;
      list.commit(textureIndex, tint === 0xffffff ? shade & tint : multiplyColors(shade, tint), alphaByte);
    }
  }
}
