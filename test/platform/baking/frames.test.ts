// What the atlas builder produces on any host: sizes, pivots, pages and animations.
import { createAtlasBuilder, defineTimeline, path, Shape, Transform } from 'kinora';
import { expect, test, vi } from 'vitest';
import { start } from '../../support/headless.js';

const box = (width, height = width) => path().rect(0, 0, width, height).fill('red');
const sizeOf = ({ width, height }) => [width, height];

test('a frame is its drawn bounds or its area times the scales, and its pivot is the origin', () => {
  const builder = createAtlasBuilder({ scale: 2, density: 2 });
  builder.addFrame(path().rect(-10, -30, 40, 40).fill('red'), { name: 'ink' });
  builder.addFrame(box(40), { name: 'part', area: { x: 10, y: 0, width: 10, height: 5 }, scale: 3 });
  const atlas = builder.build();
  expect(atlas.frame('ink')).toMatchObject({
    width: 80,
    height: 80,
    pivotX: 0.25,
    pivotY: 0.75,
    region: { width: 160 },
  });
  expect(atlas.frame('part')).toMatchObject({ width: 60, height: 30, pivotX: -1, pivotY: 0 });
});

test('setup is called before each frame, and frames are numbered after their name', () => {
  const builder = createAtlasBuilder({ rate: 20 });
  const setup = (world, entity, frame) => world.set(entity, Transform, { scaleX: frame + 1 });
  builder.addAnimation('grow', { prefix: 'bar', speed: 2, next: 'rest' });
  builder.addFrames(box(10), 3, { name: 'bar', setup });
  builder.addAnimation('rest', { frames: ['bar2'] });
  const { frames, frameNames, animations } = builder.build();
  expect([frames.map(({ width }) => width), frameNames]).toEqual([
    [10, 20, 30],
    ['bar0', 'bar1', 'bar2'],
  ]);
  expect(animations.get('grow')).toMatchObject({ frames: [0, 1, 2], durations: [0.025, 0.025, 0.025], next: 'rest' });
});

test("a game's subtree is copied in its current state, and is not changed", async () => {
  const { world } = await start();
  const [root, child] = [500, 30].map((x) => world.spawn(Transform({ x }), Shape({ path: box(10) })));
  world.setParent(child, root);
  const hash = world.hash();
  const builder = createAtlasBuilder();
  builder.addFrame({ world, entity: root }, { setup: (own, copy) => own.set(copy, Transform, { scaleY: 2 }) });
  builder.build();
  expect(world.hash()).toBe(hash);
  world.despawn(child);
  expect(sizeOf(builder.build().frame(0))).toEqual([40, 20]);
});

test("a timeline's labels become animations that loop, stop or continue, and no callback runs", () => {
  const callback = vi.fn();
  const timeline = defineTimeline((own) => {
    own.child('bar', [Shape({ path: box(10) })]).call(callback);
    const part = (label, scaleX) => own.label(label).tween('bar', Transform).to({ scaleX }, 0.2);
    part('idle', 3);
    part('jump', 5);
    own.jump('idle');
    part('die', 7);
    own.stop();
  });
  const builder = createAtlasBuilder({ rate: 10 });
  builder.addTimeline(timeline, { name: 'whole', prefix: 'red ', animations: { idle: { speed: 2 } } });
  const { frames, animations } = builder.build();
  const listed = [...animations].map(([name, own]) => [name, own.frames.map((at) => frames[at].width), own.next]);
  expect(listed).toEqual([
    ['red idle', [10, 20], 'red idle'],
    ['red jump', [30, 40], 'red idle'],
    ['red die', [50, 60, 70], undefined],
    ['whole', [10, 20, 30, 40, 50, 60, 70], undefined],
  ]);
  expect([animations.get('red idle').duration, callback.mock.calls]).toEqual([0.1, []]);
});

test('a nested timeline is baked as it plays on its own', () => {
  const pulse = defineTimeline((own) => own.tween('.', Transform).to({ scaleX: 3 }, 0.2), { loop: true });
  const builder = createAtlasBuilder({ rate: 10 });
  builder.addTimeline(
    defineTimeline((own) => own.child('a', [Shape({ path: box(10) })], { plays: pulse }).wait(0.5), { loop: true }),
  );
  expect(builder.build().frames.map(({ width }) => width)).toEqual([10, 20, 10, 20, 10]);
});

test.each([
  [
    {},
    2048,
    2,
    [
      [2048, 2048],
      [2048, 2048],
    ],
  ],
  [
    { maxSize: 100, padding: 4 },
    48,
    5,
    [
      [100, 100],
      [48, 48],
    ],
  ],
  [
    { maxSize: 100, powerOfTwo: true },
    40,
    2,
    [
      [64, 64],
      [64, 64],
    ],
  ],
])('with %o, squares of %d px, %d of them, take the pages %j', (options, side, count, wanted) => {
  const builder = createAtlasBuilder(options);
  builder.addFrames(box(side), count);
  expect(builder.build().pages.map(sizeOf)).toEqual(wanted);
});

test.each([
  [(builder) => builder.addFrame(box(2049, 5), { name: 'wall' }), /frame "wall".*2049x5 px.*2048x2048.*"maxSize"/],
  [
    (builder) => builder.addFrames(box(1), 2, { setup: (_, __, frame) => frame && JSON.parse('{') }),
    'cannot bake frame 1',
  ],
  [() => {}, 'has no frames'],
  [(builder) => builder.addFrame('star'), 'addFrame: the source is "star"'],
  [(builder) => builder.addFrame(Shape), 'addFrame: the source is'],
  [(builder) => builder.addFrames(box(1), 1e6), 'the maximum is 65536'],
  [(builder) => builder.addFrame(box(1), { area: { x: 0, y: 0, width: 0, height: 1 } }), '"area"'],
  [(builder) => builder.addAnimation('a', { frames: [builder.addFrame(box(1)), 1] }), 'there is no frame 1'],
  [(builder) => [0, 1].map(() => builder.addAnimation('a', {})), 'an animation named "a" already exists'],
  [
    (builder) =>
      builder.addTimeline(
        defineTimeline((own) => own.label('a')),
        { animations: { b: {} } },
      ),
    /no label "b".*"a"/,
  ],
])('the error names the mistake (%#)', (misuse, message) => {
  const builder = createAtlasBuilder();
  expect(() => [misuse(builder), builder.build()]).toThrow(message);
});
