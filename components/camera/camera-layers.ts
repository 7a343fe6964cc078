import { defineComponent } from '../../engine/ecs/component.js';
import { u32 } from '../../engine/ecs/fields.js';

/** Only cameras whose `sees` has one of these bits show this entity and all below it. */
export const CameraLayers = defineComponent('CameraLayers', { bits: u32(1) });
