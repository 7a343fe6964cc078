import { defineComponent } from '../../engine/ecs/component.js';
import { bits } from '../../engine/ecs/fields.js';

/**
 * Limits which cameras draw an entity and its descendants: a camera's `sees` mask must share a bit with `bits`. It has
 * no effect on `ScreenFixed` entities.
 */
export const CameraLayers = defineComponent('CameraLayers', { bits: bits(1) });
