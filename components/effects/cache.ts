import { defineComponent } from '../../engine/ecs/component.js';

export const Cache = defineComponent('Cache');
