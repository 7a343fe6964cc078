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

/** Works out how each voice sounds, from its own fields, its buses and the listener. */
export class VoiceResolver {
  readonly voices: Columns<typeof Audio.fields>;
  readonly query: Query;
  /** What `readPart` and `read` found. */
  readonly voice = new Voice();
  readonly #world: InternalWorld;
  readonly #buses: Columns<typeof SoundBus.fields>;
  readonly #busQuery: Query;
  readonly #locator: PositionFinder;
  readonly #ear = { x: 0, y: 0, panDistance: 1 };

  constructor(world: InternalWorld) {
    this.#world = world;
    this.voices = world.columns(Audio);
    this.query = world.registry.query([Audio]);
    this.#buses = world.columns(SoundBus);
    this.#busQuery = world.registry.query([SoundBus]);
    this.#locator = new PositionFinder(world);
  }

  /** 0 if nobody has asked for it yet. */
  findBus(name: string): Entity {
    const all = this.#busQuery.list();
    for (let index = 0; index < all.length; index++) if (this.#buses.name[all[index]] === name) return all[index];
    return 0;
  }

  /** Whether it is paused, by itself or by a bus. Row 0, which stands for a bus that is not there, is never paused. */
  isPaused(entity: Entity): boolean {
    const { paused } = this.#buses;
    return (
      (this.voices.paused[entity] | paused[this.findBus(this.voices.bus[entity])] | paused[this.findBus(MASTER)]) > 0
    );
  }

  /** The entity that a voice comes from: its owner, or else itself. */
  sourceOf(entity: Entity): Entity {
    return this.#world.entities.ownership.parent[entity] || entity;
  }

  /** Brings a voice to where its source is. */
  followSource(entity: Entity): void {
    const { range, x, y } = this.voices;
    if (!(range[entity] > 0 && this.#locator.find(this.sourceOf(entity)))) return;
    x[entity] = this.#locator.x;
    y[entity] = this.#locator.y;
  }

  /** Finds the listener for `read`: the last in the top scene, or else the last of all. */
  updateListener(): void {
    const world = this.#world;
    let listener = 0;
    if (world.registry.find(SoundListener)?.count) {
      for (const one of world.query(SoundListener))
        if (!listener || world.isActive(one) || !world.isActive(listener)) listener = one;
    }
    const isPlaced = this.#locator.find(listener);
    const { width, height } = world.viewport;
    this.#ear.x = isPlaced ? this.#locator.x : width / 2;
    this.#ear.y = isPlaced ? this.#locator.y : height / 2;
    if (!isPlaced) world.drawing.cameras?.readCenter(this.#ear);
    this.#ear.panDistance = (listener && world.columns(SoundListener).panDistance[listener]) || width / 2;
  }

  /** Finds the `start` and `end` of the part that a voice plays, in seconds into its sound. */
  resolveRegion(entity: Entity, sound: Sound): Voice {
    const { voice } = this;
    const { offset, duration } = this.voices;
    voice.start = Math.min(Math.max(offset[entity] || 0, 0), sound.duration);
    voice.end = duration[entity] > 0 ? Math.min(voice.start + duration[entity], sound.duration) : sound.duration;
    return voice;
  }

  /** Finds all but the `id`, with times in seconds into the file. Tweens overshoot and columns take NaN, so it clamps. */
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
    if (bus[entity] !== MASTER) this.#passThrough(this.findBus(bus[entity]));
    this.#passThrough(this.findBus(MASTER));
    if (range[entity] > 0) this.#carryToEar(entity);
    voice.gain = Math.min(voice.gain || 0, 1);
    voice.pan = Math.min(Math.max(voice.pan || 0, -1), 1);
    return voice;
  }

  #passThrough(bus: Entity): void {
    if (bus) this.voice.gain *= this.#buses.muted[bus] ? 0 : Math.max(this.#buses.volume[bus], 0);
  }

  #carryToEar(entity: Entity): void {
    const { x, y, range } = this.voices;
    const across = x[entity] - this.#ear.x;
    const down = y[entity] - this.#ear.y;
    this.voice.gain *= Math.max(1 - Math.sqrt(across * across + down * down) / range[entity], 0);
    this.voice.pan += across / this.#ear.panDistance;
  }
}
