import { defineComponent } from '../../engine/ecs/component.js';
import { bits, bool, color, entity, f32, withRule } from '../../engine/ecs/fields.js';
import { aboveZero, aNumberFrom, zeroOrMore } from '../../engine/rules.js';

const amount = (usual: number) => withRule(f32(usual), zeroOrMore);
const share = (usual: number) => withRule(f32(usual), aNumberFrom(0, 1));

export const Camera = defineComponent('Camera', {
  /** 2 shows everything twice as large. */
  zoom: withRule(f32(1), aboveZero),
  /** It keeps this entity, plus the offset, in the middle. */
  follow: entity(),
  offsetX: f32(0),
  offsetY: f32(0),
  /** It stands still while that point is inside a box of this size about its middle, in the world's pixels. */
  deadZoneWidth: amount(0),
  deadZoneHeight: amount(0),
  /** The seconds in which it makes up half of the way. */
  lag: amount(0),
  /** It shows nothing beyond these edges of the world. */
  left: f32(-Infinity),
  top: f32(-Infinity),
  right: f32(Infinity),
  bottom: f32(Infinity),
  /** The part of the screen that it fills, in fractions of that. */
  viewX: share(0),
  viewY: share(0),
  viewWidth: share(1),
  viewHeight: share(1),
  /** Drawn behind what it shows. */
  background: color('transparent'),
  /** It leaves out each entity that has `CameraLayers` with none of these bits. */
  sees: bits(0xffffffff),
  /** The furthest that it shakes, in the screen's pixels, and how many of those that loses in a second. */
  shake: amount(0),
  shakeDecay: amount(0),
  /** At 1, its part of the screen is all `fadeColor`. */
  fade: f32(0),
  fadeColor: color('black'),
  /** Set it to false to have it jump to what it follows, with no lag. */
  settled: bool(false),
  /** These are kept up to date: how far the shake has it off its place. */
  shakeX: f32(0),
  shakeY: f32(0),
});
