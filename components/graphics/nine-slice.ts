import { defineComponent } from '../../engine/ecs/component.js';
import { color, f32 } from '../../engine/ecs/fields.js';
import { sizeField, textureField } from './fields.js';

export const NineSlice = defineComponent('NineSlice', {
  texture: textureField(),
  width: sizeField(100),
  height: sizeField(100),
  /** The widths of the borders that are not stretched, in pixels. They shrink if the panel is too small for them. */
  left: sizeField(),
  top: sizeField(),
  right: sizeField(),
  bottom: sizeField(),
  anchorX: f32(0.5),
  anchorY: f32(0.5),
  tint: color(0xffffff),
});
