import { imagePattern, linearGradient, path, radialGradient, Shape, Transform } from 'kinora';
import { blocks } from '../art.js';
import { BLACK, BLUE, GREEN, RED, YELLOW } from '../colors.js';

export default {
  assets: { atlas: blocks('wbr wyg', 4) },
  setup(world, { quarters, atlas }) {
    const add = (shape, tint) => world.spawn(Transform(), Shape({ path: shape, tint }));
    add(
      path()
        .rect(0, 0, 100, 10)
        .fill(linearGradient(0.5, 0, 100.5, 0, ['red', 'blue'])),
    );
    add(
      path()
        .svg('M0 15H100')
        .stroke(
          linearGradient(0, 0, 100, 0, [
            [0.5, 'lime'],
            [0.5, 'yellow'],
          ]),
          { width: 6 },
        ),
    );
    add(
      path()
        .rect(0, 20, 50, 40)
        .fill(radialGradient(20.5, 40.5, 20, ['white', 'blue'])),
    );
    add(
      path()
        .rect(50, 20, 50, 40)
        .fill(imagePattern(quarters, { x: 50, y: 20, repeat: 'repeat-x' })),
    );
    const turned = atlas.frame({ x: 4, y: 0, width: 8, height: 8, turned: true });
    add(path().svg('M0 68H48').stroke(imagePattern(turned), { width: 8 }));
    add(path().rect(60, 70, 20, 20).fill('#ffffff80'), 'yellow');
  },
  probes: [
    [25, 5, [191, 0, 64]],
    [49, 15, GREEN],
    [50, 15, YELLOW],
    [30, 40, [128, 128, 255]],
    [48, 58, BLUE],
    [70, 20, 80, 30, RED],
    [80, 30, 90, 40, YELLOW],
    [50, 41, 100, 60, BLACK],
    [8, 64, 12, 68, RED],
    [12, 64, 16, 68, GREEN],
    [8, 68, 12, 72, BLUE],
    [70, 80, [128, 128, 0]],
  ],
};
