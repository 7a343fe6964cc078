import { defineComponent, f32, ref, type Texture, u32 } from 'kinora';

/** Speeds in pixels and radians per second. */
export const Drift = defineComponent('Drift', { speedX: f32(), speedY: f32(), spin: f32() });
/** How many sprites there should be, and what they may look like. */
export const Crowd = defineComponent('Crowd', { size: u32(10000), looks: ref<readonly Texture[]>([]) });
