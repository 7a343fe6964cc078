import { defineComponent } from '../../engine/ecs/component.js';
import { f32 } from '../../engine/ecs/fields.js';
import { sizeField, textureField } from '../graphics/fields.js';

export const Displacement = defineComponent('kinora.Displacement', {
  /** The displacement map, which repeats. Red shifts along x and green along y. A level of 128 shifts nothing. */
  texture: textureField(),
  /** The greatest shift along each axis, in local pixels. */
  x: f32(8),
  y: f32(8),
  /** The position of the map, in local pixels. Change it to make the distortion flow. */
  offsetX: f32(0),
  offsetY: f32(0),
  /** The scale of the map. */
  scale: sizeField(1),
});
