import { defineComponent } from '../../../engine/ecs/component.js';
import { bits, bool, choice, f32, withRule } from '../../../engine/ecs/fields.js';
import { aboveZero, aFiniteNumber, zeroOrMore } from '../../../engine/rules.js';

export const Body = defineComponent('Body', {
  /** A dynamic body is stopped and pushed. A kinematic one goes where it is sent, and a static one stays. */
  type: choice('dynamic', 'kinematic', 'static'),
  width: withRule(f32(16), aboveZero),
  height: withRule(f32(16), aboveZero),
  /** Above 0, it is a circle and not a box. */
  radius: withRule(f32(0), zeroOrMore),
  /** From the entity's place to the middle of the shape. */
  offsetX: withRule(f32(0), aFiniteNumber),
  offsetY: withRule(f32(0), aFiniteNumber),
  /** It has contacts, but neither stops anything nor is stopped. */
  sensor: bool(false),
  /** As bits. Two bodies meet if each is on a layer that is in the other's mask. */
  layers: bits(1),
  mask: bits(0xffffffff),
  /** The share of its speed that comes back from a hit. The higher of the two bodies' counts. */
  bounce: withRule(f32(0), zeroOrMore),
  /** Of two dynamic bodies, the lighter gives way more. */
  mass: withRule(f32(1), aboveZero),
  /** A static or kinematic body that only stops what comes down on it. */
  oneWay: bool(false),
  /** While this is set, it falls through all that is one-way. */
  dropThrough: bool(false),
});
