import { createGame, defineScene, ease, Transform, tween } from 'kinora';
import { enterTweens } from '../page/tween-harness.js';

enterTweens(async (trips) => {
  const game = await createGame({ scene: defineScene({}), autoStart: false });
  const { world } = game;
  const entities = trips.map(({ from, to, seconds }) => {
    const entity = world.spawn(Transform(from));
    tween(world, entity, Transform, { loop: true, yoyo: true }).to(to, seconds, ease.quadInOut);
    return entity;
  });
  // Draw once, because a game that has been drawn also stores each step's transforms for interpolation.
  game.render();
  return { step: () => game.step(), positionOf: (index) => world.get(entities[index], Transform) };
});
