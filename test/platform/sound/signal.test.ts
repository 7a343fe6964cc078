// Each `reaches` is a check: it waits for that signal, on the left and the right, to come out of howler.
import { expect, test } from 'vitest';
import { useSoundPages } from './open-page.js';

const { open } = useSoundPages();

test('level, pan and rate follow a voice, and a stop is silence', async () => {
  const { run } = await open();
  const found = await run(async () => {
    await begin();
    const started = spyOn(AudioBufferSourceNode.prototype, 'start');
    const voice = K.playSound(world, art.beep, { loop: true });
    await reaches(1);
    const set = (changes) => world.set(voice, K.Audio, changes);
    set({ volume: 0.4, rate: 1.5 });
    await reaches(0.4);
    set({ pan: -1 });
    await reaches(0.4, 0);
    set({ pan: 0.5 });
    await reaches(0.4 * Math.tan(Math.PI / 8), 0.4);
    K.stopSound(world, voice);
    await reaches(0);
    return [started.length, started[0].on.playbackRate.value, Howler.volume()];
  });
  expect(found).toEqual([1, 1.5, 1]);
});

test('buses, the master, a pause and a mute each reach the signal', async () => {
  const { run } = await open();
  const warnings = await run(async () => {
    await begin();
    K.playSound(world, art.beep, { loop: true, pan: -1, bus: 'music' });
    K.playSound(world, art.beep, { loop: true, pan: 1 });
    const set = (name, changes) => world.set(K.busOf(world, name), K.SoundBus, changes);
    set('music', { volume: 0.5 });
    set('master', { volume: 0.8 });
    for (const [change, left, right] of [
      [(on) => set('music', { muted: on }), 0, 0.8],
      [(on) => set('effects', { paused: on }), 0.4, 0],
      [(on) => set('master', { muted: on }), 0, 0],
      [(on) => (on ? game.pause() : game.start()), 0, 0],
      [(on) => Object.assign(game, { muted: on }), 0, 0],
      [(on) => on && K.stopSounds(world, 'music'), 0, 0.8],
    ]) {
      await reaches(0.4, 0.8);
      change(true);
      await reaches(left, right);
      change(false);
    }
    return window.warnings;
  });
  expect(warnings).toEqual([]);
});

test("a voice's position sets its level and pan", async () => {
  const { run } = await open();
  const voices = await run(async () => {
    await begin();
    world.spawn(K.Transform(), K.SoundListener({ panDistance: 100 }));
    const bee = world.spawn(K.Transform({ x: 100 }), K.Audio({ sound: art.beep, loop: true, range: 400 }));
    await reaches(0, 0.75);
    world.set(bee, K.Transform, { x: 0, y: -200 });
    await reaches(0.5);
    world.despawn(bee);
    await reaches(0);
    return world.query(K.Audio).length;
  });
  expect(voices).toBe(0);
});

test('a fade is a smooth fall, which a change of volume does not end', async () => {
  const { run } = await open();
  const levels = await run(async () => {
    await begin({ steady: { src: steadyWav(0.1, 0.8), type: 'sound' } });
    const runs = await recordRuns();
    const voice = K.playSound(world, art.steady, { loop: true });
    await reaches(1.6);
    K.fadeSound(world, voice, 0, 0.5);
    K.after(world, 0.25, () => world.set(K.busOf(world, 'effects'), K.SoundBus, { volume: 0.5 }));
    await until(() => runs.at(-1)?.[0] === 0.1);
    await reaches(0);
    return runs.map(([level]) => level);
  });
  expect(levels).toEqual([0, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1]);
});

test('a sprite repeats with no gap, and with no sample of its neighbours', async () => {
  const { run } = await open();
  const found = await run(async () => {
    const sprites = { middle: { start: 0.3, duration: 0.3 } };
    await begin({ all: { src: steadyWav(0.3, -0.9, 0.4, 0.9), type: 'sound', sprites } });
    const runs = await recordRuns();
    for (const options of [{}, { repeat: 2 }, { repeat: 3, rate: 2 }, { loop: true }]) {
      const count = runs.length;
      const voice = K.playSound(world, art.all.sprite('middle'), options);
      if (options.loop) K.after(world, 0.4, () => world.set(voice, K.Audio, { loop: false }));
      await until(() => runs.length >= count + 2 && !world.isAlive(voice));
    }
    return runs.map(([level, seconds]) => [level, Math.round(seconds / 0.3)]);
  });
  expect(found.map(([level]) => level)).toEqual([0, 0.4, 0, 0.4, 0, 0.4, 0, 0.4]);
  // How long the loop ran depends on how the world kept up.
  expect([1, 3, 5].map((index) => found[index][1])).toEqual([1, 3, 2]);
});

test('of the sounds played while audio was locked, only the music starts', async () => {
  const { run, click } = await open({ locked: true });
  const before = await run(async () => {
    window.started = spyOn(AudioBufferSourceNode.prototype, 'start');
    await begin();
    for (let count = 0; count < 20; count++) K.playSound(world, art.beep, { rate: 0.01 });
    K.playSound(world, art.tune, { loop: true });
    await steps(2);
    return [Howler.ctx.state, started.length];
  });
  expect(before).toEqual(['suspended', 0]);
  await click();
  expect(await run(() => reaches(1).then(() => started.map(({ on }) => Math.round(on.buffer.duration))))).toEqual([8]);
});

test('an effect that the very first touch starts is heard when the finger lifts', async () => {
  const { page, run } = await open({ locked: true });
  await run(async () => {
    await begin(undefined, { maxCatchUp: 1 });
    K.on(world, 0, 'pointerdown', (own) => {
      K.playSound(own, art.beep);
      game.timeScale = 1e-9;
    });
  });
  await page.touchscreen.touchStart(50, 50);
  const before = await run(() => until(() => game.timeScale < 1).then(() => Howler.ctx.state));
  await page.touchscreen.touchEnd();
  const after = await run(async () => {
    // The world was paused meanwhile, so that a slow machine does not make the effect too late.
    await until(() => Howler.ctx.state === 'running');
    const started = spyOn(AudioBufferSourceNode.prototype, 'start');
    game.step();
    return started.map(({ given: [, from] }) => from);
  });
  expect([before, after]).toEqual(['suspended', [0]]);
});

test('after an interruption that refuses to end, a gesture brings back the music and no effect', async () => {
  const { run, click } = await open();
  await run(async () => {
    await begin();
    K.playSound(world, art.tune, { loop: true, pan: -1 });
    K.playSound(world, art.beep, { rate: 0.5, repeat: 4, pan: 1 });
    await reaches(1);
    // As on iOS during a call.
    Object.defineProperty(Howler.ctx, 'state', { value: 'interrupted', configurable: true });
    Howler.ctx.resume = () => Promise.reject(new DOMException('refused', 'InvalidStateError'));
    await Howler.ctx.suspend();
    await steps(3);
  });
  await click();
  const refused = await run(async () => {
    await steps(3);
    delete Howler.ctx.state;
    delete Howler.ctx.resume;
    await steps(3);
    return Howler.ctx.state;
  });
  await click();
  expect([refused, await run(() => reaches(1, 0).then(() => Howler.ctx.state))]).toEqual(['suspended', 'running']);
});

test("a loader's own sound plays in any game, and each game and each unload frees only its own", async () => {
  const { run } = await open();
  const found = await run(async () => {
    const loader = K.createLoader();
    const shared = await loader.load('beep.wav');
    await begin();
    const first = game;
    K.playSound(world, art.tune, { loop: true, pan: -1 });
    await begin({});
    K.playSound(world, shared, { loop: true, pan: 1 });
    await reaches(1);
    first.destroy();
    await reaches(0, 1);
    const held = Howler._howls.length;
    loader.unload();
    await reaches(0);
    await steps(2);
    return [held, Howler._howls.length, warnings];
  });
  expect(found).toEqual([1, 0, ['the sound "beep.wav" cannot be played: it has been unloaded']]);
});
