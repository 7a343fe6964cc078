import { path, Shape, Transform } from 'kinora';
import { BLACK, BLUE, CYAN, GREEN, MAGENTA, RED, WHITE, YELLOW } from '../colors.js';

export default {
  setup(world) {
    const shapes = [
      path().rect(2, 2, 30, 30, [12, 0, 0, 0]).fill('red'),
      path().circle(50, 17, 14).fill('lime').stroke('white', { width: 2 }),
      path().ellipse(83, 17, 15, 6).fill('blue'),
      path().star(17, 52, 16).fill('yellow'),
      path().regularPolygon(50, 52, 16, 4).fill('cyan'),
      path()
        .moveTo(83, 50)
        .arc(83, 50, 15, 0, Math.PI / 2)
        .fill('magenta'),
      path().moveTo(2, 98).quadraticCurveTo(17, 50, 32, 98).fill('red'),
      path().svg('M36 72h28v26h-28zm8 8v10h12v-10z').fill('lime'),
      path().rect(68, 70, 28, 28).rect(76, 78, 12, 12).fill('blue', 'evenodd'),
    ];
    for (const shape of shapes) world.spawn(Transform(), Shape({ path: shape }));
  },
  probes: [
    [3, 3, BLACK],
    [14, 2, 32, 32, RED],
    [50, 17, GREEN],
    [50, 3, WHITE],
    [70, 17, BLUE],
    [83, 8, BLACK],
    [17, 44, YELLOW],
    [17, 64, BLACK],
    [50, 39, CYAN],
    [40, 42, BLACK],
    [88, 55, MAGENTA],
    [78, 55, BLACK],
    [17, 76, RED],
    [17, 72, BLACK],
    [38, 74, GREEN],
    [44, 80, 56, 90, BLACK],
    [70, 72, BLUE],
    [76, 78, 88, 90, BLACK],
  ],
};
