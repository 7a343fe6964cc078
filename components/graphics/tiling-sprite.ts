import { defineComponent } from '../../engine/ecs/component.js';
import { color, f32, withRule } from '../../engine/ecs/fields.js';
import { aboveZero } from '../../engine/rules.js';
import { sizeField, textureField } from './fields.js';

export const TilingSprite = defineComponent('TilingSprite', {
  texture: textureField(),
  width: sizeField(100),
  height: sizeField(100),
  /** The pattern's offset from the top left corner, in pixels. Change it to scroll the pattern. */
  offsetX: f32(0),
  offsetY: f32(0),
  tileScaleX: withRule(f32(1), aboveZero),
  tileScaleY: withRule(f32(1), aboveZero),
  anchorX: f32(0.5),
  anchorY: f32(0.5),
  tint: color(0xffffff),
});
