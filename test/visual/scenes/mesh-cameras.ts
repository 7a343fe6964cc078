import { Cache, Camera, ColorAdjust, gridGeometry, Mesh, Trail, Transform } from 'kinora';
import { BLACK, BLUE, GREEN, RED, WHITE, YELLOW } from '../colors.js';

// Two trails run along y = -10 and y = 10, from x = 990 to x = 1010, over a mesh that is larger than any view.
export default {
  background: 0,
  pixelArt: true,
  setup(world, { quarters }) {
    const geometry = gridGeometry({ width: 200, height: 200, columns: 5, rows: 5 });
    world.spawn(Transform({ x: 1000 }), Mesh({ geometry, texture: quarters }));
    const trail = Trail({ width: 4, endWidth: 4, endTint: 'white', lifetime: 1 });
    world.spawn(Transform({ x: 988, y: -10, rotation: 1, scaleX: 3 }), trail);
    const group = world.spawn(Transform({ x: 1000, y: 5, scaleX: 2 }), Cache());
    world.setParent(world.spawn(Transform({ x: -6, y: 5 }), trail), group);
    const view = (viewX, viewY, more, ...rest) =>
      world.spawn(Transform({ x: 1000 }), Camera({ viewX, viewY, viewWidth: 0.4, viewHeight: 0.4, ...more }), ...rest);
    view(0.05, 0.05);
    view(0.55, 0.05, { zoom: 1.5 });
    view(0.05, 0.55, {}, ColorAdjust({ brightness: 0.5 }));
  },
  systems: [
    (world) => {
      for (const entity of world.query(Trail)) world.columns(Transform).x[entity] += world.parent(entity) ? 1 : 2;
    },
  ],
  after: (game) => game.step(11),
  probes: [
    [0, 0, 100, 5, BLACK],
    [0, 0, 5, 100, BLACK],
    [45, 0, 55, 100, BLACK],
    [45, 45, 100, 100, BLACK],
    [5, 5, 25, 13, RED],
    [25, 17, 45, 25, GREEN],
    [5, 25, 15, 45, BLUE],
    [35, 25, 45, 45, YELLOW],
    [15, 13, 35, 17, WHITE],
    [15, 33, 35, 37, WHITE],
    [55, 5, 60, 25, RED],
    [60, 7, 90, 13, WHITE],
    // The group's raster is resampled at this zoom.
    [61, 38, 89, 42, WHITE],
    [5, 55, 15, 75, [128, 0, 0]],
    [15, 63, 35, 67, [128, 128, 128]],
    [15, 83, 35, 87, [128, 128, 128]],
  ],
};
