import { bool, defineComponent, f32, f64, string } from 'kinora';

/** The dot that an ease moves up its rail. */
export const Dot = defineComponent('Dot', { ease: string('') });
/** The bar to scrub, which runs from its origin to the right. */
export const Track = defineComponent('Track', { length: f32() });
/** The size of screen that the chart is laid out for. */
export const Layout = defineComponent('Layout', { width: f64(), height: f64() });
/** The timeline's position, stored here so that it survives a new layout. */
export const Playhead = defineComponent('Playhead', { seconds: f64(), playing: bool(true) });
