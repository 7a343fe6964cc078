import { aBusName } from '../../engine/assets/sound-options.js';
import { componentOf, defineComponent, fieldIndex } from '../../engine/ecs/component.js';
import { bool, choice, f32, f64, refTo, string, u32, withRule } from '../../engine/ecs/fields.js';
import { aboveZero, aFiniteNumber, aNumberFrom, aWholeNumber, type Rule, zeroOrMore } from '../../engine/rules.js';
import { type Interrupt, Sound } from '../../engine/sound.js';

const aRange: Rule = {
  expects: 'a distance, 0 or more, or Infinity',
  accepts: (range) => typeof range === 'number' && range >= 0,
};
const aLimit: Rule = {
  expects: 'a whole number, 1 or more, or Infinity',
  accepts: (limit) => limit === Infinity || aWholeNumber(1).accepts(limit),
};

const { schema, fields } = defineComponent('Audio', {
  sound: refTo(Sound, "a sound, such as one of the scene's sound assets, or null"),
  /** From 0 to 1. */
  volume: withRule(f32(1), zeroOrMore),
  /** From -1, the left, to 1. */
  pan: withRule(f32(0), aNumberFrom(-1, 1)),
  /** Speed and pitch together. */
  rate: withRule(f32(1), aboveZero),
  muted: bool(false),
  paused: bool(false),
  /** The seconds that are left before it starts. */
  delay: withRule(f64(0), zeroOrMore),
  /** The part of the sound that is played and looped, in seconds. A duration of 0 is all the rest. */
  offset: withRule(f64(0), zeroOrMore),
  duration: withRule(f64(0), zeroOrMore),
  /** The playhead, in seconds into the sound. Set it to seek. */
  position: withRule(f64(0), zeroOrMore),
  loop: bool(false),
  /** The laps that are left after this one. */
  repeat: u32(0),
  bus: withRule(string('effects'), aBusName),
  limit: withRule(f64(Infinity), aLimit),
  interrupt: choice<Interrupt>('none', 'any', 'early', 'late'),
  /** How far from the listener it falls silent. With 0 it has no place, and with `Infinity` it only pans. */
  range: withRule(f32(0), aRange),
  /** Where it is in the world. It follows the Transform of its entity or its owner, if there is one. */
  x: withRule(f32(0), aFiniteNumber),
  y: withRule(f32(0), aFiniteNumber),
  /** Multiplies `volume`, and reaches `fadeTo` in the `fadeSeconds` that are left. `fadeSound` sets them. */
  fade: withRule(f64(1), zeroOrMore),
  fadeTo: withRule(f64(1), zeroOrMore),
  fadeSeconds: withRule(f64(0), zeroOrMore),
  stopAfterFade: bool(false),
  /** Whether its delay is over, and it counts towards its sound's limit. */
  started: bool(false),
  /** When the sound ends, its entity is despawned if this is set, and otherwise loses this component. */
  despawnAtEnd: bool(false),
});

const FROM_THE_SOUND = ['loop', 'bus', 'limit', 'interrupt'] as const;

/** A voice that has yet to start takes from its sound what it is not told. */
function refine(row: unknown[], changes: Partial<Record<keyof typeof fields, unknown>>): void {
  const { sound } = changes;
  if (!(sound instanceof Sound) || row[fieldIndex(schema, 'started')]) return;
  for (const name of FROM_THE_SOUND) {
    if (changes[name] !== undefined || (name === 'loop' && (!sound.loop || changes.repeat !== undefined))) continue;
    row[fieldIndex(schema, name)] = name === 'loop' ? 1 : sound[name];
  }
}

export const Audio = componentOf({ ...schema, refine }, fields);
