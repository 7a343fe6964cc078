// A camera moves around the middle of a map.
import { Camera, createGame, defineScene, spawnMap, Transform, type World } from 'kinora';
import { enter } from '../page/harness.js';
import { drawPlainly, LAYERS, PERIOD, paintSheet, wandered, writeMap } from '../page/scrolling-map.js';
import { distance } from '../page/verify.js';
import { BACKGROUND, HEIGHT, SIZE, WIDTH } from '../page/workload.js';

enter(async ({ movers: { length: side } }, variant) => {
  const [sheet, middle] = [paintSheet(), Math.floor(side / 2 / PERIOD) * PERIOD * SIZE];
  const wander = (world: World): void => {
    const { x, y } = world.columns(Transform);
    const [camera] = world.query(Camera);
    x[camera] = middle + wandered(world.tick + 1, 3);
    y[camera] = middle + wandered(world.tick + 1, 2);
  };
  const scene = defineScene({
    assets: { map: { src: writeMap(side, sheet), type: 'tileMap' } },
    setup(world, { map }) {
      spawnMap(world, map);
      world.spawn(Camera());
    },
    systems: [wander],
  });
  const renderer = variant as 'canvas2d' | 'webgl';
  const game = await createGame({
    scene,
    width: WIDTH,
    height: HEIGHT,
    background: BACKGROUND,
    renderer,
    autoStart: false,
  });
  game.advance(0.9999 / 60);
  return {
    canvas: game.canvas,
    frame: () => game.advance(1 / 60),
    path: () => game.stats.path,
    compare: (drawn) => ({
      right: distance(drawn, drawPlainly(sheet, middle, game.world.tick)),
      wrong: Math.min(
        distance(drawn, drawPlainly(sheet, middle, game.world.tick - 1)),
        distance(drawn, drawPlainly(sheet, middle, game.world.tick, { layers: LAYERS.slice(0, 1) })),
      ),
    }),
  };
});
