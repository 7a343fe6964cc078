import { defineComponent } from '../../engine/ecs/component.js';
import { f32, limited } from '../../engine/ecs/fields.js';
import { aFiniteNumber, aNumberFrom, zeroOrMore } from '../../engine/rules.js';

export const Velocity = defineComponent('Velocity', {
  /** In pixels a second. */
  x: limited(f32(0), aFiniteNumber),
  y: limited(f32(0), aFiniteNumber),
  /** In pixels a second, each second. */
  gravityX: limited(f32(0), aFiniteNumber),
  gravityY: limited(f32(0), aFiniteNumber),
  /** The speed falls by a factor of e in `1 / drag` seconds. */
  drag: limited(f32(0), zeroOrMore),
  maxSpeed: limited(f32(Infinity), aNumberFrom(0, Infinity)),
});
