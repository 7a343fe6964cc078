import { defineComponent } from '../../engine/ecs/component.js';
import { color } from '../../engine/ecs/fields.js';
import { pathField } from './path-field.js';

export const Shape = defineComponent('Shape', {
  path: pathField(),
  /** Multiplies the path's colours, so one white path can be drawn in any colour. */
  tint: color(0xffffff),
});
