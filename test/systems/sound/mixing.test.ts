import fc from 'fast-check';
import {
  Audio,
  busOf,
  Camera,
  defineScene,
  fadeSound,
  on,
  playSound,
  readSound,
  SoundBus,
  SoundListener,
  stopSound,
  stopSounds,
  Transform,
  tween,
} from 'kinora';
import { expect, test } from 'vitest';
import { wavAddress } from '../../support/files.js';
import { start } from '../../support/headless.js';
import { runs } from '../../support/properties.js';
import { logSounds } from '../../support/sounds.js';

test.each([
  ['none', 3],
  ['any', 0],
  ['early', 1],
  ['late', 2],
])('at its limit, the rule %s ends voice %i', async (interrupt, loser) => {
  const assets = { shot: { src: wavAddress(1), limit: 3, interrupt }, other: wavAddress(2) };
  const { game, world, shot, other } = await start({ scene: defineScene({ assets }) });
  const interruptions = [];
  on(world, 0, 'soundinterrupt', (_, { target, detail }) => interruptions.push([target, detail.by]));
  const voices = [0.4, 0.1, 0.7].map((position) => playSound(world, shot, { position }));
  const bystanders = [playSound(world, other), playSound(world, shot, { delay: 5 })];
  game.step();
  voices.push(playSound(world, shot));
  game.step();
  expect(interruptions).toEqual([[voices[loser], interrupt === 'none' ? 0 : voices[3]]]);
  expect([...voices, ...bystanders].filter((voice) => !world.isAlive(voice))).toEqual([voices[loser]]);
});

test('a limit is applied when a delay is over, and a voice that ends in that step has freed its slot', async () => {
  const { game, world, beep } = await start();
  const log = logSounds(world);
  const [first, early, timely] = [0, 58 / 60, 59 / 60].map((delay) => playSound(world, beep, { limit: 1, delay }));
  game.step(60);
  expect(log).toEqual([`1 start ${first}`, `59 interrupt ${early}`, `60 end ${first}`, `60 start ${timely}`]);
});

test('a listener that stops everything in the middle of an interruption does no harm', async () => {
  const { game, world, beep } = await start();
  const log = logSounds(world, ['start']);
  on(world, 0, 'soundinterrupt', (own) => stopSounds(own));
  for (const limit of [2, 2, 1]) playSound(world, beep, { limit, interrupt: 'any' });
  game.step();
  expect([log.length, world.query(Audio).length]).toEqual([2, 0]);
});

test('a bus and the master scale, mute, pause and stop their own voices', async () => {
  const { game, world, beep } = await start();
  const voices = ['music', 'effects', 'master'].map((bus) => playSound(world, beep, { bus, volume: 0.5, loop: true }));
  const read = (field) => voices.map((voice) => readSound(world, voice)[field]);
  const set = (name, changes) => world.set(busOf(world, name), SoundBus, changes);
  set('music', { volume: 0.5 });
  set('master', { volume: 0.5 });
  expect(read('gain')).toEqual([0.125, 0.25, 0.25]);
  set('effects', { muted: true });
  set('music', { paused: true });
  game.step(30);
  expect([read('gain'), read('state')]).toEqual([
    [0.125, 0, 0.25],
    ['paused', 'playing', 'playing'],
  ]);
  set('master', { paused: true });
  game.step(10);
  expect(voices.map((voice) => world.get(voice, Audio).position.toFixed(3))).toEqual(['0.000', '0.500', '0.500']);
  stopSounds(world, 'effects');
  expect(read('state')).toEqual(['paused', 'ended', 'paused']);
  stopSounds(world);
  expect(world.query(Audio)).toHaveLength(0);
});

test("a change of a bus's volume halfway through a fade scales it, and the fade still ends", async () => {
  const { game, world, beep } = await start();
  const voice = playSound(world, beep, { loop: true });
  fadeSound(world, voice, 0, 1);
  game.step(30);
  world.set(busOf(world, 'effects'), SoundBus, { volume: 0.5 });
  expect(readSound(world, voice).gain).toBeCloseTo(0.25);
  game.step(30);
  expect(readSound(world, voice).gain).toBe(0);
});

test('a bus can be tweened, and keeps its settings from scene to scene', async () => {
  const { game, world, beep } = await start();
  tween(world, busOf(world, 'music'), SoundBus).to({ volume: 0.25 }, 0.5);
  game.step(30);
  world.scenes.restart();
  game.step();
  expect(readSound(world, playSound(world, beep, { bus: 'music' })).gain).toBe(0.25);
});

test("a voice is heard from its owner's position, relative to the listener or else to the centre of the view", async () => {
  const { game, world, beep } = await start({ width: 800, height: 600 });
  const [arm, hand] = [world.spawn(Transform({ x: 700, y: 300, rotation: Math.PI / 2 })), world.spawn(Transform())];
  world.setParent(hand, arm);
  const voice = playSound(world, beep, { owner: hand, range: 1000, loop: true });
  const heard = (gain, pan) => ({ gain: expect.closeTo(gain, 5), pan: expect.closeTo(pan, 5) });
  expect(readSound(world, voice)).toMatchObject(heard(0.7, 0.75));
  world.set(hand, Transform, { x: 400 });
  game.step();
  expect(readSound(world, voice)).toMatchObject(heard(0.5, 0.75));
  const ear = world.spawn(Transform({ x: 750, y: 700 }), SoundListener({ panDistance: 100 }));
  expect(readSound(world, voice)).toMatchObject(heard(0.95, -0.5));
  world.set(ear, Transform, { x: 5000 });
  expect(readSound(world, voice)).toMatchObject(heard(0, -1));
  expect(readSound(world, playSound(world, beep, { x: 5025, range: Infinity }))).toMatchObject(heard(1, 0.25));
  expect(readSound(world, playSound(world, beep, { owner: hand }))).toMatchObject(heard(1, 0));
});

test('with a camera and no listener, a voice is heard from the middle of the view', async () => {
  const { world, beep } = await start({ width: 800 });
  world.spawn(Transform({ x: 5000 }), Camera());
  const voice = playSound(world, beep, { x: 5200, y: 0, range: 1000 });
  expect(readSound(world, voice)).toMatchObject({ gain: expect.closeTo(0.8), pan: 0.5 });
});

test('invalid values in a column never reach the audio output', async () => {
  const { game, world, beep } = await start();
  for (const field of ['volume', 'pan', 'rate', 'position', 'offset', 'duration', 'fade', 'delay', 'x', 'range']) {
    for (const value of [Number.NaN, -5, Infinity]) {
      const voice = playSound(world, beep, { loop: true, range: 900 });
      world.columns(Audio)[field][voice] = value;
      game.step(3);
      const { gain, pan } = readSound(world, voice);
      expect(gain >= 0 && gain <= 1 && Math.abs(pan) <= 1, `${field} ${value}`).toBe(true);
    }
  }
});

test('whatever is done to sounds, a restore repeats the same events and hashes, and no limit is exceeded', async () => {
  const { game, world, beep } = await start({ capacity: 512 });
  const log = logSounds(world);
  const empty = world.snapshot();
  const fraction = fc.nat(10).map((tenths) => tenths / 10);
  const bus = fc.constantFrom('music', 'effects', 'master');
  const options = fc.record(
    {
      ...{ delay: fraction, offset: fraction, duration: fraction, volume: fraction, bus },
      ...{ loop: fc.boolean(), repeat: fc.nat(2), range: fc.nat(900) },
      interrupt: fc.constantFrom('none', 'any', 'early', 'late'),
    },
    { requiredKeys: [] },
  );
  const pick = (component, at, act) => {
    const all = world.query(component);
    if (all.length > 0) act(all[at % all.length]);
  };
  const ACTIONS = [
    ({ given }) => playSound(world, beep, { ...given, limit: 3 }),
    ({ given, at }) => pick(Transform, at, (owner) => playSound(world, beep, { ...given, limit: 3, owner })),
    ({ given, at }) => world.spawn(Transform({ x: at }), Audio({ ...given, limit: 3, sound: beep })),
    ({ at }) => pick(Transform, at, (entity) => world.despawn(entity)),
    ({ at, amount }) => pick(Audio, at, (voice) => fadeSound(world, voice, amount, amount)),
    ({ at, amount }) => pick(Audio, at, (voice) => stopSound(world, voice, { fadeOut: amount })),
    ({ at, amount }) => pick(Audio, at, (voice) => world.set(voice, Audio, { position: amount, paused: at > 80 })),
    ({ at, amount, name }) => world.set(busOf(world, name), SoundBus, { volume: amount, paused: at > 80 }),
    ({ name, amount }) => stopSounds(world, name, { fadeOut: amount }),
  ];
  const move = fc.record({
    kind: fc.nat(ACTIONS.length - 1),
    given: options,
    at: fc.nat(99),
    amount: fraction,
    name: bus,
  });
  const moves = fc.array(fc.tuple(move, fc.nat(20)), { maxLength: 25, size: 'max' });
  const play = (list) => {
    log.length = 0;
    const course = list.map(([one, steps]) => {
      ACTIONS[one.kind](one);
      game.step(steps);
      const voices = world.query(Audio);
      expect(voices.filter((voice) => world.get(voice, Audio).started).length).toBeLessThanOrEqual(3);
      return [world.hash(), voices.map((voice) => readSound(world, voice))];
    });
    return [course, [...log]];
  };
  const repeats = fc.property(moves, moves, moves, (before, after, detour) => {
    world.restore(empty);
    play(before);
    const snapshot = world.snapshot();
    const first = play(after);
    play(detour);
    world.restore(snapshot);
    expect(play(after)).toEqual(first);
  });
  fc.assert(repeats, runs(100));
});
