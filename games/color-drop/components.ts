import { defineComponent, f32, u8, u32 } from 'kinora';

/** `kind` is an index into `KINDS`. */
export const Block = defineComponent('Block', { kind: u8(), homeX: f32(), homeY: f32() });
export const Slot = defineComponent('Slot', { kind: u8() });
export const Tally = defineComponent('Tally', { matches: u8(), mistakes: u32() });
export const Confetti = defineComponent('Confetti', { speedX: f32(), speedY: f32(), spin: f32() });
