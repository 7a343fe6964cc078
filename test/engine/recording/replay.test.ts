import fc from 'fast-check';
import {
  defineComponent,
  defineControls,
  defineSave,
  defineScene,
  f32,
  Input,
  readInput,
  readSave,
  Transform,
  u32,
} from 'kinora';
import { describe, expect, test } from 'vitest';
import { pngDataUrl } from '../../support/files.js';
import { start } from '../../support/headless.js';
import { runs } from '../../support/properties.js';

const controls = defineControls({
  actions: { go: ['Space'], leave: ['KeyL'], read: ['KeyR'], crash: ['KeyC'] },
  axes: { lean: { stick: 'GamepadLeftX' } },
});
const Tally = defineComponent('Tally', { sum: f32(), gain: f32(1) });
const Best = defineSave('test', 'best', { score: u32() });
const loaded = defineScene({ name: 'loaded', assets: { image: { src: pngDataUrl(4, 4), type: 'image' } } });

/** `fault` is a tick in which the scene behaves differently. */
const sceneOf = (fault = -1) =>
  defineScene({
    name: 'tally',
    setup: (world) => world.spawn(Transform({ x: world.viewport.width }), Input({ controls })),
    systems: [
      function count(world) {
        const [input, tally] = [readInput(world, controls), world.single(Tally)];
        tally.sum += tally.gain * (world.random() * Number(input.held('go')) + input.axis('lean') + input.pointerX);
        if (input.pressed('read')) tally.sum += readSave(world, Best).score;
        if (input.pressed('leave')) world.scenes.switch(loaded);
        if (input.pressed('crash')) throw new Error('crashed');
        if (world.tick === fault) tally.sum += 1000;
      },
    ],
  });
const scene = sceneOf();

async function record(options = {}) {
  const { game } = await start({ scene, seed: 9, width: 320, record: { hashEvery: 10 }, ...options });
  game.step(3);
  game.input.hold('Space');
  game.step(32);
  return game;
}

async function replayed(replay, options = {}) {
  const { game } = await start({ scene, replay: JSON.stringify(replay), ...options });
  while (game.replaying) {
    game.step();
    await game.ready();
  }
  return game;
}

test('a recording holds the seed, the input by tick and periodic hashes', async () => {
  const game = await record();
  const recording = game.recording();
  expect(recording).toMatchObject({
    format: 'kinora-recording',
    version: 1,
    scene: 'tally',
    seed: 9,
    width: 320,
    ticks: 35,
  });
  expect(recording.inputs).toEqual([[4, 'button', 'Space', true]]);
  expect(recording.hashes.map(([tick]) => tick)).toEqual([0, 10, 20, 30, 35]);
  expect(recording.hashes.at(-1)[1]).toBe(game.world.hash());
});

test('a replay takes its seed, size and step rate from the recording, and recording it gives the same recording', async () => {
  const game = await record({ stepRate: 30 });
  const again = await replayed(game.recording(), { seed: 1, width: 100, record: { hashEvery: 10 } });
  expect([again.world.hash(), again.seed, again.world.stepRate]).toEqual([game.world.hash(), 9, 30]);
  expect(again.recording()).toEqual(game.recording());
});

test('recording changes no hash', async () => {
  expect((await record()).world.hash()).toBe((await record({ record: false })).world.hash());
});

test('any mix of input, edits, saves and rewinds replays to the same hash', async () => {
  const move = fc.oneof(
    fc.tuple(fc.constantFrom('hold', 'release', 'press'), fc.constantFrom('Space', 'KeyR')),
    fc.tuple(
      fc.constantFrom('step', 'step', 'point', 'lean', 'send', 'edit', 'mark', 'rewind'),
      fc.integer({ min: 1, max: 9 }),
    ),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(move, { maxLength: 40, size: 'max' }), async (moves) => {
      const storage = new Map([[Best.key, '{"format":1,"values":{"score":50}}']]);
      const { game, world } = await start({ scene, storage, record: { hashEvery: 4 }, capacity: 16 });
      const marks = [];
      const gain = (value) => ({ type: 'set', component: 'Tally', values: { gain: value } });
      game.step();
      const actions = {
        step: (count) => game.step(count),
        point: (x) => game.input.point(x / 7, 0),
        lean: (value) => game.input.send({ type: 'stick', name: 'GamepadLeftX', value: value / 9 }),
        send: (value) => game.input.send(gain(value)),
        edit: (value) => game.edit(gain(value)),
        mark: () => game.step() && marks.push(world.snapshot()),
        rewind: () => marks.length > 0 && world.restore(marks.pop()),
      };
      for (const [name, value] of moves) (actions[name] ?? game.input[name].bind(game.input))(value);
      const again = await replayed(game.recording(), { capacity: 16 });
      // An edit after the last step belongs to the next.
      for (const each of [game, again]) [each.input.clear(), each.step()];
      expect(again.world.hash()).toBe(world.hash());
    }),
    runs(150),
  );
});

test('a rewind that is undone before the next step loses nothing', async () => {
  const game = await record();
  const early = game.world.snapshot();
  game.input.release('Space');
  game.step(20);
  const [late, whole] = [game.world.snapshot(), game.recording()];
  game.world.restore(early);
  expect(game.recording().ticks).toBe(35);
  game.world.restore(late);
  expect(game.recording()).toEqual(whole);
});

test('a replay goes through a scene that has to load, and may end while it does', async () => {
  const game = await record();
  game.input.press('KeyL');
  game.step();
  const whileLoading = game.recording();
  await game.ready();
  expect((await replayed(whileLoading)).world.hash()).toBe(game.world.hash());
  const damaged = { ...game.recording(), hashes: [[36, '0123456789abcdef']] };
  await expect(replayed(damaged)).rejects.toThrow('diverged from its recording at tick 36');
});

describe('when a replay diverges from its recording', () => {
  test.each([
    [14, 10, /at tick 20: its hash is \w{16}, expected \w{16}\. The hashes last matched at tick 10/],
    [14, 1, /at tick 15: .* last matched at tick 14/],
    [33, 10, /at tick 35: .* last matched at tick 30/],
  ])('in step %i, with a hash every %i, the error names the tick', async (fault, hashEvery, message) => {
    const recording = (await record({ record: { hashEvery } })).recording();
    await expect(replayed(recording, { scene: sceneOf(fault) })).rejects.toThrow(message);
  });

  test('before its first step, the error says so', async () => {
    const other = defineScene({ name: 'other' });
    await expect(replayed((await record()).recording(), { scene: other })).rejects.toThrow(
      /tick 0.*scene or its setup/,
    );
  });

  test('under another simulation version it still plays, and warns once that the checks are off', async () => {
    const replay = { ...(await record()).recording(), simulation: 999 };
    const { game } = await start({ scene: sceneOf(14), replay });
    const warnings = [];
    game.on('warning', (message) => warnings.push(message));
    expect(game.step(35)).toBe(35);
    expect(warnings).toEqual([expect.stringMatching(/simulation version 999.*hash checks off/)]);
  });
});

test('the recording of a crash ends with the step that threw', async () => {
  const game = await record();
  game.input.press('KeyC');
  expect(() => game.step()).toThrow('crashed');
  expect(game.recording().ticks).toBe(36);
  await expect(replayed(game.recording())).rejects.toThrow('crashed');
});

test('live input is ignored until a replay ends, and then the recorded buttons are released', async () => {
  const recorded = await record();
  const { game, world } = await start({ scene, replay: recorded.recording() });
  game.step(20);
  game.input.press('KeyC');
  game.step(15);
  expect([game.replaying, world.hash(), readInput(world, controls).held('go')]).toEqual([
    false,
    recorded.world.hash(),
    true,
  ]);
  game.start();
  await expect.poll(() => readInput(world, controls).held('go')).toBe(false);
});

test('a game that was not asked to record says so', async () => {
  const { game } = await start();
  expect(() => game.recording()).toThrow('was not created with the option "record"');
});

describe('an input that sets a component', () => {
  test('reaches an entity or a singleton at the next step', async () => {
    const game = await record();
    game.input.send({ type: 'set', component: 'Transform', entity: 1, values: { y: 5, visible: false } });
    game.input.send({ type: 'set', component: 'Tally', values: { gain: 3 } });
    expect(game.world.single(Tally).gain).toBe(1);
    game.step();
    expect([game.world.single(Tally).gain, game.world.get(1, Transform)]).toMatchObject([3, { y: 5, visible: false }]);
  });

  test.each([
    ['Nothing', { gain: 2 }, /"Nothing" is waiting: the world has not used/],
    ['Tally', { gain: 2, loss: 1 }, /skipped: .*loss/],
    ['Tally', { gain: 2, sum: 'much' }, /skipped: .*much/],
  ])('is skipped entirely, with a warning, if it is invalid: %s %j', async (component, values, message) => {
    const game = await record();
    const warnings = [];
    game.on('warning', (text) => warnings.push(text));
    game.input.send({ type: 'set', component, values });
    game.step();
    expect([game.world.single(Tally).gain, warnings]).toEqual([1, [expect.stringMatching(message)]]);
  });

  test('gives NaN and infinity as strings, also in a replay', async () => {
    const game = await record();
    const nonFinite = { y: 'NaN', z: '-Infinity' };
    game.input.send({ type: 'set', component: 'Transform', entity: 1, values: { alpha: 0.5 }, nonFinite });
    nonFinite.y = 'Infinity';
    game.step();
    const replay = await start({ scene, replay: JSON.parse(JSON.stringify(game.recording())) });
    replay.game.step(game.world.tick);
    for (const { world } of [game, replay])
      expect(world.get(1, Transform)).toMatchObject({ alpha: 0.5, y: NaN, z: -Infinity });
    expect(() => game.input.send({ type: 'set', component: 'Tally', values: {}, nonFinite: { gain: '1' } })).toThrow(
      '"NaN", "Infinity" and "-Infinity"',
    );
  });

  test('must survive JSON', async () => {
    const game = await record();
    expect(() => game.input.send({ type: 'set', component: 'Tally', values: { gain: NaN } })).toThrow('finite numbers');
  });
});
