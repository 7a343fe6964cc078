import { Body, createGame, defineScene, Transform, Velocity } from 'kinora';
import { BODY_SIZE, enterBodies } from '../page/body-harness.js';

enterBodies(async ({ shape, side, bodies }) => {
  const game = await createGame({ scene: defineScene({}), autoStart: false });
  const { world } = game;
  for (const along of [-8, side + 8]) {
    world.spawn(Transform({ x: along, y: side / 2 }), Body({ type: 'static', height: side + 32 }));
    world.spawn(Transform({ x: side / 2, y: along }), Body({ type: 'static', width: side + 32 }));
  }
  const size = shape === 'box' ? { width: BODY_SIZE, height: BODY_SIZE } : { radius: BODY_SIZE / 2 };
  const body = Body({ ...size, bounce: 1 });
  const entities = bodies.map(({ x, y, speedX, speedY }) =>
    world.spawn(Transform({ x, y }), body, Velocity({ x: speedX, y: speedY })),
  );
  // Draw once, because a game that has been drawn also stores each step's transforms for interpolation.
  game.render();
  return { step: () => game.step(), positionOf: (index) => world.get(entities[index], Transform) };
});
