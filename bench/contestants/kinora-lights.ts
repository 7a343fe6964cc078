import { Camera, createGame, defineScene, Light, Lighting, spawnMap, Transform, type World } from 'kinora';
import { enter } from '../page/harness.js';
import {
  AMBIENT,
  cameraX,
  cameraY,
  colorOf,
  compareLit,
  lightX,
  lightY,
  RADIUS,
  SCREEN,
  SIDE,
} from '../page/lit-map.js';
import { paintSheet, writeMap } from '../page/scrolling-map.js';
import { BACKGROUND } from '../page/workload.js';

/** The curve of a `Light` whose `falloff` is 0. */
const falloff = (distance: number): number => (1 - distance ** 2) ** 2;

function move(world: World): void {
  const { x, y } = world.columns(Transform);
  const steps = world.tick + 1;
  const [camera] = world.query(Camera);
  x[camera] = cameraX(steps);
  y[camera] = cameraY(steps);
  let index = 0;
  for (const light of world.query(Light)) {
    x[light] = lightX(index, steps);
    y[light] = lightY(index++, steps);
  }
}

enter(async ({ movers }, variant) => {
  const sheet = paintSheet();
  const lights = variant === 'unlit' ? 0 : movers.length;
  const scene = defineScene({
    assets: { map: { src: writeMap(SIDE, sheet), type: 'tileMap' } },
    setup(world, { map }) {
      spawnMap(world, map);
      const camera = world.spawn(Camera());
      if (lights > 0)
        world.add(camera, Lighting({ ambient: AMBIENT, ...(variant === 'per pixel' && { texelSize: 1 }) }));
      for (let index = 0; index < lights; index++)
        world.spawn(Transform(), Light({ color: colorOf(index), radius: RADIUS, falloff: 0 }));
    },
    systems: [move],
  });
  const renderer = variant === 'webgl' ? 'webgl' : 'canvas2d';
  const game = await createGame({ scene, ...SCREEN, background: BACKGROUND, renderer, autoStart: false });
  game.advance(0.9999 / 60);
  return {
    canvas: game.canvas,
    frame: () => game.advance(1 / 60),
    path: () => game.stats.path,
    compare: (drawn) => compareLit(drawn, sheet, { steps: game.world.tick, lights }, falloff),
  };
});
