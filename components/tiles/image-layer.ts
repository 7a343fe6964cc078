import { defineComponent } from '../../engine/ecs/component.js';
import { bool, color } from '../../engine/ecs/fields.js';
import { textureField } from '../pictures/fields.js';

export const ImageLayer = defineComponent('ImageLayer', {
  texture: textureField(),
  repeatX: bool(false),
  repeatY: bool(false),
  tint: color(0xffffff),
});
