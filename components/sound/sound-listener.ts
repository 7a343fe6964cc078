import { defineComponent } from '../../engine/ecs/component.js';
import { f32, withRule } from '../../engine/ecs/fields.js';
import { zeroOrMore } from '../../engine/rules.js';

/**
 * Marks the entity from whose position sounds with a `range` are heard. Without a listener, they are heard from the
 * centre of the view.
 */
export const SoundListener = defineComponent('SoundListener', {
  /** The horizontal distance at which a sound is panned fully left or right. 0 means half the game's width. */
  panDistance: withRule(f32(0), zeroOrMore),
});
