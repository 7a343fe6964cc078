import { defineComponent } from '../../engine/ecs/component.js';
import { bool, choice, f32, u32 } from '../../engine/ecs/fields.js';
import { aboveZero, aFiniteNumber, zeroOrMore } from '../../engine/rules.js';

export const Body = defineComponent('Body', {
  /** A dynamic body is stopped and pushed. A kinematic one goes where it is sent, and a static one stays. */
  type: choice('dynamic', 'kinematic', 'static'),
  width: { ...f32(16), rule: aboveZero },
  height: { ...f32(16), rule: aboveZero },
  /** Above 0, it is a circle and not a box. */
  radius: { ...f32(0), rule: zeroOrMore },
  /** From the entity's place to the middle of the shape. */
  offsetX: { ...f32(0), rule: aFiniteNumber },
  offsetY: { ...f32(0), rule: aFiniteNumber },
  /** It has contacts, but neither stops anything nor is stopped. */
  sensor: bool(false),
  /** As bits. Two bodies meet if each is on a layer that is in the other's mask. */
  layers: u32(1),
  mask: u32(0xffffffff),
  /** The share of its speed that comes back from a hit. The higher of the two bodies' counts. */
  bounce: { ...f32(0), rule: zeroOrMore },
  /** Of two dynamic bodies, the lighter gives way more. */
  mass: { ...f32(1), rule: aboveZero },
  /** A static or kinematic body that only stops what comes down on it. */
  oneWay: bool(false),
  /** While this is set, it falls through all that is one-way. */
  dropThrough: bool(false),
});
