// The gallery's Swarm as it is played, with its HUD, weapons and particles, in the wave that is shown at a zoom of 1.
// There are only three changes: foes are topped up to the count, the sub cannot be hurt, and it gains no levels.
import {
  Camera,
  createGame,
  type Entity,
  Sprite,
  type Texture,
  Transform,
  viewOf,
  type World,
  worldToScreen,
} from 'kinora';
import { Foe, Gear, Run, Sub, subOf } from '../../games/swarm/components.js';
import { cameraOf } from '../../games/swarm/effects.js';
import { spawnFoe } from '../../games/swarm/foes.js';
import { play } from '../../games/swarm/scenes/play.js';
import { WAVES } from '../../games/swarm/waves.js';
import { createContext } from '../page/bare-canvas.js';
import { enter } from '../page/harness.js';
import { copyPixels, distance } from '../page/verify.js';
import { HEIGHT, WIDTH } from '../page/workload.js';

function foesInView(world: World): Entity[] {
  const { x, y } = world.columns(Transform);
  const view = viewOf(world);
  return world
    .query(Foe)
    .filter(
      (foe) => x[foe] > view.x && x[foe] < view.x + view.width && y[foe] > view.y && y[foe] < view.y + view.height,
    );
}

function keepUp(world: World, count: number, seconds: number): void {
  const view = viewOf(world);
  for (let seen = foesInView(world).length; seen < count; seen++)
    spawnFoe(world, 'mite', view.x + world.random(0, view.width), view.y + world.random(0, view.height));
  world.set(subOf(world), Sub, { shield: 1 });
  world.set(subOf(world), Run, { pearls: 0, seconds });
}

function drawPlainly(world: World, foes: readonly Entity[], turns = true): Uint8ClampedArray {
  const context = createContext();
  Object.assign(context, { fillStyle: '#081428' }).fillRect(0, 0, WIDTH, HEIGHT);
  for (const foe of foes) {
    const { x, y, rotation } = world.get(foe, Transform);
    const { source, region, width, height } = world.get(foe, Sprite).texture as Texture;
    const seen = worldToScreen(world, x, y);
    context.setTransform(1, 0, 0, 1, seen.x, seen.y);
    if (turns) context.rotate(rotation);
    context.drawImage(
      source.image as ImageBitmap,
      region.x,
      region.y,
      region.width,
      region.height,
      -width / 2,
      -height / 2,
      width,
      height,
    );
  }
  return copyPixels(context.canvas);
}

enter(async ({ movers: { length: count } }, variant) => {
  const renderer = variant as 'canvas2d' | 'webgl';
  const game = await createGame({ scene: play, width: WIDTH, height: HEIGHT, renderer, autoStart: false });
  const { world } = game;
  const wave = WAVES.findIndex(({ zoom }) => zoom === 1);
  world.set(subOf(world), Run, { wave: wave + 1, level: 99 });
  world.set(subOf(world), Gear, { volley: 3, rapid: 3, lance: 3, drones: 3, sonar: 3, mines: 3 });
  world.set(cameraOf(world), Camera, { zoom: 1 });
  const frame = (): void => {
    keepUp(world, count, WAVES[wave].at);
    game.advance(1 / 60);
  };
  game.advance(0.9999 / 60);
  // Run until the crowd has closed in and reached its highest density.
  for (let step = 0; step < 240; step++) {
    keepUp(world, count, WAVES[wave].at);
    game.step();
  }
  return {
    canvas: game.canvas,
    frame,
    path: () => game.stats.path,
    compare(drawn) {
      if (world.scenes.current !== play || world.get(subOf(world), Run).kills === 0)
        throw new Error('Swarm was not being played');
      if (game.stats.quads < count) throw new Error(`Swarm drew only ${game.stats.quads} things`);
      const foes = world.children(0).filter((entity) => world.has(entity, Foe));
      const wrongs = [drawPlainly(world, foes.slice(foes.length / 2)), drawPlainly(world, foes, false)];
      return {
        right: distance(drawn, drawPlainly(world, foes)),
        wrong: Math.min(...wrongs.map((wrong) => distance(drawn, wrong))),
      };
    },
  };
});
