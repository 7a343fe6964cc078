import { defineComponent } from '../../engine/ecs/component.js';
import { bool, color, f32 } from '../../engine/ecs/fields.js';
import { textureField } from './fields.js';

export const Sprite = defineComponent('Sprite', {
  texture: textureField(),
  /** The point of the texture that lies at the entity's origin, as a fraction of its size. NaN takes its pivot. */
  anchorX: f32(Number.NaN),
  anchorY: f32(Number.NaN),
  /** Multiplies the texture's colours. */
  tint: color(0xffffff),
  /** Mirrors the picture where it stands. A texture's own pivot is mirrored with it. */
  flipX: bool(false),
  flipY: bool(false),
});
