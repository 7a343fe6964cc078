import {
  defineTimeline,
  ease,
  findByName,
  playTimeline,
  Sprite,
  stopTweens,
  Transform,
  Tween,
  timelineOf,
} from 'kinora';
import { expect, test, vi } from 'vitest';
import { startDrawn } from '../../support/headless.js';
import { startWithOne } from '../../support/motion.js';

async function startPlaying(build, options, place) {
  const started = await startWithOne({}, place);
  return { ...started, player: playTimeline(started.world, started.one, defineTimeline(build), options) };
}

/** x goes to 20 in "rise", and stops. It goes from 100 to 120 in "hover", again and again. */
const twoParts = (heard) => (timeline) => {
  timeline.label('rise').call(() => heard.push('rise'));
  timeline.tween('.', Transform).to({ x: 20 }, 0.2);
  timeline.stop();
  timeline.label('hover').call(() => heard.push('hover'));
  timeline.tween('.', Transform).set({ x: 100 }).to({ x: 120 }, 0.2);
  timeline.jump('hover');
};

test('tweens follow one another, unless they are given a time, a label or a delay', () => {
  const timeline = defineTimeline((own) => {
    own.tween('.', Transform).wait(1);
    own.label('second').tween('.', Transform).wait(1);
    own.label('third').tween('.', Transform, { at: 'second', delay: 0.5, repeat: 1, timeScale: 2 }).wait(2);
    own.label('early', 0.25).label('fourth').tween(['a', 'b'], Transform, { delay: -0.5, stagger: 1 }).wait(1);
  });
  expect([timeline.duration, ...timeline.labels]).toEqual([
    5,
    ['early', 0.25],
    ['second', 1],
    ['third', 2],
    ['fourth', 3.5],
  ]);
});

test('a tween that starts later takes a field over from where it then is', async () => {
  const { trace } = await startPlaying((timeline) => {
    timeline.tween('.', Transform, { at: 0.25 }).to({ x: 0 }, 0.25);
    timeline.tween('.', Transform, { at: 0 }).to({ x: 100 }, 1);
  });
  expect(trace(7)).toEqual([10, 20, 20, 10, 0, 0, 0]);
});

test('it stops at a stop, showing the end of that part, and loops at a jump', async () => {
  const heard = [];
  const { player, trace } = await startPlaying(twoParts(heard));
  expect([trace(4), player.playing, player.label, heard]).toEqual([[10, 20, 20, 20], false, 'rise', ['rise']]);
  player.play();
  expect([trace(4), player.label]).toEqual([[110, 100, 110, 100], 'hover']);
  expect(heard).toEqual(['rise', 'hover', 'hover', 'hover']);
});

test('play and stop go to a label at once', async () => {
  const heard = [];
  const { player, trace, after } = await startPlaying(twoParts(heard), { paused: true });
  player.stop('hover');
  expect([after(0).x, trace(2), heard]).toEqual([100, [100, 100], []]);
  player.play('hover');
  expect([trace(1), heard]).toEqual([[110], ['hover']]);
  player.play('rise');
  expect([after(0).x, trace(3), heard]).toEqual([0, [10, 20, 20], ['hover', 'rise']]);
});

test('a long step makes its calls, and does not run past a stop', async () => {
  const callback = vi.fn();
  const build = (timeline) => timeline.call(callback, 0.1).stop(0.2).tween('.', Transform, { at: 0 }).to({ x: 5 }, 0.5);
  const { after, world, one } = await startPlaying(build, { timeScale: 5 });
  expect([after(1).x, callback.mock.calls]).toEqual([2, [[world, one]]]);
});

test('a call sees the values of its own time', async () => {
  const seen = [];
  const { after } = await startPlaying((timeline) => {
    timeline.tween('.', Transform).to({ x: 100 }, 1);
    timeline.call((world, entity) => seen.push(world.get(entity, Transform).x), 0.25);
  });
  after(10);
  expect(seen).toEqual([25]);
});

test('a nested timeline runs at its own time, speed and direction, and on its own entity', async () => {
  const slide = defineTimeline((timeline) => timeline.tween('.', Transform).to({ x: 40 }, 0.4, ease.linear));
  const { game, world, one } = await startPlaying((timeline) => {
    timeline.child('fast').child('back').label('go', 0.1);
    timeline.nest(slide, { at: 'go', on: 'fast', timeScale: 2, yoyo: true });
    timeline.nest(slide, { at: 'go', on: 'back', reversed: true });
  });
  const places = () => game.step() && world.children(one).map((child) => world.get(child, Transform).x);
  expect(Array.from({ length: 5 }, places)).toEqual([
    [0, 40],
    [20, 30],
    [40, 20],
    [20, 10],
    [0, 0],
  ]);
});

test('at its end it stays, and can be played again or back', async () => {
  const onEnd = vi.fn();
  const { player, trace } = await startPlaying((own) => own.tween('.', Transform).to({ x: 20 }, 0.2), { onEnd });
  const { finished } = player;
  expect([trace(3), await finished, player.active, player.playing]).toEqual([[10, 20, 20], true, true, false]);
  player.play();
  expect(trace(3)).toEqual([10, 20, 20]);
  player.reverse();
  expect([trace(3), onEnd.mock.calls.length]).toEqual([[10, 0, 0], 3]);
});

test('the stage plays many timelines, on named entities and on objects, and stopTweens does not stop them', async () => {
  const { game, world, one } = await startWithOne();
  const object = { level: 0 };
  playTimeline(
    world,
    0,
    defineTimeline((timeline) => timeline.tween(one, Transform).to({ x: 10 }, 1)),
  );
  playTimeline(
    world,
    0,
    defineTimeline((timeline) => timeline.tween(object).to({ level: 20 }, 1)),
  );
  stopTweens(world);
  game.step(5);
  expect([world.get(one, Transform).x, object.level, timelineOf(world, 0).position]).toEqual([5, 10, 0.5]);
});

const blink = defineTimeline(
  (timeline) => {
    timeline.child('open').child('open/pupil').child('shut');
    timeline.show('open', 0, 0.2).show('shut', 0.2, 0.3).show('open', 0.3, 0.4);
    timeline.label('closed', 0.2);
  },
  { loop: true },
);
const shown = (world, clip) =>
  ['open', 'shut'].filter((name) => world.get(findByName(world, name, clip), Transform).visible).join();

test('each instance of a clip has its own children and its own time', async () => {
  const { game, world, one } = await startWithOne();
  const other = world.spawn(Transform());
  playTimeline(world, one, blink);
  playTimeline(world, other, blink).play('closed');
  const look = () => [shown(world, one), shown(world, other), game.step()].slice(0, 2).join(' ');
  expect(Array.from({ length: 5 }, look)).toEqual(['open shut', 'open open', 'shut open', 'open open', 'open shut']);
  expect(world.children(findByName(world, 'open', other))).toEqual([findByName(world, 'pupil', other)]);
});

test('a command given to a new child clip is not wiped by its set-up', async () => {
  const { game, world, one } = await startPlaying((timeline) => timeline.child('eye', [], { plays: blink }).wait(1));
  const eye = findByName(world, 'eye', one);
  timelineOf(world, eye).stop('closed');
  game.step(2);
  expect([shown(world, eye), timelineOf(world, eye).position]).toEqual(['shut', 0.2]);
});

test('a new timeline replaces the old with its children, and nothing outlives the entity', async () => {
  const { game, world, one } = await startWithOne();
  const own = world.spawn(Transform());
  world.setParent(own, one);
  const first = playTimeline(world, one, blink);
  const second = playTimeline(world, one, blink);
  expect([first.active, await first.finished, world.children(one).length]).toEqual([false, false, 3]);
  second.remove();
  expect(world.children(one)).toEqual([own]);
  const third = playTimeline(world, one, blink);
  world.despawn(one);
  game.step();
  third.play('closed').stop().remove();
  expect([world.query(Transform).length, world.query(Tween).length]).toEqual([0, 0]);
});

test('a timeline continues after a child is despawned, and does not affect the entity that reuses its index', async () => {
  const { game, world, one, after } = await startPlaying((timeline) => {
    timeline.child('part').tween(['part', '.'], Transform).to({ x: 10 }, 1);
  });
  const part = findByName(world, 'part', one);
  world.despawn(part);
  game.step();
  expect([world.spawn(Transform()), after(4).x, world.get(part, Transform).x]).toEqual([part, 5, 0]);
});

test('a jump in a timeline is not interpolated when drawn', async () => {
  const { game, world, image, middles } = await startDrawn({ stepRate: 10 });
  const hop = defineTimeline((timeline) => timeline.tween('.', Transform).wait(0.15).set({ x: 300 }).wait(1));
  playTimeline(world, world.spawn(Transform(), Sprite({ texture: image })), hop);
  game.advance(0.25);
  expect(middles()).toEqual([[300, 0]]);
});

test.each([
  ['a jump to itself', (timeline) => timeline.wait(0.05).label('a').jump('a').wait(1), {}],
  ['a tiny jump back', (timeline) => timeline.label('a').wait(1e-7).jump('a'), {}],
  ['an empty loop', () => {}, { loop: true }],
  ['a call that goes back', (timeline) => timeline.call((world, one) => timelineOf(world, one).play(0)).wait(1), {}],
  [
    'a tiny inner loop',
    (timeline) => timeline.wait(9).tween('.', Transform, { at: 0, loop: true }).to({ x: 1 }, 1e-7),
    {},
  ],
])('%s cannot hang a step', async (_, build, options) => {
  const { game, player } = await startPlaying(build, options);
  expect([game.step(3), player.playing]).toEqual([3, true]);
});

test.each([
  [
    (timeline) =>
      timeline
        .label('a')
        .label('b')
        .call(() => {}, 'c'),
    /no label "c".*"a", "b"/,
  ],
  [(timeline) => timeline.label('a').jump('b'), /no label "b".*"a"/],
  [(timeline) => timeline.label('a').label('a'), 'there is a label "a" already'],
  [(timeline) => timeline.wait(-1), 'the time in seconds is -1'],
  [(timeline) => timeline.stop(Number.NaN), 'the time is NaN'],
  [(timeline) => timeline.tween('.', Transform, { delay: -1 }), 'it would start at -1 s'],
  [(timeline) => timeline.tween('.', Transform).to({ size: 1 }, 1), 'Transform has no field "size"'],
  [(timeline) => timeline.show('a', 2, 1), 'it would end at 1 s, before it starts at 2 s'],
  [
    (timeline) =>
      timeline
        .wait(9)
        .tween('.', Transform, { at: 0, loop: true })
        .wait(1e-6)
        .call(() => {}),
    'the limit is 100000',
  ],
])('an invalid timeline gives a clear error (%#)', (build, message) => {
  expect(() => defineTimeline(build)).toThrow(message);
});

test('an unknown label or child is an error that lists the known ones, and changes nothing', async () => {
  const { world, one } = await startWithOne();
  expect(() => timelineOf(world, one)).toThrow('has no timeline');
  const player = playTimeline(world, one, blink);
  expect(() => player.stop('close')).toThrow(/no label "close".*"closed"/);
  const wrong = defineTimeline((timeline) => timeline.child('lid').show('lash'));
  expect(() => playTimeline(world, one, wrong)).toThrow(/no "lash" below it.*"lid"/);
  expect([player.playing, world.children(one).length]).toEqual([true, 2]);
});
