import { aBusName } from '../../engine/assets/sound-options.js';
import { defineComponent } from '../../engine/ecs/component.js';
import { bool, f32, string, withRule } from '../../engine/ecs/fields.js';
import { zeroOrMore } from '../../engine/rules.js';

/** The name of the bus that all the others feed. */
export const MASTER = 'master';

/** The controls of every voice on one bus. `busOf` gives the entity that has them. */
export const SoundBus = defineComponent('SoundBus', {
  name: withRule(string(MASTER), aBusName),
  /** From 0 to 1. */
  volume: withRule(f32(1), zeroOrMore),
  /** Its voices play on, unheard. */
  muted: bool(false),
  /** Its voices stand still, with their delays and fades. */
  paused: bool(false),
});
