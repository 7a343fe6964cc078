import type { Changes } from '../../../engine/ecs/component.js';
import type { Entity } from '../../../engine/ecs/fields.js';
import { toInternal } from '../../../engine/internal-world.js';
import { aBoolean, aWholeNumber, check, checkOptions, type Rule, zeroOrMore } from '../../../engine/rules.js';
import { Sound } from '../../../engine/sound.js';
import type { World } from '../../../engine/world.js';
import { Audio, audioPlugin, WholeAudio } from './audio.js';

const FIELDS = [
  ...['volume', 'pan', 'rate', 'muted', 'paused', 'delay', 'offset', 'duration', 'position', 'loop', 'repeat'],
  ...['bus', 'limit', 'interrupt', 'range', 'x', 'y'],
] as const;

/** The fields of `Audio` that a voice starts with, and a few things more. */
export interface PlaySoundOptions extends Pick<Changes<typeof Audio.fields>, (typeof FIELDS)[number]> {
  /** The seconds over which it rises from silence. */
  readonly fadeIn?: number;
  /** The entity that it comes from, and that hears its events. A loop ends with it, and a one-shot plays out. */
  readonly owner?: Entity;
  /** Whether it plays on when its scene ends. Unless set, a one-shot does, and a loop or a paused voice does not. */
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

/** Plays a sound. Returns an entity with its `Audio`, to change or tween, which is despawned when the sound ends. */
export function playSound(world: World, sound: Sound, options: PlaySoundOptions = {}): Entity {
  const own = toInternal(world);
  check('playSound: the sound', sound, aSound);
  checkOptions('playSound', options, RULES);
  const { fadeIn = 0, owner, outlivesScene, ...fields } = options;
  const { offset = 0, position = offset, repeat, loop = sound.loop && repeat === undefined, paused } = fields;
  if (owner !== undefined) own.entities.checkAlive(owner, 'give a sound to');
  // The spread does not come first, where V8 would give each such object a shape of its own.
  const value = WholeAudio({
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
