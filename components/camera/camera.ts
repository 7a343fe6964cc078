import { defineComponent } from '../../engine/ecs/component.js';
import { bits, bool, color, entity, f32, withRule } from '../../engine/ecs/fields.js';
import { aboveZero, aNumberFrom, zeroOrMore } from '../../engine/rules.js';

const nonNegative = (initial: number) => withRule(f32(initial), zeroOrMore);
const fraction = (initial: number) => withRule(f32(initial), aNumberFrom(0, 1));

export const Camera = defineComponent('Camera', {
  /** 2 shows everything twice as large. */
  zoom: withRule(f32(1), aboveZero),
  /**
   * The entity to keep centred, plus the offset. While it is set, following moves the camera's `Transform`. Without it,
   * the offset, the dead zone and `lag` have no effect.
   */
  follow: entity(),
  offsetX: f32(0),
  offsetY: f32(0),
  /** The camera does not move while its target is inside a centred box of this size, in world pixels. */
  deadZoneWidth: nonNegative(0),
  deadZoneHeight: nonNegative(0),
  /** Half-life of the follow smoothing, in seconds. With 0, the camera follows without delay. */
  lag: nonNegative(0),
  /** World bounds, in pixels. The camera is moved so that its view stays inside them, even while it follows. */
  left: f32(-Infinity),
  top: f32(-Infinity),
  right: f32(Infinity),
  bottom: f32(Infinity),
  /** The camera's viewport, as fractions of the screen size. */
  viewX: fraction(0),
  viewY: fraction(0),
  viewWidth: fraction(1),
  viewHeight: fraction(1),
  /** The colour that fills the viewport before the scene is drawn. */
  background: color('transparent'),
  /** A layer mask. The camera skips every entity whose `CameraLayers` shares no bit with it. */
  sees: bits(0xffffffff),
  /** The amplitude of the screen shake, in screen pixels. */
  shake: nonNegative(0),
  /** How much `shake` falls per second. It is reset to 0 whenever `shake` is 0, so set the two together. */
  shakeDecay: nonNegative(0),
  /** Opacity of `fadeColor` over the viewport, from 0 to 1. */
  fade: f32(0),
  fadeColor: color('black'),
  /** Set this to false to make the camera jump to its target once, ignoring `lag` and the dead zone. */
  settled: bool(false),
  /** The current shake offset, in screen pixels. The engine writes it in every step. */
  shakeX: f32(0),
  shakeY: f32(0),
});
