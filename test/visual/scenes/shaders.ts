import { Filters, Sprite, shaderFilter, Transform } from 'kinora';
import { BLACK, BLUE, GREEN, RED, WHITE, YELLOW } from '../colors.js';

/** Red grows to the right, and green downwards. In Node, `apply` draws the same. */
const ramp = shaderFilter({
  uniforms: { blue: 0.2 },
  glsl: 'vec4 shade(vec2 uv) { return vec4(uv, blue, 1) * image(uv).a; }',
  apply({ data, width }, { x, y, scaleX, scaleY, bounds }, { blue }) {
    for (let pixel = 0; pixel < data.length / 4; pixel++) {
      data[4 * pixel] = (255 * (x + ((pixel % width) + 0.5) / scaleX - bounds.x)) / bounds.width;
      data[4 * pixel + 1] = (255 * (y + (Math.floor(pixel / width) + 0.5) / scaleY - bounds.y)) / bounds.height;
      data[4 * pixel + 2] = 255 * blue;
    }
  },
});

const Drop = shaderFilter({
  uniforms: { distance: 0 },
  padding: ({ distance }) => distance,
  glsl: 'vec4 shade(vec2 uv) { return image(uv - vec2(0, distance) / contentSize); }',
  apply({ data, width }, { scaleY }, { distance }) {
    data.copyWithin(4 * width * distance * scaleY, 0);
  },
}).toComponent('Drop');

export default {
  setup(world, { white, quarters }) {
    world.spawn(Transform({ x: 20, y: 20 }), Sprite({ texture: white }), Filters({ list: [ramp] }));
    const filters = Filters({ list: [ramp.with({ blue: 1 })] });
    world.spawn(Transform({ x: 70, y: 30, scaleX: 2, scaleY: 2 }), Sprite({ texture: white }), filters);
    world.spawn(Transform({ x: 20, y: 70 }), Sprite({ texture: quarters }), Drop({ distance: 8 }));
    world.spawn(Transform({ x: 70, y: 80 }), Sprite({ texture: white }), Drop());
  },
  probes: [
    // The centre of the pixel (14, 25) is 4.5 px and 15.5 px into a square of 20 px.
    [14, 25, [57, 198, 51]],
    [79, 19, [188, 61, 255]],
    [8, 8, 32, 10, BLACK],
    [10, 60, 30, 68, BLACK],
    [10, 68, 20, 78, RED],
    [20, 68, 30, 78, GREEN],
    [10, 78, 20, 88, BLUE],
    [20, 78, 30, 88, YELLOW],
    [60, 70, 80, 90, WHITE],
  ],
};
