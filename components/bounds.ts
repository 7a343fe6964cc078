import { defineComponent } from '../engine/ecs/component.js';
import { f32 } from '../engine/ecs/fields.js';
import { sizeField } from './graphics/fields.js';

/**
 * Sets explicit bounds, in local pixels. `boundsOf` uses them instead of measuring the entity and its descendants. They
 * do not affect picking.
 */
export const Bounds = defineComponent('Bounds', {
  x: f32(0),
  y: f32(0),
  width: sizeField(),
  height: sizeField(),
});
