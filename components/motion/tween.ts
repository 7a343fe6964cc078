import { defineComponent } from '../../engine/ecs/component.js';
import { bool, f64, u32, withRule } from '../../engine/ecs/fields.js';
import { zeroOrMore } from '../../engine/rules.js';

export const Tween = defineComponent('Tween', {
  /** The entity that it belongs to, or 0. It ends with that, so it is spared the cost of an `entity` field. */
  target: u32(0),
  paused: bool(false),
  timeScale: withRule(f64(1), zeroOrMore),
});
