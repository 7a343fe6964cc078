import { Audio, defineScene, fadeSound, on, playSound, readSound, stopSound, Transform, tween } from 'kinora';
import { expect, test } from 'vitest';
import { wavAddress } from '../../support/files.js';
import { start } from '../../support/headless.js';
import { logSounds } from '../../support/sounds.js';

test.each([
  [{}, 60],
  [{ rate: 2 }, 30],
  [{ rate: 0.5 }, 120],
  [{ delay: 1 }, 120],
  [{ offset: 0.25 }, 45],
  [{ duration: 0.25 }, 15],
  [{ offset: 0.75, duration: 9 }, 15],
  [{ repeat: 2 }, 180],
  [{ repeat: 2, offset: 0.5, duration: 0.25 }, 45],
  [{ repeat: 1, position: 0.5 }, 90],
  [{ repeat: 99, duration: 0.005 }, 30],
  [{ duration: 0.001 }, 2],
  [{ offset: 5 }, 2],
])('a sound of one second with %j ends in step %i', async (options, steps) => {
  const { game, world, beep } = await start();
  const voice = playSound(world, beep, options);
  game.step(steps - 1);
  expect(world.isAlive(voice)).toBe(true);
  game.step();
  expect(world.isAlive(voice)).toBe(false);
});

test('a voice sends events for its start, each loop and its end, and its state follows', async () => {
  const { game, world, beep } = await start();
  const log = logSounds(world);
  const voice = playSound(world, beep, { delay: 0.5, repeat: 2 });
  const stateAfter = (steps) => game.step(steps) && readSound(world, voice).state;
  expect([stateAfter(30), stateAfter(1)]).toEqual(['waiting', 'playing']);
  world.set(voice, Audio, { paused: true });
  expect(stateAfter(10)).toBe('paused');
  world.set(voice, Audio, { paused: false });
  expect(stateAfter(200)).toBe('ended');
  expect(log).toEqual([`31 start ${voice}`, `100 loop ${voice}`, `160 loop ${voice}`, `220 end ${voice}`]);
});

test('a loop wraps, a pause holds the playhead, and volume and pan can be tweened', async () => {
  const { game, world, beep } = await start();
  const voice = playSound(world, beep, { loop: true });
  tween(world, voice, Audio).to({ volume: 0, pan: -1 }, 2);
  game.step(75);
  world.set(voice, Audio, { paused: true });
  game.step(15);
  expect(world.get(voice, Audio).position).toBeCloseTo(0.25);
  expect(readSound(world, voice)).toEqual({ state: 'paused', gain: 0.25, pan: -0.75 });
});

test('a seek moves the end, and a loop that is turned off finishes its iteration', async () => {
  const { game, world, beep } = await start();
  const log = logSounds(world, ['end']);
  const [sought, looped] = [playSound(world, beep), playSound(world, beep, { loop: true })];
  game.step(10);
  world.set(sought, Audio, { position: 0.9 });
  game.step(80);
  world.set(looped, Audio, { loop: false });
  game.step(60);
  expect(log).toEqual([`16 end ${sought}`, `120 end ${looped}`]);
});

test('a fade goes on through a change of volume, and leaves the volume as it was set', async () => {
  const { game, world, beep } = await start();
  const voice = playSound(world, beep, { loop: true });
  fadeSound(world, voice, 0, 1);
  game.step(30);
  world.set(voice, Audio, { volume: 0.8 });
  expect(readSound(world, voice).gain).toBeCloseTo(0.4);
  game.step(30);
  expect([world.get(voice, Audio).volume, readSound(world, voice).gain]).toEqual([Math.fround(0.8), 0]);
});

test('music fades in after its delay, and fades out to a stop across a change of scene', async () => {
  const { game, world, beep } = await start();
  const voice = playSound(world, beep, { loop: true, delay: 1, fadeIn: 2, outlivesScene: true });
  game.step(120);
  expect(readSound(world, voice).gain).toBeCloseTo(0.5);
  stopSound(world, voice, { fadeOut: 0.5 });
  world.scenes.restart();
  game.step(15);
  expect(readSound(world, voice).gain).toBeCloseTo(0.25);
  game.step(15);
  expect(world.isAlive(voice)).toBe(false);
  expect(() => [stopSound(world, voice), fadeSound(world, voice, 1, 1)]).not.toThrow();
});

test('changes made to a voice before it starts apply, and nothing is queued', async () => {
  const { game, world, beep } = await start();
  const log = logSounds(world);
  stopSound(world, playSound(world, beep), { fadeOut: 1 });
  const voice = playSound(world, beep);
  for (const volume of [0, 0.3]) world.set(voice, Audio, { volume });
  game.step();
  expect([log, readSound(world, voice).gain]).toEqual([[`1 start ${voice}`], expect.closeTo(0.3)]);
});

test('a one-shot outlives its scene, but a loop and a paused voice do not', async () => {
  const { game, world, beep } = await start();
  const kinds = [{}, { loop: true }, { repeat: 3 }, { paused: true }, { outlivesScene: false }];
  const voices = kinds.map((options) => world.handle(playSound(world, beep, options)));
  world.scenes.restart();
  game.step();
  expect(voices.map(({ entity }) => entity > 0)).toEqual([true, false, false, false, false]);
});

test.each([
  ['owns', (world, ship, sound, options) => playSound(world, sound, { ...options, owner: ship })],
  ['has', (world, ship, sound, options) => world.add(ship, Audio({ ...options, sound }))],
])(
  'when an entity is despawned, a loop that it %s ends, and a one-shot finishes at its last position',
  async (_, give) => {
    const { game, world, beep } = await start();
    const fleet = world.spawn(Transform({ x: 100 }));
    for (const options of [{ range: 900 }, { loop: true }, { paused: true }]) {
      const ship = world.spawn(Transform({ x: 5 }));
      world.setParent(ship, fleet);
      give(world, ship, beep, options);
    }
    game.step(30);
    world.set(fleet, Transform, { x: 200 });
    world.despawn(fleet);
    game.step(29);
    expect(world.query(Audio).map((voice) => world.get(voice, Audio))).toMatchObject([{ x: 205, loop: false }]);
    game.step();
    expect(world.query()).toHaveLength(0);
  },
);

test('a full world can still despawn an entity that is playing a sound', async () => {
  const { world, beep } = await start({ capacity: 1 });
  world.despawn(world.spawn(Audio({ sound: beep })));
  expect(world.query(Audio)).toHaveLength(0);
});

test("Audio on an entity of the game's own is removed at the end, and a listener may add the next one", async () => {
  const { game, world, beep } = await start();
  const speaker = world.spawn(Transform(), Audio({ sound: beep }));
  on(world, speaker, 'soundend', (own, { detail }) => own.add(speaker, Audio({ sound: detail.sound })), { once: true });
  game.step(119);
  expect(world.has(speaker, Audio)).toBe(true);
  game.step();
  expect([world.has(speaker, Audio), world.has(speaker, Transform)]).toEqual([false, true]);
});

test("an event goes to the voice, its owner, the owner's parent and the stage", async () => {
  const { game, world, beep } = await start();
  const [fleet, ship] = [world.spawn(), world.spawn()];
  world.setParent(ship, fleet);
  const voice = playSound(world, beep, { owner: ship });
  const heard = [];
  for (const entity of [0, fleet, ship, voice])
    on(world, entity, 'soundend', (_, { target, currentTarget }) => heard.push([target, currentTarget]));
  game.step(60);
  expect(heard).toEqual([voice, ship, fleet, 0].map((entity) => [voice, entity]));
});

test('a sprite has its own length, and loops if its entry says so', async () => {
  const sprites = { hit: { start: 0.5, duration: 0.25 }, hum: { start: 0.25, duration: 0.5, loop: true } };
  const { game, world, all } = await start({
    scene: defineScene({ assets: { all: { src: wavAddress(1), sprites } } }),
  });
  const log = logSounds(world, ['loop', 'end']);
  const [hit, hum, once] = [['hit'], ['hum'], ['hum', { loop: false }]].map(([name, options]) =>
    playSound(world, all.sprite(name), options),
  );
  game.step(30);
  expect(log).toEqual([`15 end ${hit}`, `30 loop ${hum}`, `30 end ${once}`]);
});

test('invalid arguments give clear errors', async () => {
  const { world, image, beep } = await start();
  expect(() => playSound(world, image)).toThrow('playSound: the sound is an object');
  expect(() => playSound(world, beep, { pan: 2 })).toThrow(
    'the option "pan" is 2, but it must be a number from -1 to 1',
  );
  expect(() => playSound(world, beep, { loops: 2 })).toThrow('there is no option "loops"');
  expect(() => fadeSound(world, 1, 0, -1)).toThrow('fadeSound: the time in seconds is -1');
  expect(world.query()).toHaveLength(0);
});
