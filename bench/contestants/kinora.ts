import {
  Animation,
  createGame,
  defineAtlas,
  defineComponent,
  defineScene,
  entityAt,
  f32,
  path,
  Shape,
  Sprite,
  Text,
  Transform,
  type World,
} from 'kinora';
import { BACKGROUND, frameOf, HEIGHT, PANEL, SIZE, STAR_OUTLINE, STRIP, starOf, WIDTH } from '../page/field.js';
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

function spawnScoreboard(world: World): void {
  const { x, y, width, height, color } = PANEL;
  world.spawn(
    Transform(),
    Shape({ path: path().rect(x, y, width, height, 10).fill(color).stroke('gold', { width: 2 }) }),
  );
  for (const left of [690, 730, 770]) {
    world.spawn(Transform({ x: left, y: 32 }), Shape({ path: path().star(0, 0, 16).fill('gold').stroke('black') }));
  }
  world.spawn(Transform({ x: x + 12, y: y + height / 2 }), Text({ font: 'bold 22px sans-serif', baseline: 'middle' }));
}

function showScore(world: World): void {
  world.set(world.query(Text)[0], Text, { text: `Score ${world.tick}` });
}

enter(async ({ workload, image, movers }, variant) => {
  const scene = defineScene({
    assets: { disc: { src: image.toDataURL(), type: 'image' } },
    setup(world, { disc }) {
      const atlas = defineAtlas({ pages: disc, grid: { width: SIZE, height: SIZE }, rate: 60 / STRIP.steps });
      for (const { index, x, y, rotation, ...speeds } of movers) {
        const { points, fill } = starOf(index);
        const star = () => Shape({ path: path().polygon(points).fill(fill).stroke(STAR_OUTLINE, { join: 'round' }) });
        const entity = world.spawn(
          Transform({ x, y, rotation }),
          workload === 'shapes' ? star() : Sprite({ texture: disc }),
          Drift(speeds),
        );
        if (workload === 'animated')
          world.add(entity, Animation({ atlas, frame: frameOf(index, 0), ticks: index % STRIP.steps }));
      }
      if (workload === 'labelled') spawnScoreboard(world);
    },
    systems: workload === 'labelled' ? [drift, showScore] : [drift],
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
  return {
    canvas: game.canvas,
    frame: () => game.advance(1 / 60),
    pick: (x, y) => entityAt(game.world, x, y) - 1,
    path: () => game.stats.path,
  };
});
