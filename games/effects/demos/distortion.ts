import { Blur, Displacement, Pixelate, tween } from 'kinora';
import { menu, slider, toggle } from '../controls.js';
import { defineDemo } from '../demo.js';

export const blur = defineDemo({
  title: 'Blur',
  summary: 'A Gaussian blur, with its own strength along each axis.',
  controls: { target: menu('camera', 'balloon'), x: slider(6, 0, 30), y: slider(6, 0, 30) },
  show(world, { target }, values) {
    world.add(target, Blur(values));
  },
});

export const pixelate = defineDemo({
  title: 'Pixelate',
  summary: 'Shows squares of one colour each.',
  controls: { target: menu('camera', 'balloon'), size: slider(8, 1, 40) },
  show(world, { target }, values) {
    world.add(target, Pixelate(values));
  },
});

export const displacement = defineDemo({
  title: 'Displacement',
  summary: 'A map shifts each pixel. Scroll the map for water or heat haze.',
  controls: {
    target: menu('camera', 'balloon'),
    x: slider(6, 0, 20),
    y: slider(3, 0, 15),
    scale: slider(2.5, 0.5, 6),
    animate: toggle(true),
  },
  show(world, { target, assets }, values) {
    world.add(target, Displacement({ texture: assets.ripples, ...values }));
  },
  animate(world, { target }, values) {
    tween(world, target, Displacement, { loop: true }).to({ offsetY: -64 * values.scale }, 3);
  },
});
