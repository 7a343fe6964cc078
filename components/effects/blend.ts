import { BLEND_MODES, type BlendMode } from '../../engine/drawing/blend.js';
import { defineComponent } from '../../engine/ecs/component.js';
import { choice } from '../../engine/ecs/fields.js';

export const Blend = defineComponent('Blend', {
  mode: choice<BlendMode>(...BLEND_MODES),
});
