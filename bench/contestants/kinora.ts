import { createGame, defineComponent, defineScene, f32, Sprite, Transform, type World } from 'kinora';
import { BACKGROUND, HEIGHT, WIDTH } from '../page/field.js';
import { enter } from '../page/harness.js';

const Drift = defineComponent('Drift', { speedX: f32(), speedY: f32(), spin: f32() });

function drift(world: World): void {
  const { x, y, rotation } = world.columns(Transform);
  const { speedX, speedY, spin } = world.columns(Drift);
  for (const entity of world.query(Transform, Drift)) {
    x[entity] += speedX[entity];
    y[entity] += speedY[entity];
    rotation[entity] += spin[entity];
    if (x[entity] < 0 || x[entity] > WIDTH) speedX[entity] = -speedX[entity];
    if (y[entity] < 0 || y[entity] > HEIGHT) speedY[entity] = -speedY[entity];
  }
}

enter(async ({ image, movers }, variant) => {
  const scene = defineScene({
    assets: { disc: { src: image.toDataURL(), type: 'image' } },
    setup(world, { disc }) {
      for (const { x, y, rotation, ...speeds } of movers) {
        world.spawn(Transform({ x, y, rotation }), Sprite({ texture: disc }), Drift(speeds));
      }
    },
    systems: [drift],
  });
  const game = await createGame({
    scene,
    width: WIDTH,
    height: HEIGHT,
    background: BACKGROUND,
    renderer: variant as 'canvas2d' | 'webgl',
    autoStart: false,
  });
  // From here on each frame falls just short of a step, so it pays for smoothing as a running game does.
  game.advance(0.9999 / 60);
  return { canvas: game.canvas, frame: () => game.advance(1 / 60), path: () => game.stats.path };
});
