import { defineComponent } from '../../engine/ecs/component.js';
import { bool, color, f32 } from '../../engine/ecs/fields.js';
import { textureField } from './fields.js';

export const Sprite = defineComponent('Sprite', {
  /** The image to draw. An `Animation` on the same entity overwrites it. */
  texture: textureField(),
  /**
   * The point of the texture that is placed at the entity's origin, as a fraction of the texture's size. NaN uses the
   * texture's own pivot.
   */
  anchorX: f32(Number.NaN),
  anchorY: f32(Number.NaN),
  /** Multiplies the texture's colours. */
  tint: color(0xffffff),
  /** Flips the image in place. The texture's own pivot is flipped with it. */
  flipX: bool(false),
  flipY: bool(false),
});
