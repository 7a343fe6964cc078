import { defineComponent, f32, f64, string } from 'kinora';

/** What the page asks for: a demo, by its title, and the values of its controls as JSON. */
export const Choice = defineComponent('Choice', { demo: string('Glow'), settings: string('{}') });
/** The choice that the scene was built for, as JSON, and the scenery's clock. Both outlive a restart of the scene. */
export const Showing = defineComponent('Showing', { choice: string(), seconds: f64() });
/** Swings around (x, y) in a figure of eight. `speed` is in radians per second. */
export const Sway = defineComponent('Sway', {
  x: f32(),
  y: f32(),
  reachX: f32(),
  reachY: f32(),
  tilt: f32(),
  speed: f32(0.5),
  phase: f32(),
});
/** Floats up from `y` and fades out, again and again. `speed` is in flights per second. */
export const Rise = defineComponent('Rise', { y: f32(), height: f32(), speed: f32(), phase: f32() });
/** Marks the content of the scroll view. */
export const Rows = defineComponent('Rows');
/** Marks the test charts of the mipmap demo. */
export const Chart = defineComponent('Chart');
