import { defineComponent, entity, f32, f64, type Interrupt, string, u8, u32 } from 'kinora';

/** Plays one sprite of the effects. */
export const Pad = defineComponent('Pad', { sprite: string(''), index: u8() });
/** The track that sets a bus's volume, with the parts that show it. */
export const Slider = defineComponent('Slider', { bus: string(''), fill: entity(), knob: entity(), mute: entity() });
/** A button that chooses an interrupt rule. */
export const Rule = defineComponent('Rule', { name: string<Interrupt>('none') });
/** Shows one voice of the chime. */
export const Lane = defineComponent('Lane', { voice: entity(), bar: entity(), alarm: entity() });

/** The voices that are playing. A voice's field becomes 0 when the voice ends. */
export const Playing = defineComponent('Playing', {
  music: entity(),
  buzz: entity(),
  rule: string<Interrupt>('late'),
  chimes: u32(),
});
/** The size of screen that the panels are laid out for, and how far the bee may go from the listener. */
export const Layout = defineComponent('Layout', { width: f64(), height: f64(), reachX: f32(1), reachY: f32(1) });
