import { Audio as AudioData } from '../components/audio.js';
import type { Entity } from '../engine/ecs/fields.js';
import { withFeature } from '../engine/feature.js';
import type { Voice } from '../engine/game/host.js';
import { live } from '../engine/live-world.js';
import { aBoolean, aboveZero, aWholeNumber, check, checkOptions, type Rule, zeroOrMore } from '../engine/rules.js';
import { Sound } from '../engine/sound.js';
import type { World } from '../engine/world.js';
import { advanceAudio, visitVoices } from '../systems/advance-audio.js';
import { STEP_ORDER } from '../systems/order.js';

/**
 * A sound that is playing: what the game wants heard, and a playhead that runs the same on every host.
 * It plays on under a pushed scene. `playSound` gives each sound an entity of its own.
 */
export const Audio = withFeature(AudioData, (world) => {
  const voice = {} as Voice;
  world.schedule.add(STEP_ORDER.advanceAudio, advanceAudio);
  world.voices = (visit) => visitVoices(world, voice, visit);
});

export interface PlayOptions {
  /** From 0 to 1. */
  readonly volume?: number;
  /** Speed and pitch together. */
  readonly rate?: number;
  readonly loop?: boolean;
  /** The sound stops when this entity is despawned. */
  readonly owner?: Entity;
  /** Whether it plays on when its scene ends. Unless set, a loop does not and any other sound does. */
  readonly outlivesScene?: boolean;
}

const aSound: Rule = { expects: "one of a scene's sound assets", accepts: (value) => value instanceof Sound };

/** Plays a sound. Returns an entity with its `Audio`: change or tween that, or despawn the entity to stop it. */
export function playSound(world: World, sound: Sound, options: PlayOptions = {}): Entity {
  const own = live(world);
  check('playSound: the sound', sound, aSound);
  checkOptions('playSound', options, {
    volume: zeroOrMore,
    rate: aboveZero,
    loop: aBoolean,
    owner: aWholeNumber(0),
    outlivesScene: aBoolean,
  });
  const { volume, rate, loop, owner, outlivesScene = !loop } = options;
  if (owner !== undefined) own.entities.checkAlive(owner, 'give a sound to');
  const value = Audio({ sound, volume, rate, loop, despawnAtEnd: true });
  return own.spawnRow(value, owner ?? 0, outlivesScene ? 0 : own.scenes.depth);
}
