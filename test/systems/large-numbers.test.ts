// Listeners, tweens, voices and contacts in numbers that are large enough for their indexes.
import {
  Audio,
  Body,
  contactsOf,
  defineEvent,
  emit,
  off,
  on,
  playSound,
  stopTweens,
  Transform,
  Tween,
  tween,
  Velocity,
} from 'kinora';
import { watchListeners } from 'kinora/plugin';
import { expect, test } from 'vitest';
import { start } from '../support/headless.js';

const [Ping, Pong] = [defineEvent('ping'), defineEvent('pong')];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test.each([false, true])(
  'many listeners run oldest first after removals, reused indices and a restore (on an entity: %s)',
  async (isOnEntity) => {
    const { world, game } = await start();
    const owner = isOnEntity ? world.spawn() : 0;
    const log = [];
    const listeners = times(60, (index) => () => log.push(index));
    const heard = (kind) => emit(world, owner, kind) && log.splice(0);
    for (const listener of listeners) for (const kind of [Ping, Pong]) on(world, owner, kind, listener);
    const snapshot = world.snapshot();
    for (let index = 0; index < 30; index++) off(world, owner, Ping, listeners[index]);
    game.step();
    for (let index = 0; index < 30; index++) on(world, owner, Ping, listeners[index]);
    expect(heard(Ping)).toEqual(times(60, (index) => (index + 30) % 60));
    off(world, owner, Ping);
    expect([heard(Ping), heard(Pong)]).toEqual([[], times(60, (index) => index)]);
    world.restore(snapshot);
    expect(heard(Ping)).toEqual(times(60, (index) => index));
  },
);

test('a watch follows each listener that comes or goes, and a restore', async () => {
  const { world } = await start();
  const watch = watchListeners(world, 'ping');
  const all = times(200, () => world.spawn());
  for (const one of all) on(world, one, Ping, () => {});
  on(world, 0, Pong, () => {});
  const snapshot = world.snapshot();
  for (const one of all) {
    expect(watch.hasListenerFor(one)).toBe(true);
    off(world, one, Ping);
    expect([watch.hasListenerFor(one), watch.hasListeners()]).toEqual([false, one !== all[199]]);
  }
  world.restore(snapshot);
  expect(all.every((one) => watch.hasListenerFor(one))).toBe(true);
});

test("stopTweens stops only its object's tweens, also after a restore", async () => {
  const { world, game } = await start();
  const objects = times(200, () => ({ x: 0 }));
  tween(world, objects).to({ x: 60 }, 1);
  const snapshot = world.snapshot();
  for (const object of objects) stopTweens(world, object);
  expect(world.query(Tween).length).toBe(0);
  world.restore(snapshot);
  for (const object of objects.slice(100)) stopTweens(world, object);
  game.step(60);
  expect(objects.map(({ x }) => x)).toEqual(times(200, (index) => (index < 100 ? 60 : 0)));
});

test('a snapshot of a long tween has neither the segments nor the start values that came after it', async () => {
  const { world, game } = await start();
  const mover = world.spawn(Transform());
  const chain = tween(world, mover, Transform);
  for (let count = 0; count < 40; count++) chain.by({ x: 1 }, 1 / 60);
  game.step(30);
  const snapshot = world.snapshot();
  for (const [jump, extra] of [
    [100, 5],
    [200, 0],
    [300, 7],
  ]) {
    world.restore(snapshot);
    world.set(mover, Transform, { x: jump });
    for (let count = 0; count < 20; count++) if (extra) chain.by({ y: extra }, 1 / 60);
    expect(chain.duration).toBeCloseTo(extra ? 1 : 40 / 60, 9);
    game.step(40);
    expect(world.get(mover, Transform)).toMatchObject({ x: jump + 10, y: 20 * extra });
  }
});

test('a limit keeps the newest of many voices, and does not count one whose sound was changed in the column', async () => {
  const { world, game, beep } = await start();
  const oldest = playSound(world, beep, { loop: true });
  const voices = times(100, () => playSound(world, beep, { limit: 3, interrupt: 'any' }));
  game.step();
  expect([...world.query(Audio)]).toEqual(voices.slice(97));
  expect(world.isAlive(oldest)).toBe(false);
  world.columns(Audio).sound[voices[97]] = null;
  const last = playSound(world, beep, { limit: 3, interrupt: 'none' });
  game.step();
  expect([...voices.slice(97), last].every((voice) => world.isAlive(voice))).toBe(true);
});

test.each([1, -1])('the 300 contacts of a fast body are listed earliest first (direction %i)', async (direction) => {
  const { world, game } = await start();
  const gates = times(300, (index) =>
    world.spawn(Transform({ x: direction * 20 * (index + 1) }), Body({ type: 'static', sensor: true })),
  );
  const bullet = world.spawn(Transform(), Body(), Velocity({ x: direction * 60 * 6100 }));
  game.step();
  expect(Array.from(contactsOf(world, bullet), ({ other }) => other)).toEqual(gates);
});
