import { bool, defineComponent, f32, string, u32 } from '../../core.js';
import { rules, withRule } from '../../plugin.js';

export const Body = defineComponent('Body', {
  /**
   * A dynamic body is stopped and pushed by others. A kinematic body moves only as the game moves it. A static body
   * stays in place.
   */
  type: withRule(string<'dynamic' | 'kinematic' | 'static'>('dynamic'), rules.oneOf('dynamic', 'kinematic', 'static')),
  width: withRule(f32(16), rules.positive),
  height: withRule(f32(16), rules.positive),
  /** A radius above 0 makes the body a circle instead of a box. */
  radius: withRule(f32(0), rules.nonNegative),
  /** The offset from the entity's position to the centre of the shape, in world pixels. */
  offsetX: withRule(f32(0), rules.finite),
  offsetY: withRule(f32(0), rules.finite),
  /** A sensor (a trigger) reports contacts, but it stops nothing and nothing stops it. */
  sensor: bool(false),
  /** Bit flags. Two bodies collide if each is on a layer that is in the other's `mask`. */
  layers: withRule(u32(1), rules.bitMask),
  mask: withRule(u32(0xffffffff), rules.bitMask),
  /** Restitution: the fraction of its speed that a body keeps when it bounces. The higher value of the two bodies is used. */
  bounce: withRule(f32(0), rules.nonNegative),
  /** When two dynamic bodies collide, the lighter one is pushed further. */
  mass: withRule(f32(1), rules.positive),
  /** Makes a static or kinematic body a one-way platform, which stops only what comes down on it. */
  oneWay: bool(false),
  /** While this is true, the body falls through all one-way platforms and tiles. */
  dropThrough: bool(false),
});
