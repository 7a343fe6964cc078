import { Dissolve, ease, tween, Wipe } from 'kinora';
import { menu, slider, swatch, toggle } from '../controls.js';
import { defineDemo } from '../demo.js';

export const dissolve = defineDemo({
  title: 'Dissolve',
  summary: 'Burns holes with glowing rims, until nothing is left.',
  controls: {
    target: menu('balloon', 'camera'),
    amount: slider(0.25, 0, 1),
    size: slider(28, 2, 120),
    edge: slider(0.1, 0, 0.4),
    edgeColor: swatch('#ffb347'),
    seed: slider(0, 0, 20),
    animate: toggle(true),
  },
  show(world, { target }, values) {
    world.add(target, Dissolve(values));
  },
  animate(world, { target }) {
    tween(world, target, Dissolve, { loop: true, yoyo: true }).to({ amount: 0.8 }, 2, ease.sineInOut);
  },
});

export const wipe = defineDemo({
  title: 'Wipe',
  summary: 'Reveals one entity, or changes the scene when it is on the camera. The angle steers a line.',
  controls: {
    target: menu('camera', 'balloon'),
    shape: menu('circle', 'line'),
    amount: slider(0.2, 0, 1),
    angle: slider(0.5, -3.14, 3.14),
    softness: slider(0.05, 0, 1),
    animate: toggle(true),
  },
  show(world, { target }, values) {
    world.add(target, Wipe(values));
  },
  animate(world, { target }) {
    tween(world, target, Wipe, { loop: true, yoyo: true }).to({ amount: 0.85 }, 1.6, ease.cubicInOut);
  },
});
