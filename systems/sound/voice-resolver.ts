import { Audio } from '../../components/sound/audio.js';
import { MASTER, SoundBus } from '../../components/sound/sound-bus.js';
import { SoundListener } from '../../components/sound/sound-listener.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Query } from '../../engine/ecs/query.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { Voice } from '../../engine/mixing/voice.js';
import type { Sound } from '../../engine/sound.js';
import { PositionFinder } from './position-finder.js';

/** Computes each voice's final gain, pan and region from its own fields, its buses and the listener. */
export class VoiceResolver {
  readonly voices: Columns<typeof Audio.fields>;
  readonly query: Query;
  /** The result of `resolveRegion` and `resolve`. Every call reuses this object. */
  readonly voice = new Voice();
  readonly #world: InternalWorld;
  readonly #buses: Columns<typeof SoundBus.fields>;
  readonly #busQuery: Query;
  readonly #positionFinder: PositionFinder;
  readonly #listener = { x: 0, y: 0, panDistance: 1 };

  constructor(world: InternalWorld) {
    this.#world = world;
    this.voices = world.columns(Audio);
    this.query = world.registry.query([Audio]);
    this.#buses = world.columns(SoundBus);
    this.#busQuery = world.registry.query([SoundBus]);
    this.#positionFinder = new PositionFinder(world);
  }

  /** Returns the bus's entity, or 0 if `busOf` has not created it yet. */
  findBus(name: string): Entity {
    const all = this.#busQuery.list();
    for (let index = 0; index < all.length; index++) if (this.#buses.name[all[index]] === name) return all[index];
    return 0;
  }

  /** Whether a voice or one of its buses is paused. A missing bus is entity 0, which is never paused. */
  isPaused(entity: Entity): boolean {
    const { paused } = this.#buses;
    return (
      (this.voices.paused[entity] | paused[this.findBus(this.voices.bus[entity])] | paused[this.findBus(MASTER)]) > 0
    );
  }

  /** The entity that emits a voice: its owner, or else the voice itself. */
  sourceOf(entity: Entity): Entity {
    return this.#world.entities.ownership.parent[entity] || entity;
  }

  /** Moves a positional voice to its source's world position. */
  followSource(entity: Entity): void {
    const { range, x, y } = this.voices;
    if (!(range[entity] > 0 && this.#positionFinder.find(this.sourceOf(entity)))) return;
    x[entity] = this.#positionFinder.x;
    y[entity] = this.#positionFinder.y;
  }

  /** Finds the listener for `resolve`: the last one in the top scene, or else the last one in any scene. */
  updateListener(): void {
    const world = this.#world;
    let listener = 0;
    if (world.registry.find(SoundListener)?.count) {
      for (const candidate of world.query(SoundListener))
        if (!listener || world.isActive(candidate) || !world.isActive(listener)) listener = candidate;
    }
    const hasPosition = this.#positionFinder.find(listener);
    const { width, height } = world.viewport;
    this.#listener.x = hasPosition ? this.#positionFinder.x : width / 2;
    this.#listener.y = hasPosition ? this.#positionFinder.y : height / 2;
    if (!hasPosition) world.drawing.cameras?.readCenter(this.#listener);
    this.#listener.panDistance = (listener && world.columns(SoundListener).panDistance[listener]) || width / 2;
  }

  /** Computes the `start` and `end` of the region that a voice plays, in seconds from the start of its sound. */
  resolveRegion(entity: Entity, sound: Sound): Voice {
    const { voice } = this;
    const { offset, duration } = this.voices;
    voice.start = Math.min(Math.max(offset[entity] || 0, 0), sound.duration);
    voice.end = duration[entity] > 0 ? Math.min(voice.start + duration[entity], sound.duration) : sound.duration;
    return voice;
  }

  /**
   * Computes every field except `id`, with times in seconds from the start of the file. Values are clamped, because
   * tweens can overshoot and a column can hold NaN.
   */
  resolve(entity: Entity, sound: Sound): Voice {
    const voice = this.resolveRegion(entity, sound);
    const { volume, fade, muted, pan, rate, position, loop, repeat, bus, range } = this.voices;
    voice.sound = sound;
    voice.position = sound.start + Math.max(position[entity] || 0, voice.start);
    voice.start += sound.start;
    voice.end += sound.start;
    voice.repeats = loop[entity] ? Infinity : repeat[entity];
    voice.rate = Math.max(rate[entity] || 0, 0);
    voice.paused = voice.rate === 0 || this.isPaused(entity);
    voice.gain = muted[entity] ? 0 : Math.max(volume[entity], 0) * Math.max(fade[entity], 0);
    voice.pan = pan[entity];
    if (bus[entity] !== MASTER) this.#applyBus(this.findBus(bus[entity]));
    this.#applyBus(this.findBus(MASTER));
    if (range[entity] > 0) this.#applyDistance(entity);
    voice.gain = Math.min(voice.gain || 0, 1);
    voice.pan = Math.min(Math.max(voice.pan || 0, -1), 1);
    return voice;
  }

  #applyBus(bus: Entity): void {
    if (bus) this.voice.gain *= this.#buses.muted[bus] ? 0 : Math.max(this.#buses.volume[bus], 0);
  }

  #applyDistance(entity: Entity): void {
    const { x, y, range } = this.voices;
    const offsetX = x[entity] - this.#listener.x;
    const offsetY = y[entity] - this.#listener.y;
    this.voice.gain *= Math.max(1 - Math.sqrt(offsetX * offsetX + offsetY * offsetY) / range[entity], 0);
    this.voice.pan += offsetX / this.#listener.panDistance;
  }
}
