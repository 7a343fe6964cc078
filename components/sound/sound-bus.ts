import { aBusName } from '../../engine/assets/sound-options.js';
import { defineComponent } from '../../engine/ecs/component.js';
import { bool, f32, string, withRule } from '../../engine/ecs/fields.js';
import { zeroOrMore } from '../../engine/rules.js';

/** The name of the bus that all other buses feed into. */
export const MASTER = 'master';

/**
 * The volume, mute and pause controls for all voices on one bus. `busOf` returns the entity that has this component.
 */
export const SoundBus = defineComponent('SoundBus', {
  name: withRule(string(MASTER), aBusName),
  /** From 0 to 1. */
  volume: withRule(f32(1), zeroOrMore),
  /** Muted voices keep playing silently. */
  muted: bool(false),
  /** Pauses the bus's voices, including their delays and fades. */
  paused: bool(false),
});
