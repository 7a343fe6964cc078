import { Blend, ColorAdjust, Mask, path, Shape, Sprite, Transform } from 'kinora';
import { BLUE, GREEN, RED, WHITE, YELLOW } from '../colors.js';

export default {
  background: 'blue',
  setup(world, { white }) {
    const add = (parent, ...values) => {
      const entity = world.spawn(...values);
      world.setParent(entity, parent);
      return entity;
    };
    const clip = (parent, ...rectangle) => add(parent, Shape({ path: path().rect(...rectangle) }), Mask());
    const flood = (parent, tint, ...more) =>
      add(parent, Transform({ scaleX: 20, scaleY: 20 }), Sprite({ texture: white, tint }), ...more);
    const view = (position, tint, ...more) => {
      const entity = add(0, Transform(position), ...more);
      flood(entity, tint);
      clip(entity, 0, 0, 20, 20);
      return entity;
    };
    const outer = view({ x: 5, y: 5 }, 'red');
    const inner = add(outer, Transform({ x: 11, y: 11 }));
    flood(inner, 'lime');
    clip(inner, 0, 0, 30, 5);
    add(outer, Transform({ x: -5 }), Shape({ path: path().rect(0, 0, 8, 8).fill('white') }));
    clip(view({ x: 35, y: 5 }, 'white'), 10, 10, 30, 30);
    view({ x: 85, y: 5, rotation: Math.PI / 2, scaleX: 0.5 }, 'white');
    flood(view({ x: 5, y: 35, alpha: 0.5 }, 'lime'), 'red');
    view({ x: 35, y: 35 }, 'white', ColorAdjust({ brightness: 0.5 }));
    // A blend mode inside a masked entity blends only with that entity's content, and not with the blue background.
    const isolated = add(0, Transform({ x: 65, y: 35 }));
    flood(isolated, 'red', Blend({ mode: 'add' }));
    clip(isolated, 0, 0, 20, 20);
    clip(view({ x: 5, y: 65 }, 'white'), 25, 0, 5, 5);
    add(0, Transform({ x: 75, y: 75 }), Sprite({ texture: white, tint: 'yellow' }));
  },
  probes: [
    [8, 5, 25, 16, RED],
    [16, 16, 25, 21, GREEN],
    [5, 21, 25, 25, RED],
    [5, 5, 8, 13, WHITE],
    [0, 0, 5, 100, BLUE],
    [25, 0, 35, 100, BLUE],
    [0, 25, 100, 35, BLUE],
    [45, 15, 55, 25, WHITE],
    [35, 5, 55, 15, BLUE],
    [65, 5, 85, 15, WHITE],
    [55, 15, 100, 25, BLUE],
    [5, 35, 25, 55, [128, 0, 127]],
    [35, 35, 55, 55, [128, 128, 128]],
    [65, 35, 85, 55, RED],
    [0, 55, 65, 100, BLUE],
    [65, 65, 85, 85, YELLOW],
  ],
};
