import { build } from 'esbuild';
import {
  Body,
  bodiesInBox,
  bodiesInCircle,
  contactsOf,
  defineComponent,
  f32,
  raycast,
  Transform,
  Velocity,
} from 'kinora';
import { describe, expect, test, vi } from 'vitest';
import { FALLING, near, startBodies } from '../../support/bodies.js';
import { fromRoot } from '../../support/files.js';

/** Starts a game whose one system runs the functions in `jobs`, one in each step. */
async function startWithJobs() {
  const jobs = [];
  return { jobs, ...(await startBodies({ systems: [() => jobs.shift()?.()] })) };
}

describe('after a restore', () => {
  test('a kinematic body is not swept from where an abandoned run left it', async () => {
    const { game, world, jobs, mover, positionOf } = await startWithJobs();
    const pusher = world.spawn(Transform({ x: 500 }));
    const beforeBodies = world.snapshot();
    const play = () => {
      let body;
      // The plugin starts in the middle of this step.
      jobs.push(() => {
        world.add(pusher, Body({ type: 'kinematic' }));
        body = mover(100, 0);
      });
      game.step();
      return [positionOf(body), world.hash()];
    };
    const first = play();
    world.teleport(pusher, 0, 0);
    game.step();
    world.restore(beforeBodies);
    expect(play()).toEqual(first);
    expect(first[0]).toEqual([100, 0]);
  });

  test('queries find the restored bodies, between steps and in a system', async () => {
    const { game, world, jobs, wall } = await startWithJobs();
    const look = () => [0, 100].map((x) => bodiesInCircle(world, { x, y: 0, radius: 5 }));
    const lookInStep = () => {
      let found;
      jobs.push(() => (found = look()));
      game.step();
      return found;
    };
    const empty = world.snapshot();
    const body = wall(-5, -5, 10, 10);
    const atOrigin = world.snapshot();
    world.teleport(body, 100, 0);
    for (const find of [look, lookInStep]) {
      world.teleport(body, 100, 0);
      expect(find()).toEqual([[], [body]]);
      world.restore(empty);
      expect(find()).toEqual([[], []]);
      world.restore(atOrigin);
      expect(find()).toEqual([[body], []]);
    }
  });
});

test('queries and contactsOf change no later step, before there are bodies or after', async () => {
  const runs = [];
  for (const reads of [false, true]) {
    const { game, world, jobs, mover, wall } = await startWithJobs();
    const platform = world.spawn(Transform({ y: 20 }));
    jobs.push(undefined, () => {
      world.add(platform, Body({ type: 'kinematic', width: 100 }), Velocity({ x: 60 }));
      wall(20, -50, 5, 50);
      mover(0, 0, {}, FALLING);
    });
    const hashes = [];
    for (let step = 0; step < 30; step++) {
      if (reads) {
        raycast(world, { x: -50, y: 0, toX: 50, toY: 0 });
        bodiesInBox(world, { x: -50, y: -50, width: 100, height: 100 });
        Array.from(contactsOf(world, Body));
      }
      game.step();
      hashes.push(world.hash());
    }
    expect([...contactsOf(world, platform)]).not.toEqual([]);
    runs.push(hashes);
  }
  expect(runs[1]).toEqual(runs[0]);
});

test('a game that uses only Velocity may have its own component named Body', async () => {
  const { game, world, positionOf } = await startBodies();
  const OwnBody = defineComponent('Body', { weight: f32(1) });
  const entity = world.spawn(Transform(), Velocity({ x: 60 }), OwnBody());
  game.step(10);
  expect(positionOf(entity)).toEqual(near(10, 0));
});

describe('the Colliders overlay', () => {
  function draw(world, overrides = {}) {
    const canvas = {
      includes: () => true,
      positionOf: (entity) => world.get(entity, Transform),
      rectangle: vi.fn(() => true),
      circle: vi.fn(() => true),
      ...overrides,
    };
    for (const overlay of world.inspector.overlays) if (overlay.label === 'Colliders') overlay.draw(canvas);
    return canvas;
  }

  test('outlines the bodies and sensors that the camera includes', async () => {
    const { world, mover } = await startBodies();
    mover(100, 50, { width: 20, height: 10, offsetX: 3, offsetY: -4 });
    mover(10, 20, { radius: 7, offsetY: 1, sensor: true });
    const excluded = mover(0, 0);
    const { rectangle, circle } = draw(world, { includes: (entity) => entity !== excluded });
    expect(rectangle.mock.calls).toEqual([[93, 41, 20, 10, '#5ff2a8']]);
    expect(circle.mock.calls).toEqual([[10, 21, 7, '#ff8ad8']]);
  });

  test('goes on with the sensors when the canvas takes no more bodies', async () => {
    const { world, mover } = await startBodies();
    for (const sensor of [false, false, true, true]) mover(0, 0, { sensor });
    const { rectangle } = draw(world, { rectangle: vi.fn((...call) => call[4] === '#ff8ad8') });
    expect(rectangle.mock.calls.map((call) => call[4])).toEqual(['#5ff2a8', '#ff8ad8', '#ff8ad8']);
  });
});

test.each([
  ['Velocity', ['integrate-velocities.ts', 'velocity-plugin.ts', 'velocity.ts']],
  ['provideSolidGrids', ['solid-grid-providers.ts']],
])('a game that imports only %s bundles no body code', async (name, files) => {
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from './index.ts';`, resolveDir: fromRoot('.') },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const bundled = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([path, { bytesInOutput }]) => path.includes('plugins/arcade/') && bytesInOutput > 0)
    .map(([path]) => path.split('plugins/arcade/')[1]);
  expect(bundled.sort()).toEqual(files);
});
