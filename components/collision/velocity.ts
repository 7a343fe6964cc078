import { defineComponent } from '../../engine/ecs/component.js';
import { f32 } from '../../engine/ecs/fields.js';
import { aFiniteNumber, aNumberFrom, zeroOrMore } from '../../engine/rules.js';

export const Velocity = defineComponent('Velocity', {
  /** In pixels a second. */
  x: { ...f32(0), rule: aFiniteNumber },
  y: { ...f32(0), rule: aFiniteNumber },
  /** In pixels a second, each second. */
  gravityX: { ...f32(0), rule: aFiniteNumber },
  gravityY: { ...f32(0), rule: aFiniteNumber },
  /** The speed falls by a factor of e in `1 / drag` seconds. */
  drag: { ...f32(0), rule: zeroOrMore },
  maxSpeed: { ...f32(Infinity), rule: aNumberFrom(0, Infinity) },
});
