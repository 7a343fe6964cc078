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
  /** From -1 (left) to 1 (right). */
  pan: withRule(f32(0), aNumberFrom(-1, 1)),
  /** Playback rate. It changes both speed and pitch. */
  rate: withRule(f32(1), aboveZero),
  muted: bool(false),
  paused: bool(false),
  /** The seconds that remain before the voice starts. */
  delay: withRule(f64(0), zeroOrMore),
  /** The start of the region that is played and looped, in seconds. */
  offset: withRule(f64(0), zeroOrMore),
  /** The length of that region, in seconds. 0 means the rest of the sound. */
  duration: withRule(f64(0), zeroOrMore),
  /** The playhead, in seconds into the sound. Set it to seek. */
  position: withRule(f64(0), zeroOrMore),
  loop: bool(false),
  /** The number of repeats that remain after the current iteration. */
  repeat: u32(0),
  bus: withRule(string('effects'), aBusName),
  limit: withRule(f64(Infinity), aLimit),
  interrupt: choice<Interrupt>('none', 'any', 'early', 'late'),
  /**
   * The distance from the listener at which the voice is silent. 0 turns positional audio off. `Infinity` pans the
   * voice without changing its volume.
   */
  range: withRule(f32(0), aRange),
  /** The voice's world position. It follows the `Transform` of the voice's entity or owner, if there is one. */
  x: withRule(f32(0), aFiniteNumber),
  y: withRule(f32(0), aFiniteNumber),
  /** Multiplies `volume`. It moves to `fadeTo` over the remaining `fadeSeconds`. `fadeSound` sets these fields. */
  fade: withRule(f64(1), zeroOrMore),
  fadeTo: withRule(f64(1), zeroOrMore),
  fadeSeconds: withRule(f64(0), zeroOrMore),
  stopAfterFade: bool(false),
  /** Whether the delay is over. Only a started voice counts towards its sound's limit. */
  started: bool(false),
  /** If true, the entity is despawned when the sound ends. Otherwise only this component is removed. */
  despawnAtEnd: bool(false),
});

const INHERITED_FIELDS = ['loop', 'bus', 'limit', 'interrupt'] as const;

/** A voice that has not started takes its defaults from its sound. */
function refine(row: unknown[], changes: Partial<Record<keyof typeof fields, unknown>>): void {
  const { sound } = changes;
  if (!(sound instanceof Sound) || row[fieldIndex(schema, 'started')]) return;
  for (const name of INHERITED_FIELDS) {
    if (changes[name] !== undefined || (name === 'loop' && (!sound.loop || changes.repeat !== undefined))) continue;
    row[fieldIndex(schema, name)] = name === 'loop' ? 1 : sound[name];
  }
}

export const Audio = componentOf({ ...schema, refine }, fields);
