import { readFileSync, writeFileSync } from 'node:fs';
import * as kinora from 'kinora';
import { expect, test } from 'vitest';
import { SIMULATION_VERSION } from '../../../engine/recording/recording.js';
import { wavAddress } from '../../support/files.js';
import { start } from '../../support/headless.js';

const { Body, Transform, Velocity, ease, on, tween } = kinora;
const DOT =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAABHNCSVQICAgIfAhkiAAAAAFzUkdCAK7OHOkAAAANSURBVAiZY/j///9/AAn7A/0I0egeAAAAAElFTkSuQmCC';
const controls = kinora.defineControls({ axes: { push: { positive: ['ArrowRight'], negative: ['ArrowLeft'] } } });
const sparks = kinora.defineParticles({ speed: [20, 90], drag: 1, gravityY: 50 });
const wave = kinora.defineTimeline((timeline) =>
  timeline.child('arm', [Transform()]).tween('arm', Transform, { yoyo: true }).to({ rotation: 2 }, 1, ease.elasticOut),
);
const fileOf = (version) => new URL(`simulation-${version}.json`, import.meta.url);

/** A scene that uses most of the engine. It must never change, or the recording would say nothing about the engine. */
const scene = kinora.defineScene({
  name: 'everything',
  assets: { beep: wavAddress(0.25), dot: `data:image/png;base64,${DOT}` },
  setup(world, { beep, dot }) {
    const atlas = kinora.defineAtlas({ pages: dot, frames: Array(3).fill({ x: 0, y: 0, width: 1, height: 1 }) });
    world.spawn(Transform({ x: 400, y: 500 }), Body({ type: 'static', width: 2000, height: 20 }));
    const lift = world.spawn(Transform({ x: 300, y: 400 }), Body({ type: 'kinematic', oneWay: true, width: 200 }));
    tween(world, lift, Transform, { loop: true, yoyo: true }).by({ x: 80, y: -60 }, 1.3, ease.sineInOut);
    const look = kinora.Shape({ path: kinora.path().circle(0, 0, 30).fill('red') });
    const puck = world.spawn(Transform({ x: 100, y: 100 }), look, kinora.Draggable(), kinora.Input({ controls }));
    world.add(puck, kinora.ParticleEmitter({ style: sparks, texture: dot, rate: 20 }));
    kinora.playTimeline(world, puck, wave);
    const camera = world.spawn(Transform({ x: 400, y: 300 }), kinora.Camera());
    kinora.after(world, 1, () => world.set(camera, kinora.Camera, { follow: lift, lag: 0.2, shake: 5 }));
    kinora.every(world, 0.1, () => {
      const shape = world.random() < 0.5 ? { radius: 9 } : {};
      const ball = world.spawn(
        Transform({ x: world.random(280, 340) }),
        Body({ ...shape, bounce: 0.4 }),
        Velocity({ gravityY: 600 }),
      );
      world.add(ball, kinora.Animation({ atlas }));
      on(world, ball, 'contactbegin', () => kinora.playSound(world, beep, { owner: ball, range: 500, limit: 3 }), {
        once: true,
      });
      kinora.after(world, 3, () => world.despawn(ball));
    });
  },
  systems: [
    (world) => {
      for (const ball of world.query(Velocity))
        world.columns(Velocity).x[ball] += kinora.readInput(world, controls).axis('push');
    },
  ],
});

test('the scene can be recorded for a new simulation version, and is not trivial', async () => {
  const { game } = await start({ scene, record: { hashEvery: 20 } });
  game.input.point(100, 100);
  for (const button of ['Pointer', 'ArrowRight', 'ArrowLeft']) {
    game.input.hold(button);
    game.step(20);
    game.input.point(150, 130);
    game.step(100);
    game.input.release(button);
  }
  const recording = JSON.stringify(game.recording());
  if (process.env.RECORD_SIMULATION) writeFileSync(fileOf(SIMULATION_VERSION), recording);
  expect(game.world.query(Velocity).length).toBeGreaterThan(20);
});

// If this fails, users' recordings would too. Undo the change, or raise SIMULATION_VERSION and run this file with RECORD_SIMULATION=1.
test.each([3, SIMULATION_VERSION])(
  'a recording of simulation version %d still replays to its hashes',
  async (version) => {
    const replay = readFileSync(fileOf(version), 'utf8');
    const { game } = await start({ scene, replay, record: true });
    const warnings = [];
    game.on('warning', (warning) => warnings.push(warning));
    const { ticks, hashes, simulation } = JSON.parse(replay);
    expect([simulation, game.step(ticks), game.world.hash()]).toEqual([version, ticks, hashes.at(-1)[1]]);
    expect([game.recording().simulation, warnings]).toEqual([version, []]);
  },
);

test('the version of a recording decides how its circles collide', async () => {
  const replay = { ...JSON.parse(readFileSync(fileOf(3), 'utf8')), simulation: 4 };
  const { game } = await start({ scene, replay });
  expect(() => game.step(replay.ticks)).toThrow(/diverged/);
});
