import { Bloom, Glow, Outline, Shadow, Vignette } from 'kinora';
import { menu, slider, swatch } from '../controls.js';
import { defineDemo } from '../demo.js';

export const glow = defineDemo({
  title: 'Glow',
  summary: 'A soft halo behind an entity and its children. Every field can be tweened.',
  controls: { color: swatch('#ffc46b'), radius: slider(36, 0, 80), strength: slider(1.8, 0, 5) },
  show(world, { balloon }, values) {
    world.add(balloon, Glow(values));
  },
});

export const outline = defineDemo({
  title: 'Outline',
  summary: 'Traces the opaque pixels, to mark what is selected or can be picked up.',
  controls: { color: swatch('#ffffff'), width: slider(4, 0, 16) },
  show(world, { balloon }, values) {
    world.add(balloon, Outline(values));
  },
});

export const shadow = defineDemo({
  title: 'Shadow',
  summary: 'A drop shadow, as in CSS. It is rendered once, and reused while the entity moves.',
  controls: {
    color: swatch('#090a24'),
    offsetX: slider(-22, -60, 60),
    offsetY: slider(18, -60, 60),
    blur: slider(16, 0, 60),
  },
  show(world, { balloon }, values) {
    world.add(balloon, Shadow(values));
  },
});

export const bloom = defineDemo({
  title: 'Bloom',
  summary: 'Bright pixels spill their light. On a camera, a filter acts on the whole view.',
  controls: {
    target: menu('camera', 'balloon'),
    threshold: slider(0.8, 0, 1),
    radius: slider(50, 0, 100),
    strength: slider(0.55, 0, 3),
  },
  show(world, { target }, values) {
    world.add(target, Bloom(values));
  },
});

export const vignette = defineDemo({
  title: 'Vignette',
  summary: 'Fades the edges of the view. Make it red and tween it when the player is hurt.',
  controls: {
    color: swatch('#05020f'),
    strength: slider(1, 0, 1),
    radius: slider(0.3, 0, 1),
    softness: slider(0.6, 0, 1),
  },
  show(world, { camera }, values) {
    world.add(camera, Vignette(values));
  },
});
