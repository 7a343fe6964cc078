import { bool, defineComponent, f32, u8 } from 'kinora';

/** `kind` is an index into `KINDS`. */
export const Butterfly = defineComponent('Butterfly', { kind: u8(), descending: bool() });
export const Pollen = defineComponent('Pollen', { speedX: f32(), speedY: f32() });
/** The parent of everything that is drawn. Its origin is the middle of the screen's bottom edge. */
export const Stage = defineComponent('Stage', { dancing: bool() });
