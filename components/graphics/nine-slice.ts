import { defineComponent } from '../../engine/ecs/component.js';
import { color, f32 } from '../../engine/ecs/fields.js';
import { sizeField, textureField } from './fields.js';

export const NineSlice = defineComponent('NineSlice', {
  texture: textureField(),
  width: sizeField(100),
  height: sizeField(100),
  /** The borders that are not stretched. They shrink if there is not room for them. */
  left: sizeField(),
  top: sizeField(),
  right: sizeField(),
  bottom: sizeField(),
  anchorX: f32(0.5),
  anchorY: f32(0.5),
  tint: color(0xffffff),
});
