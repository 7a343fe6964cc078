import { defineComponent } from '../../../engine/ecs/component.js';
import { f32, withRule } from '../../../engine/ecs/fields.js';
import { aFiniteNumber, aNumberFrom, zeroOrMore } from '../../../engine/rules.js';

export const Velocity = defineComponent('Velocity', {
  /** In pixels a second. */
  x: withRule(f32(0), aFiniteNumber),
  y: withRule(f32(0), aFiniteNumber),
  /** In pixels a second, each second. */
  gravityX: withRule(f32(0), aFiniteNumber),
  gravityY: withRule(f32(0), aFiniteNumber),
  /** The speed falls by a factor of e in `1 / drag` seconds. */
  drag: withRule(f32(0), zeroOrMore),
  maxSpeed: withRule(f32(Infinity), aNumberFrom(0, Infinity)),
});
