import type { Changes } from '../../../engine/ecs/component.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import { toInternal } from '../../../engine/internal-world.js';
import { aBoolean, aWholeNumber, check, checkOptions, type Rule, zeroOrMore } from '../../../engine/rules.js';
import { Sound } from '../../../engine/sound.js';
import type { World } from '../../../engine/world.js';
import { Audio, audioPlugin, InternalAudio } from './audio.js';

const FIELDS = [
  ...['volume', 'pan', 'rate', 'muted', 'paused', 'delay', 'offset', 'duration', 'position', 'loop', 'repeat'],
  ...['bus', 'limit', 'interrupt', 'range', 'x', 'y'],
] as const;

/** Options for `playSound`: the initial fields of `Audio`, and the options below. */
export interface PlaySoundOptions extends Pick<Changes<typeof Audio.fields>, (typeof FIELDS)[number]> {
  /** The duration of the fade-in, in seconds. */
  readonly fadeIn?: number;
  /**
   * The entity that emits the sound and receives its events. When the owner is despawned, a loop stops and a one-shot
   * plays to its end.
   */
  readonly owner?: Entity;
  /**
   * Whether the sound continues when its scene ends. By default a one-shot does, and a loop or a paused voice does not.
   */
  readonly outlivesScene?: boolean;
}

const aSound: Rule = {
  expects: 'a sound that has been loaded, or one of its sprites',
  accepts: (value) => value instanceof Sound,
};
const RULES = {
  ...Object.fromEntries(FIELDS.map((name) => [name, Audio.fields[name].rule])),
  fadeIn: zeroOrMore,
  owner: aWholeNumber(0),
  outlivesScene: aBoolean,
};

/**
 * Plays a sound, and returns the voice: an entity with an `Audio` that you can change or tween. It is despawned when
 * the sound ends.
 */
export function playSound(world: World, sound: Sound, options: PlaySoundOptions = {}): Entity {
  const own = toInternal(world);
  check('playSound: the sound', sound, aSound);
  checkOptions('playSound', options, RULES);
  const { fadeIn = 0, owner, outlivesScene, ...fields } = options;
  const { offset = 0, position = offset, repeat, loop = sound.loop && repeat === undefined, paused } = fields;
  if (owner !== undefined) own.entities.checkAlive(owner, 'give a sound to');
  // The spread must not come first, or V8 would give each of these objects its own hidden class.
  const value = InternalAudio({
    sound,
    fade: fadeIn > 0 ? 0 : 1,
    fadeSeconds: fadeIn,
    despawnAtEnd: true,
    ...fields,
    position,
  });
  const voice = own.spawnOwned(
    value,
    owner ?? 0,
    (outlivesScene ?? !(loop || repeat || paused)) ? 0 : own.scenes.depth,
  );
  own.plugins.get(audioPlugin).resolver.followSource(voice);
  return voice;
}
