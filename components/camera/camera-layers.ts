import { defineComponent } from '../../engine/ecs/component.js';
import { bits } from '../../engine/ecs/fields.js';

/** Only cameras whose `sees` has one of these bits show this entity and all below it. */
export const CameraLayers = defineComponent('CameraLayers', { bits: bits(1) });
