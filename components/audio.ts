import { defineComponent } from '../engine/ecs/component.js';
import { bool, f32, f64, refTo } from '../engine/ecs/fields.js';
import { aboveZero, zeroOrMore } from '../engine/rules.js';
import { Sound } from '../engine/sound.js';

export const Audio = defineComponent('Audio', {
  sound: refTo(Sound, "a sound, such as one of the scene's sound assets, or null"),
  /** From 0 to 1. */
  volume: { ...f32(1), rule: zeroOrMore },
  /** Speed and pitch together. */
  rate: { ...f32(1), rule: aboveZero },
  loop: bool(false),
  paused: bool(false),
  /** The playhead, in seconds. Set it to seek. */
  position: { ...f64(0), rule: zeroOrMore },
  /** When the sound ends, its entity is despawned if this is set, and otherwise loses this component. */
  despawnAtEnd: bool(false),
});
