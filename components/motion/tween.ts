import { defineComponent } from '../../engine/ecs/component.js';
import { bool, f64, u32, withRule } from '../../engine/ecs/fields.js';
import { zeroOrMore } from '../../engine/rules.js';

export const Tween = defineComponent('Tween', {
  /**
   * The entity that owns the tween, or 0. The tween is despawned with its owner, so this can be a plain number, which
   * is cheaper than an `entity` field.
   */
  target: u32(0),
  paused: bool(false),
  timeScale: withRule(f64(1), zeroOrMore),
});
