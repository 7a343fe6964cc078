import { defineComponent, f32 } from '../../core.js';
import { rules, withRule } from '../../plugin.js';

export const Velocity = defineComponent('Velocity', {
  /** In pixels per second. */
  x: withRule(f32(0), rules.finite),
  y: withRule(f32(0), rules.finite),
  /** In pixels per second squared. */
  gravityX: withRule(f32(0), rules.finite),
  gravityY: withRule(f32(0), rules.finite),
  /** The speed falls by a factor of e in `1 / drag` seconds. */
  drag: withRule(f32(0), rules.nonNegative),
  maxSpeed: withRule(f32(Infinity), rules.range(0, Infinity)),
});
