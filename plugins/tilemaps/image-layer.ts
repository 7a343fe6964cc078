import { textureField } from '../../components/graphics/fields.js';
import { defineComponent } from '../../engine/ecs/component.js';
import { bool, color } from '../../engine/ecs/fields.js';

export const ImageLayer = defineComponent('ImageLayer', {
  texture: textureField(),
  repeatX: bool(false),
  repeatY: bool(false),
  tint: color(0xffffff),
});
