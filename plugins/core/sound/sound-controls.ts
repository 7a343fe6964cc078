import { MASTER, SoundBus } from '../../../components/sound/sound-bus.js';
import { aBusName } from '../../../engine/assets/sound-options.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import { toInternal } from '../../../engine/internal-world.js';
import { aWholeNumber, check, checkOptions, zeroOrMore } from '../../../engine/rules.js';
import type { World } from '../../../engine/world.js';
import { Audio, audioPlugin, WholeAudio } from './audio.js';

/** For `stopSound` and `stopSounds`. */
export interface StopSoundOptions {
  /** The seconds over which it falls silent first. */
  readonly fadeOut?: number;
}

/** How a voice stands. */
export interface SoundReading {
  /** `'waiting'` until the step in which its delay is over. A bus can make it `'paused'` too. */
  readonly state: 'waiting' | 'playing' | 'paused' | 'ended';
  /** From 0 to 1: its volume, fade, buses and distance together. */
  readonly gain: number;
  /** From -1 to 1: its own pan and its place together. */
  readonly pan: number;
}

const anEntity = /* @__PURE__ */ aWholeNumber(0);

/** The entity with a bus's `SoundBus`, to set or tween. It is spawned when it is first asked for, and outlasts scenes. */
export function busOf(world: World, name: string): Entity {
  const own = toInternal(world);
  check('busOf: the name', name, aBusName);
  return own.plugins.get(audioPlugin).resolver.findBus(name) || own.spawnOwned(SoundBus({ name }), 0, 0);
}

/** Moves a voice's `fade`, which multiplies its volume, evenly to a level from 0 to 1. Harmless if it has ended. */
export function fadeSound(world: World, voice: Entity, to: number, seconds: number): void {
  check('fadeSound: the voice', voice, anEntity);
  check('fadeSound: the level', to, zeroOrMore);
  check('fadeSound: the time in seconds', seconds, zeroOrMore);
  if (!toInternal(world).has(voice, Audio)) return;
  world.set(voice, WholeAudio, {
    fadeTo: to,
    fadeSeconds: seconds,
    stopAfterFade: false,
    ...(!seconds && { fade: to }),
  });
}

/** Ends a voice, with no event. Harmless if it has ended. */
export function stopSound(world: World, voice: Entity, options: StopSoundOptions = {}): void {
  const { resolver, runner } = toInternal(world).plugins.get(audioPlugin);
  check('stopSound: the voice', voice, anEntity);
  checkOptions('stopSound', options, { fadeOut: zeroOrMore });
  if (!world.has(voice, Audio)) return;
  const { fadeOut = 0 } = options;
  if (fadeOut === 0 || !resolver.voices.started[voice] || resolver.isPaused(voice)) runner.end(voice);
  else world.set(voice, WholeAudio, { fadeTo: 0, fadeSeconds: fadeOut, stopAfterFade: true });
}

/** Ends every voice on a bus, or on the master all of them. */
export function stopSounds(world: World, bus = MASTER, options: StopSoundOptions = {}): void {
  const { resolver } = toInternal(world).plugins.get(audioPlugin);
  check('stopSounds: the bus', bus, aBusName);
  checkOptions('stopSounds', options, { fadeOut: zeroOrMore });
  for (const voice of resolver.query.list())
    if (bus === MASTER || resolver.voices.bus[voice] === bus) stopSound(world, voice, options);
}

/** What the world says of a voice, the same on every host, whether or not anything can be heard. */
export function readSound(world: World, voice: Entity): SoundReading {
  const { resolver } = toInternal(world).plugins.get(audioPlugin);
  check('readSound: the voice', voice, anEntity);
  const sound = world.has(voice, Audio) && resolver.voices.sound[voice];
  if (!sound) return { state: 'ended', gain: 0, pan: 0 };
  resolver.updateListener();
  const { paused, gain, pan } = resolver.resolve(voice, sound);
  return { state: paused ? 'paused' : resolver.voices.started[voice] ? 'playing' : 'waiting', gain, pan };
}
