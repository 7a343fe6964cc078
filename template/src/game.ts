import {
  Body,
  burstParticles,
  clamp,
  contactsOf,
  defineComponent,
  defineControls,
  defineSave,
  defineScene,
  type Entity,
  ease,
  every,
  f32,
  Input,
  Name,
  ParticleEmitter,
  playSound,
  readInput,
  readSave,
  Shape,
  Text,
  Transform,
  tween,
  u32,
  Velocity,
  type World,
  writeSave,
} from 'kinora';
import * as art from './art.js';

// Components are a game's data. Keep all state in them, so the game can be replayed, rewound and tested.
export const Player = defineComponent('Player', { speed: f32(480) });
export const Falling = defineComponent('Falling', { spin: f32(0) });
export const Rock = defineComponent('Rock');
export const Scoreboard = defineComponent('Scoreboard');
export const Round = defineComponent('Round', { score: u32(0), lives: u32(3) });

const Records = defineSave('my-game', 'records', { best: u32(0) });

const controls = defineControls({
  actions: { again: ['Space', 'Enter', 'Pointer', 'GamepadA'] },
  axes: { move: { negative: ['ArrowLeft', 'KeyA'], positive: ['ArrowRight', 'KeyD'], stick: 'GamepadLeftX' } },
});

export function drop(world: World, kind: 'star' | 'rock', x: number): void {
  const thing = world.spawn(
    Transform({ x, y: -30 }),
    Shape({ path: kind === 'rock' ? art.rock : art.star }),
    Body({ radius: 16, sensor: true }),
    Velocity({ y: 180 + 6 * world.single(Round).score }),
    Falling({ spin: world.random(-3, 3) }),
  );
  if (kind === 'rock') world.add(thing, Rock());
}

function write(world: World, text: string, y: number, size: number, color = 'white'): Entity {
  return world.spawn(Transform({ x: 400, y, z: 2 }), Text({ text, font: art.font(size), color, align: 'center' }));
}

// Systems are the game's rules. They run 60 times a second, in the order that their scene lists them.
function steer(world: World, dt: number): void {
  const input = readInput(world, controls);
  const { x, rotation } = world.columns(Transform);
  const { speed } = world.columns(Player);
  for (const player of world.query(Player)) {
    const goal = input.pointerMoved ? input.pointerX : x[player] + input.axis('move') * speed[player] * dt;
    const lean = clamp((goal - x[player]) / 30, -0.3, 0.3);
    rotation[player] += (lean - rotation[player]) * 0.2;
    x[player] = clamp(goal, 50, 750);
  }
}

function tumble(world: World, dt: number): void {
  const { y, rotation } = world.columns(Transform);
  const { spin } = world.columns(Falling);
  for (const thing of world.query(Falling)) {
    rotation[thing] += spin[thing] * dt;
    if (y[thing] > 640) world.despawn(thing);
  }
}

function collect(world: World): void {
  const assets = world.assets(play);
  const round = world.single(Round);
  for (const { entity: player, other } of contactsOf(world, Player)) {
    const isRock = world.has(other, Rock);
    const { x, y } = world.get(other, Transform);
    burstParticles(world, art.sparks, { texture: assets.spark, x, y, count: 18, tint: isRock ? '#ff7a6b' : 'white' });
    playSound(world, isRock ? assets.crash : assets.catch);
    tween(world, player, Transform, { replace: true })
      .set({ scaleX: 1.25, scaleY: 0.7 })
      .to({ scaleX: 1, scaleY: 1 }, 0.5, ease.elasticOut);
    world.despawn(other);
    if (!isRock) round.score += 1;
    else if (round.lives > 0) round.lives -= 1;
  }
  if (round.lives === 0) world.scenes.push(over);
}

function showScore(world: World): void {
  const { score, lives } = world.single(Round);
  for (const label of world.query(Scoreboard)) world.set(label, Text, { text: `★ ${score}    ♥ ${lives}` });
}

export const play = defineScene({
  name: 'play',
  assets: { spark: 'spark.svg', catch: 'catch.wav', crash: 'crash.wav' },
  setup(world, assets) {
    Object.assign(world.single(Round), { score: 0, lives: 3 });
    world.spawn(Transform(), Shape({ path: art.night }));
    world.spawn(
      Transform({ x: 400, y: 210 }),
      ParticleEmitter({ style: art.twinkles, texture: assets.spark, rate: 15 }),
    );
    world.spawn(
      Name({ name: 'player' }),
      Transform({ x: 400, y: 530, z: 1 }),
      Shape({ path: art.saucer }),
      Body({ type: 'kinematic', width: 84, height: 30 }),
      Input({ controls }),
      Player(),
    );
    world.spawn(Transform({ x: 24, y: 20, z: 2 }), Text({ font: art.font(28), color: '#ffd75e' }), Scoreboard());
    const hint = write(world, 'Catch the stars. Dodge the rocks.\nSteer with ← → or the pointer.', 250, 26);
    tween(world, hint, Transform).wait(3).to({ alpha: 0 }, 1);
    every(world, 0.6, (world) => drop(world, world.random() < 0.35 ? 'rock' : 'star', world.random(50, 750)));
  },
  systems: [steer, tumble, collect, showScore],
});

function playAgain(world: World): void {
  if (readInput(world, controls).pressed('again')) world.scenes.switch(play);
}

const over = defineScene({
  name: 'over',
  setup(world) {
    const { score } = world.single(Round);
    const best = Math.max(score, readSave(world, Records).best);
    writeSave(world, Records, { best });
    world.spawn(Transform(), Shape({ path: art.dimmer }), Input({ controls }));
    write(world, `★ ${score}`, 190, 80, '#ffd75e');
    write(world, `Your best is ${best}`, 300, 26);
    write(world, 'Press Space or tap to play again', 370, 20, '#c3c6f0');
  },
  systems: [playAgain],
});
