import { Audio } from '../../components/sound/audio.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { RowIndex } from '../../engine/ecs/row-index.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { chooseVoiceToSteal } from '../../engine/mixing/choose-voice-to-steal.js';
import type { Sound } from '../../engine/sound.js';
import { createSoundEventSender, type SendSoundEvent, type SoundEventName } from './sound-events.js';
import type { VoiceResolver } from './voice-resolver.js';

// Rounding tolerance, in seconds. Sixty steps of 1/60 s add up to slightly less than 1.
const TIME_EPSILON = 1e-7;

/** Starts voices, enforces their limits, advances their playheads and fades, and ends them. */
export class VoiceRunner {
  readonly #world: InternalWorld;
  readonly #resolver: VoiceResolver;
  readonly #present: Uint8Array;
  readonly #sendEvent: SendSoundEvent;
  readonly #dt: number;
  /** The playing voices by their sound. Games may write that column between runs, so each run starts without it. */
  readonly #playing: RowIndex;

  constructor(world: InternalWorld, resolver: VoiceResolver) {
    this.#world = world;
    this.#resolver = resolver;
    this.#present = world.registry.store(Audio).present;
    this.#sendEvent = createSoundEventSender(world);
    this.#dt = 1 / world.stepRate;
    const { sound } = resolver.voices;
    this.#playing = new RowIndex(world.registry.store(Audio), (voice) =>
      this.#isPlaying(voice) ? this.#playing.idOf(sound[voice] as Sound) : undefined,
    );
  }

  run(): void {
    const resolver = this.#resolver;
    const { sound, started } = resolver.voices;
    this.#playing.reset();
    // Oldest first, so that a voice that ends in this step frees its slot for a voice that starts in this step.
    for (const voice of resolver.query.listBySpawn()) {
      resolver.followSource(voice);
      if (!sound[voice] || resolver.isPaused(voice)) continue;
      const isNew = !started[voice];
      if (isNew && !this.#start(voice)) continue;
      if (this.#fade(voice)) this.#advance(voice, isNew);
    }
  }

  /** Ends a voice. `Audio` is removed before the event is sent, so a listener may add a new one to the same entity. */
  end(voice: Entity, type?: SoundEventName, by?: Entity): void {
    const world = this.#world;
    const { sound, despawnAtEnd } = this.#resolver.voices;
    const [voiceSound, shouldDespawn] = [sound[voice], despawnAtEnd[voice]];
    world.remove(voice, Audio);
    try {
      if (type && voiceSound) this.#sendEvent(type, voice, voiceSound, by);
    } finally {
      if (shouldDespawn && !this.#present[voice]) world.despawn(voice);
    }
  }

  /** Counts down the delay and starts the voice when it is due. Returns whether the voice is playing afterwards. */
  #start(voice: Entity): boolean {
    const { sound, delay, started, limit } = this.#resolver.voices;
    const isDue = !(delay[voice] > this.#dt / 2);
    delay[voice] = isDue ? 0 : Math.max(delay[voice] - this.#dt, 0);
    if (!isDue) return false;
    const stolenVoices = limit[voice] < Infinity ? this.#chooseVoicesToSteal(voice) : undefined;
    if (stolenVoices?.includes(voice)) {
      this.end(voice, 'soundinterrupt', 0);
      return false;
    }
    started[voice] = 1;
    this.#playing.update(voice);
    this.#notifyStart(sound[voice] as Sound);
    // Any listener may end or replace any voice.
    for (const stolen of stolenVoices ?? []) if (this.#isPlaying(stolen)) this.end(stolen, 'soundinterrupt', voice);
    if (this.#isPlaying(voice)) this.#sendEvent('soundstart', voice, sound[voice] as Sound);
    return this.#isPlaying(voice) && !this.#resolver.isPaused(voice);
  }

  #notifyStart({ key }: Sound): void {
    const { hooks, sideEffects } = this.#world;
    for (const listener of hooks.soundStart) sideEffects.run(() => listener(key));
  }

  #isPlaying(voice: Entity): boolean {
    const { sound, started } = this.#resolver.voices;
    return this.#present[voice] === 1 && started[voice] === 1 && sound[voice] !== null;
  }

  /**
   * Returns the voices to stop so that the new voice's limit holds. If none may be stopped, returns the new voice
   * itself.
   */
  #chooseVoicesToSteal(newVoice: Entity): Entity[] {
    const { sound, started, position, limit, interrupt } = this.#resolver.voices;
    const { serial } = this.#world.entities;
    const key = this.#playing.idOf(sound[newVoice] as Sound);
    if (this.#playing.countOf(key) < limit[newVoice]) return [];
    const playing = this.#playing
      .rowsOf(key)
      .filter((other) => started[other] && sound[other] === sound[newVoice])
      .sort((one, other) => serial[one] - serial[other]);
    const stolenVoices: Entity[] = [];
    while (playing.length >= limit[newVoice]) {
      const stolen = chooseVoiceToSteal(playing, interrupt[newVoice], (other) => position[other]);
      if (!stolen) return [newVoice];
      stolenVoices.push(...playing.splice(playing.indexOf(stolen), 1));
    }
    return stolenVoices;
  }

  /** Advances the fade. Returns whether the voice keeps playing. */
  #fade(voice: Entity): boolean {
    const { fade, fadeTo, fadeSeconds, stopAfterFade } = this.#resolver.voices;
    const secondsLeft = fadeSeconds[voice];
    if (!(secondsLeft > 0)) return true;
    const isOver = secondsLeft < this.#dt + TIME_EPSILON;
    fade[voice] = isOver ? fadeTo[voice] : fade[voice] + ((fadeTo[voice] - fade[voice]) * this.#dt) / secondsLeft;
    fadeSeconds[voice] = isOver ? 0 : secondsLeft - this.#dt;
    if (!isOver || !stopAfterFade[voice]) return true;
    this.end(voice);
    return false;
  }

  #advance(voice: Entity, isNew: boolean): void {
    const { sound, position, rate, loop, repeat } = this.#resolver.voices;
    const voiceSound = sound[voice] as Sound;
    const { start, end } = this.#resolver.resolveRegion(voice, voiceSound);
    position[voice] = Math.max(position[voice] || 0, start) + this.#dt * Math.max(rate[voice] || 0, 0);
    // Even a sound that is shorter than a step must survive its first step, or the mixer would never see it.
    if (isNew || position[voice] < end - TIME_EPSILON) return;
    const iterations =
      end > start ? Math.max(Math.floor((position[voice] - start + TIME_EPSILON) / (end - start)), 1) : 1;
    if (loop[voice] || iterations <= repeat[voice]) {
      if (!loop[voice]) repeat[voice] -= iterations;
      position[voice] = end > start ? Math.max(position[voice] - iterations * (end - start) || 0, start) : start;
      this.#sendEvent('soundloop', voice, voiceSound);
    } else this.end(voice, 'soundend');
  }
}
