import { Blend, ColorAdjust, ColorLookup, SolidFill, tween } from 'kinora';
import { menu, slider, swatch, toggle } from '../controls.js';
import { defineDemo } from '../demo.js';

export const colorAdjust = defineDemo({
  title: 'Colour adjust',
  summary: 'Brightness, contrast, saturation and hue, in one pass.',
  controls: {
    target: menu('camera', 'balloon'),
    brightness: slider(1.1, 0, 2),
    contrast: slider(1.1, 0, 2),
    saturation: slider(1.2, 0, 3),
    hue: slider(-1.2, -3.14, 3.14),
  },
  show(world, { target }, values) {
    world.add(target, ColorAdjust(values));
  },
});

export const colorLookup = defineDemo({
  title: 'Colour look-up',
  summary: 'Grades every colour through a look-up table (LUT) that you make in an image editor.',
  controls: { target: menu('camera', 'balloon'), texture: menu('teal', 'sepia', 'thermal'), amount: slider(1, 0, 1) },
  show(world, { target, assets }, values) {
    world.add(target, ColorLookup({ texture: assets[values.texture], amount: values.amount }));
  },
});

export const blend = defineDemo({
  title: 'Blend modes',
  summary: 'Every CSS blend mode, and additive blending.',
  controls: {
    mode: menu(
      ...(['add', 'normal', 'multiply', 'screen', 'overlay', 'darken', 'lighten', 'color-dodge'] as const),
      ...(['color-burn', 'hard-light', 'soft-light', 'difference', 'exclusion'] as const),
      ...(['hue', 'saturation', 'color', 'luminosity'] as const),
    ),
  },
  show(world, { balloon }, values) {
    world.add(balloon, Blend(values));
  },
});

export const hitFlash = defineDemo({
  title: 'Hit flash',
  summary: 'A solid fill can make a sprite lighter. It costs as much as a tint, and breaks no batch.',
  controls: { color: swatch('#ffffff'), amount: slider(1, 0, 1), animate: toggle(true) },
  show(world, { balloon }, values) {
    world.add(balloon, SolidFill(values));
  },
  animate(world, { balloon }) {
    tween(world, balloon, SolidFill, { loop: true }).to({ amount: 0 }, 0.35).wait(0.8);
  },
});
