import { defineComponent } from '../../engine/ecs/component.js';
import { color } from '../../engine/ecs/fields.js';
import { sizeField } from '../graphics/fields.js';

export const Outline = defineComponent('kinora.Outline', {
  color: color(0xffffff),
  /** In local pixels. It is limited to 64 device pixels. */
  width: sizeField(2),
});
