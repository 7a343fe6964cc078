import { Body, defineScene, ease, Input, type Scene, Sprite, Transform, tween, type World } from 'kinora';
import { library } from '../assets.js';
import { Brick, controls, Paddle, Progress } from '../components.js';
import { BOTTOM, BRICK_HEIGHT, BRICK_WIDTH, LAYERS, LEFT, MIDDLE, PADDLE_Y, RIGHT, TOP } from '../court.js';
import { spawnSky } from '../effects.js';
import { COLORS, LEVELS, marksOf } from '../levels.js';
import { catchGifts } from '../systems/catch-gifts.js';
import { checkRoundEnd } from '../systems/check-round-end.js';
import { handleHits, loseBalls } from '../systems/follow-balls.js';
import { handlePause, showProgress, spawnScoreboard } from '../systems/scoreboard.js';
import { beginRound, serveBall } from '../systems/serve-ball.js';
import { handleMute } from '../systems/speaker.js';
import { steerPaddle } from '../systems/steer-paddle.js';

function spawnWalls(world: World): void {
  // Three strips cost far less to draw than one image that is mostly transparent.
  const strips = [
    [12, 48, 776, 24],
    [12, 72, 20, 528],
    [768, 72, 20, 528],
  ];
  for (const [x, y, width, height] of strips) {
    const texture = world.assets(library).walls.frame({ x: 2 * x, y: 2 * y, width: 2 * width, height: 2 * height });
    world.spawn(Transform({ x, y, z: -1 }), Sprite({ texture, anchorX: 0, anchorY: 0 }));
  }
  world.spawn(Transform({ x: MIDDLE, y: TOP - 10 }), Body({ type: 'static', width: 2 * MIDDLE, height: 20 }));
  for (const x of [LEFT - 10, RIGHT + 10])
    world.spawn(Transform({ x, y: BOTTOM }), Body({ type: 'static', width: 20, height: 2 * BOTTOM }));
}

function spawnBricks(world: World): void {
  const art = world.assets(library);
  for (const { mark, column, row } of marksOf(LEVELS[world.single(Progress).level].plan)) {
    const armoured = !(mark in COLORS);
    const brick = world.spawn(
      Transform({ x: MIDDLE + column * BRICK_WIDTH, y: 140 + row * BRICK_HEIGHT, scaleX: 0, scaleY: 0 }),
      Sprite({ texture: armoured ? art.armour : art.brick, tint: COLORS[mark.toLowerCase()] }),
      Body({ type: 'static', width: BRICK_WIDTH, height: BRICK_HEIGHT }),
      Brick({ hitsLeft: armoured ? 2 : 1 }),
    );
    tween(world, brick, Transform)
      .wait(0.04 * (Math.abs(column) + row))
      .to({ scaleX: 1, scaleY: 1 }, 0.3, ease.backOut);
  }
}

export const play: Scene = defineScene({
  name: 'play',
  assets: library.assets,
  setup(world, { paddle }) {
    spawnSky(world);
    spawnWalls(world);
    world.spawn(
      Transform({ x: MIDDLE, y: PADDLE_Y, z: 1 }),
      Sprite({ texture: paddle }),
      // The paddle is a sensor, because the game decides the ball's new direction instead of a physical bounce.
      Body({ type: 'kinematic', sensor: true, height: 16, layers: LAYERS.paddle }),
      Paddle(),
      Input({ controls }),
    );
    spawnBricks(world);
    spawnScoreboard(world);
    beginRound(world);
  },
  systems: [
    handleHits,
    catchGifts,
    steerPaddle,
    serveBall,
    loseBalls,
    checkRoundEnd,
    handleMute,
    handlePause,
    showProgress,
  ],
});

export function startGame(world: World): void {
  Object.assign(world.single(Progress), { score: 0, lives: 3, level: 0, combo: 0 });
  world.scenes.switch(play);
}
