import { clamp, hypot, type PixelPlace, type Pixels, shaderFilter, sin, tween } from 'kinora';
import { slider, toggle } from '../controls.js';
import { defineDemo } from '../demo.js';

const Shockwave = shaderFilter({
  uniforms: { radius: 0, width: 0, strength: 0 },
  glsl: `
    vec4 shade(vec2 uv) {
      vec2 away = (uv - 0.5) * contentSize;
      float ring = clamp((length(away) - radius) / width, -1.0, 1.0);
      vec2 shift = strength * sin(3.1416 * ring) * away / max(length(away), 1.0);
      return image(clamp(uv + shift / contentSize, texelSize, 1.0 - texelSize));
    }`,
  apply: shockwaveWithoutWebgl,
}).toComponent('Shockwave');

export const shader = defineDemo({
  title: 'Custom shader',
  summary: 'Your own GLSL, on both renderers. Its uniforms become the fields of a component, so they can be tweened.',
  controls: {
    radius: slider(40, 0, 500),
    width: slider(60, 10, 150),
    strength: slider(16, -40, 40),
    animate: toggle(true),
  },
  show(world, { camera }, values) {
    world.add(camera, Shockwave(values));
  },
  animate(world, { camera }) {
    tween(world, camera, Shockwave, { loop: true }).to({ radius: 560 }, 2);
  },
});

/** The same effect on the CPU, for Node's screenshots and for browsers without WebGL. */
function shockwaveWithoutWebgl(
  { data, width, height }: Pixels,
  { scaleX }: PixelPlace,
  wave: { radius: number; width: number; strength: number },
): void {
  const result = new Uint32Array(data.buffer, data.byteOffset, width * height);
  const original = result.slice();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const distance = Math.max(1, hypot(x - width / 2, y - height / 2) / scaleX);
      const ring = (distance - wave.radius) / wave.width;
      if (Math.abs(ring) >= 1) continue;
      const shift = (wave.strength * sin(Math.PI * ring)) / distance;
      const fromX = clamp(Math.round(x + shift * (x - width / 2)), 0, width - 1);
      const fromY = clamp(Math.round(y + shift * (y - height / 2)), 0, height - 1);
      result[y * width + x] = original[fromY * width + fromX];
    }
  }
}
