import { Audio } from '../../components/sound/audio.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { chooseVoiceToSteal } from '../../engine/mixing/choose-voice-to-steal.js';
import type { Sound } from '../../engine/sound.js';
import { createSoundEventSender, type SendSoundEvent, type SoundEventName } from './sound-events.js';
import type { VoiceResolver } from './voice-resolver.js';

// In seconds. Sixty steps of 1/60 s fall a hair short of 1.
const SLACK = 1e-7;

/** Starts voices within their limits, moves their playheads and fades, and ends them. */
export class VoiceRunner {
  readonly #world: InternalWorld;
  readonly #resolver: VoiceResolver;
  readonly #present: Uint8Array;
  readonly #tell: SendSoundEvent;
  readonly #dt: number;

  constructor(world: InternalWorld, resolver: VoiceResolver) {
    this.#world = world;
    this.#resolver = resolver;
    this.#present = world.registry.store(Audio).present;
    this.#tell = createSoundEventSender(world);
    this.#dt = 1 / world.stepRate;
  }

  run(): void {
    const resolver = this.#resolver;
    const { sound, started } = resolver.voices;
    // Oldest first, so that a voice which ends in this step leaves its place to one that starts in it.
    for (const voice of resolver.query.listBySpawn()) {
      resolver.followSource(voice);
      if (!sound[voice] || resolver.isPaused(voice)) continue;
      const isNew = !started[voice];
      if (isNew && !this.#begin(voice)) continue;
      if (this.#fade(voice)) this.#advance(voice, isNew);
    }
  }

  /** Ends a voice. It has lost its `Audio` by the time of any event, so a listener may give its entity another. */
  end(voice: Entity, type?: SoundEventName, by?: Entity): void {
    const world = this.#world;
    const { sound, despawnAtEnd } = this.#resolver.voices;
    const [own, isRow] = [sound[voice], despawnAtEnd[voice]];
    world.remove(voice, Audio);
    try {
      if (type && own) this.#tell(type, voice, own, by);
    } finally {
      if (isRow && !this.#present[voice]) world.despawn(voice);
    }
  }

  /** Returns whether it is now playing. */
  #begin(voice: Entity): boolean {
    const { sound, delay, started, limit } = this.#resolver.voices;
    const isDue = !(delay[voice] > this.#dt / 2);
    delay[voice] = isDue ? 0 : Math.max(delay[voice] - this.#dt, 0);
    if (!isDue) return false;
    const victims = limit[voice] < Infinity ? this.#chooseVictims(voice) : undefined;
    if (victims?.includes(voice)) {
      this.end(voice, 'soundinterrupt', 0);
      return false;
    }
    started[voice] = 1;
    this.#world.hooks.soundStarted?.((sound[voice] as Sound).key);
    // Any listener may end or replace any voice.
    for (const victim of victims ?? []) if (this.#isPlaying(victim)) this.end(victim, 'soundinterrupt', voice);
    if (this.#isPlaying(voice)) this.#tell('soundstart', voice, sound[voice] as Sound);
    return this.#isPlaying(voice) && !this.#resolver.isPaused(voice);
  }

  #isPlaying(voice: Entity): boolean {
    const { sound, started } = this.#resolver.voices;
    return this.#present[voice] === 1 && started[voice] === 1 && sound[voice] !== null;
  }

  /** Those that must go if a newcomer's limit is to hold, or the newcomer itself if none will. */
  #chooseVictims(newcomer: Entity): Entity[] {
    const { sound, started, position, limit, interrupt } = this.#resolver.voices;
    const rivals = this.#resolver.query.listBySpawn().filter((one) => started[one] && sound[one] === sound[newcomer]);
    const victims: Entity[] = [];
    while (rivals.length >= limit[newcomer]) {
      const victim = chooseVoiceToSteal(rivals, interrupt[newcomer], (one) => position[one]);
      if (!victim) return [newcomer];
      victims.push(...rivals.splice(rivals.indexOf(victim), 1));
    }
    return victims;
  }

  /** Returns whether it plays on. */
  #fade(voice: Entity): boolean {
    const { fade, fadeTo, fadeSeconds, stopAfterFade } = this.#resolver.voices;
    const left = fadeSeconds[voice];
    if (!(left > 0)) return true;
    const isOver = left < this.#dt + SLACK;
    fade[voice] = isOver ? fadeTo[voice] : fade[voice] + ((fadeTo[voice] - fade[voice]) * this.#dt) / left;
    fadeSeconds[voice] = isOver ? 0 : left - this.#dt;
    if (!isOver || !stopAfterFade[voice]) return true;
    this.end(voice);
    return false;
  }

  #advance(voice: Entity, isNew: boolean): void {
    const { sound, position, rate, loop, repeat } = this.#resolver.voices;
    const own = sound[voice] as Sound;
    const { start, end } = this.#resolver.resolveRegion(voice, own);
    position[voice] = Math.max(position[voice] || 0, start) + this.#dt * Math.max(rate[voice] || 0, 0);
    // Even a sound that is shorter than a step outlasts its first, or the speakers would never hear of it.
    if (isNew || position[voice] < end - SLACK) return;
    const laps = end > start ? Math.max(Math.floor((position[voice] - start + SLACK) / (end - start)), 1) : 1;
    if (loop[voice] || laps <= repeat[voice]) {
      if (!loop[voice]) repeat[voice] -= laps;
      position[voice] = end > start ? Math.max(position[voice] - laps * (end - start) || 0, start) : start;
      this.#tell('soundloop', voice, own);
    } else this.end(voice, 'soundend');
  }
}
