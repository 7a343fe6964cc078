import { bool, defineComponent, f32, string, u32 } from '../../core.js';
import { rules, withRule } from '../../plugin.js';

export const Body = defineComponent('Body', {
  /** A dynamic body is stopped and pushed. A kinematic one goes where it is sent, and a static one stays. */
  type: withRule(string<'dynamic' | 'kinematic' | 'static'>('dynamic'), rules.oneOf('dynamic', 'kinematic', 'static')),
  width: withRule(f32(16), rules.positive),
  height: withRule(f32(16), rules.positive),
  /** Above 0, it is a circle and not a box. */
  radius: withRule(f32(0), rules.nonNegative),
  /** From the entity's place to the middle of the shape. */
  offsetX: withRule(f32(0), rules.finite),
  offsetY: withRule(f32(0), rules.finite),
  /** It has contacts, but neither stops anything nor is stopped. */
  sensor: bool(false),
  /** As bits. Two bodies meet if each is on a layer that is in the other's mask. */
  layers: withRule(u32(1), rules.bitMask),
  mask: withRule(u32(0xffffffff), rules.bitMask),
  /** The share of its speed that comes back from a hit. The higher of the two bodies' counts. */
  bounce: withRule(f32(0), rules.nonNegative),
  /** Of two dynamic bodies, the lighter gives way more. */
  mass: withRule(f32(1), rules.positive),
  /** A static or kinematic body that only stops what comes down on it. */
  oneWay: bool(false),
  /** While this is set, it falls through all that is one-way. */
  dropThrough: bool(false),
});
