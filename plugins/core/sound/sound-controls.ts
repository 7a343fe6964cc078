import { MASTER, SoundBus } from '../../../components/sound/sound-bus.js';
import { aBusName } from '../../../engine/assets/sound-options.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import { toInternal } from '../../../engine/internal-world.js';
import { aWholeNumber, check, checkOptions, zeroOrMore } from '../../../engine/rules.js';
import type { World } from '../../../engine/world.js';
import { Audio, audioPlugin, InternalAudio } from './audio.js';

/** Options for `stopSound` and `stopSounds`. */
export interface StopSoundOptions {
  /** The duration of the fade-out before the voice stops, in seconds. */
  readonly fadeOut?: number;
}

/** The current state of a voice, as `readSound` returns it. */
export interface SoundReading {
  /** It is `'waiting'` until the step in which the delay ends. A voice is also `'paused'` while its bus is paused. */
  readonly state: 'waiting' | 'playing' | 'paused' | 'ended';
  /** The effective gain, from 0 to 1. It combines the voice's volume, fade, buses and distance. */
  readonly gain: number;
  /** The effective pan, from -1 to 1. It combines the voice's own pan and its position. */
  readonly pan: number;
}

const anEntity = /* @__PURE__ */ aWholeNumber(0);

/**
 * Returns the entity that has a bus's `SoundBus`, which you can set or tween. It is spawned on the first call, and
 * survives scene changes.
 */
export function busOf(world: World, name: string): Entity {
  const own = toInternal(world);
  check('busOf: the name', name, aBusName);
  return own.plugins.get(audioPlugin).resolver.findBus(name) || own.spawnOwned(SoundBus({ name }), 0, 0);
}

/**
 * Fades a voice linearly to a level from 0 to 1. The level is its `fade` field, which multiplies its volume. It does
 * nothing if the voice has ended.
 */
export function fadeSound(world: World, voice: Entity, to: number, seconds: number): void {
  check('fadeSound: the voice', voice, anEntity);
  check('fadeSound: the level', to, zeroOrMore);
  check('fadeSound: the time in seconds', seconds, zeroOrMore);
  if (!toInternal(world).has(voice, Audio)) return;
  world.set(voice, InternalAudio, {
    fadeTo: to,
    fadeSeconds: seconds,
    stopAfterFade: false,
    ...(!seconds && { fade: to }),
  });
}

/** Stops a voice without sending an event. It does nothing if the voice has ended. */
export function stopSound(world: World, voice: Entity, options: StopSoundOptions = {}): void {
  const { resolver, runner } = toInternal(world).plugins.get(audioPlugin);
  check('stopSound: the voice', voice, anEntity);
  checkOptions('stopSound', options, { fadeOut: zeroOrMore });
  if (!world.has(voice, Audio)) return;
  const { fadeOut = 0 } = options;
  if (fadeOut === 0 || !resolver.voices.started[voice] || resolver.isPaused(voice)) runner.end(voice);
  else world.set(voice, InternalAudio, { fadeTo: 0, fadeSeconds: fadeOut, stopAfterFade: true });
}

/** Stops every voice on a bus. The master bus, which is the default, stops all voices. */
export function stopSounds(world: World, bus = MASTER, options: StopSoundOptions = {}): void {
  const { resolver } = toInternal(world).plugins.get(audioPlugin);
  check('stopSounds: the bus', bus, aBusName);
  checkOptions('stopSounds', options, { fadeOut: zeroOrMore });
  for (const voice of resolver.query.list())
    if (bus === MASTER || resolver.voices.bus[voice] === bus) stopSound(world, voice, options);
}

/** Returns the state of a voice. The result is the same on every host, whether or not the host can play sound. */
export function readSound(world: World, voice: Entity): SoundReading {
  const { resolver } = toInternal(world).plugins.get(audioPlugin);
  check('readSound: the voice', voice, anEntity);
  const sound = world.has(voice, Audio) && resolver.voices.sound[voice];
  if (!sound) return { state: 'ended', gain: 0, pan: 0 };
  resolver.updateListener();
  const { paused, gain, pan } = resolver.resolve(voice, sound);
  return { state: paused ? 'paused' : resolver.voices.started[voice] ? 'playing' : 'waiting', gain, pan };
}
