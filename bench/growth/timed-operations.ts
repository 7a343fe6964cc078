// Timers, tweens, timelines and sounds.
import {
  Audio,
  after,
  defineTimeline,
  every,
  fadeSound,
  Name,
  playSound,
  playTimeline,
  readSound,
  stopSound,
  stopTweens,
  Transform,
  Tween,
  timelineOf,
  tween,
} from 'kinora';
import { checking, despawning, type Operations } from './operation.js';

const fade = defineTimeline((timeline) => timeline.tween('.', Transform).to({ alpha: 0 }, 9));
const pause = defineTimeline((timeline) => timeline.wait(9));

export const TIMED_OPERATIONS: Operations = {
  'after and every': ({ world, count, spawnAll }) => {
    const items = spawnAll();
    return checking(count, (index) => (index % 2 ? after : every)(world, 9, () => {}, { owner: items[index] }).active);
  },
  'stop a timer': ({ world, parent, spawnAll }) => {
    const timers = spawnAll().map(() => every(world, 9, () => {}, { owner: parent || undefined }));
    return { call: (index) => timers[index].stop(), isDone: () => timers.every(({ active }) => !active) };
  },
  'timers that fire in one step': ({ world, spawnAll }) => {
    const items = spawnAll();
    for (const owner of items) after(world, 2 / world.stepRate, () => world.despawn(owner), { owner });
    return { call: () => {}, isDone: () => !items.some((item) => world.isAlive(item)) };
  },
  'tween, replacing another': ({ world, count, spawnAll }) => {
    const items = spawnAll();
    for (const item of items) tween(world, item, Transform).to({ alpha: 0 }, 9);
    return {
      call: (index) => tween(world, items[index], Transform, { replace: true }).to({ x: 0 }, 9),
      isDone: () => world.query(Tween).length === count,
    };
  },
  'tween an object, replacing another': ({ world, count, spawnAll }) => {
    const objects = spawnAll().map(() => ({ x: 0 }));
    tween(world, objects).to({ x: 1 }, 9);
    return {
      call: (index) => tween(world, objects[index], { replace: true }).to({ x: 2 }, 9),
      isDone: () => world.query(Tween).length === count,
    };
  },
  'seek, reverse and stop a tween': ({ world, spawnAll }) => {
    const tweens = spawnAll().map((item) => tween(world, item, Transform).to({ alpha: 0 }, 9));
    return { call: (index) => tweens[index].seek(1).reverse().stop(), isDone: () => world.query(Tween).length === 0 };
  },
  stopTweens: ({ world, spawnAll }) => {
    const items = spawnAll();
    tween(world, items, Transform).to({ alpha: 0 }, 9);
    return { call: (index) => stopTweens(world, items[index]), isDone: () => world.query(Tween).length === 0 };
  },
  'despawn, with a tween and a timer': (setting) => {
    const items = setting.spawnAll();
    tween(setting.world, items, Transform).to({ alpha: 0 }, 9);
    for (const owner of items) after(setting.world, 9, () => {}, { owner });
    return despawning(setting, items);
  },
  'add a segment to one tween, and play them all': ({ world, count, spawn }) => {
    const item = spawn(0);
    const chain = tween(world, item, Transform, { paused: true });
    let added = 0;
    const call = (): void => {
      chain.to({ x: ++added }, 1);
      if (added === count) chain.seek(count);
    };
    return { call, isDone: () => world.get(item, Transform).x === count };
  },
  'playTimeline and timelineOf': ({ world, count, spawnAll }) => {
    const items = spawnAll();
    return checking(
      count,
      (index) => playTimeline(world, items[index], fade).entity === timelineOf(world, items[index]).entity,
    );
  },
  'playTimeline and timelineOf, on the stage': ({ world, count }) =>
    checking(count, () => playTimeline(world, 0, pause).entity === timelineOf(world, 0).entity),
  'playTimeline, with a target that is found by name': ({ world, count, parent, spawnAll }) => {
    spawnAll((index) => [Name({ name: `item ${index}` })]);
    const call = (index: number): unknown =>
      playTimeline(
        world,
        0,
        defineTimeline((timeline) => timeline.tween(`item ${index}`, Transform).to({ x: parent }, 9)),
      );
    return { call, isDone: () => world.query(Tween).length === count };
  },
  'add a child to one timeline, and play it twice': ({ world, count, parent }) => {
    const indices: number[] = [];
    const call = (last: number): void => {
      if (indices.push(last) < count) return;
      const crowd = defineTimeline((timeline) => {
        for (const index of indices)
          timeline.child(`child ${index}`).tween(`child ${index}`, Transform).to({ x: 1 }, 1);
      });
      playTimeline(world, parent, crowd);
      playTimeline(world, parent, crowd);
    };
    return { call, isDone: () => world.query(Name).length >= count };
  },
  playSound: ({ world, count, assets, spawnAll }) => {
    const items = spawnAll();
    return {
      call: (index) => playSound(world, assets.beep, { owner: items[index], range: 100 }),
      isDone: () => world.query(Audio).length === count,
    };
  },
  'playSound, over its limit': ({ world, assets }) => ({
    call: () => playSound(world, assets.beep, { limit: 4, interrupt: 'any' }),
    isDone: () => world.query(Audio).length === 4,
  }),
  'fadeSound, readSound and stopSound': ({ world, count, assets, spawnAll }) => {
    const voices = spawnAll().map(() => playSound(world, assets.beep, { loop: true }));
    return checking(count, (index) => {
      fadeSound(world, voices[index], 0.5, 1);
      const { state } = readSound(world, voices[index]);
      stopSound(world, voices[index]);
      return state === 'playing';
    });
  },
  'despawn, with a sound that plays on': (setting) =>
    despawning(
      setting,
      setting.spawnAll(() => [Audio({ sound: setting.assets.beep })]),
    ),
};
