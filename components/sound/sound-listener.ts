import { defineComponent } from '../../engine/ecs/component.js';
import { f32, withRule } from '../../engine/ecs/fields.js';
import { zeroOrMore } from '../../engine/rules.js';

/** Sounds that have a `range` are heard from this entity's place. With none, they are heard from the middle of the view. */
export const SoundListener = defineComponent('SoundListener', {
  /** How far to one side a sound must be to be all in one ear. With 0, it is half the game's width. */
  panDistance: withRule(f32(0), zeroOrMore),
});
