// The smallest possible game, with no option set. The benchmark measures the size of the scripts that it fetches.
import { createGame, defineScene, Sprite, Transform } from 'kinora';

const scene = defineScene({
  assets: { ball: 'ball.png' },
  setup(world, { ball }) {
    world.spawn(Transform({ x: 400, y: 300 }), Sprite({ texture: ball }));
  },
});

Object.assign(window, { game: await createGame({ scene }) });
