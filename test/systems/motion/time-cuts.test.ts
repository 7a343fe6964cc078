// Properties of random tweens, timelines and animations: nothing depends on how time is cut into steps.
import fc from 'fast-check';
import {
  Animation,
  defineAtlas,
  defineScene,
  defineTimeline,
  ease,
  on,
  playTimeline,
  Transform,
  Tween,
  tween,
} from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { expect, test } from 'vitest';
import { assets } from '../../support/headless.js';
import { runs } from '../../support/properties.js';

const scene = defineScene({ assets: { image: assets.image } });
const RUNS = runs(200);

// Twentieths fall on many steps' edges, where rounding matters most, and the others fall on none.
const aTime = fc.oneof(
  fc.integer({ min: 0, max: 12 }).map((count) => count / 20),
  fc.integer({ min: 1, max: 60 }).map((count) => count / 97),
);
const aValue = fc.integer({ min: -100, max: 100 });
const anEase = fc.constantFrom('linear', 'quadIn', 'sineInOut', 'backOut', 'bounceOut');
const aSegment = fc.record({
  method: fc.constantFrom('to', 'to', 'from', 'by', 'set', 'wait', 'call'),
  values: fc.record({ x: aValue, y: aValue, scaleX: aValue }, { requiredKeys: [] }),
  seconds: aTime,
  curve: anEase,
});
/** The length is never zero, because a loop of zero length plays once per step. */
const someSegments = fc
  .tuple(fc.array(aSegment, { maxLength: 5 }), aSegment, fc.nat(5))
  .map(([segments, segment, at]) =>
    segments.toSpliced(at, 0, { ...segment, method: 'to', seconds: segment.seconds + 0.05 }),
  );
const aRepetition = fc.record(
  { loop: fc.boolean(), repeat: fc.nat(3), yoyo: fc.boolean(), reversed: fc.boolean() },
  { requiredKeys: [] },
);
const aTween = fc.record({ segments: someSegments, options: aRepetition, delay: fc.oneof(fc.constant(0), aTime) });
const somePieces = fc.array(fc.record({ tween: aTween, at: aTime, isNested: fc.boolean() }), {
  minLength: 1,
  maxLength: 4,
});
const aTimeline = fc.record({ pieces: somePieces, options: aRepetition });
const anAnimation = fc.record({
  durations: fc.array(aTime, { minLength: 1, maxLength: 4 }).map(([first, ...rest]) => [first + 0.05, ...rest]),
  yoyo: fc.boolean(),
  ending: fc.constantFrom({ loop: true }, { loop: false }, { next: 'a' }, { next: 'b' }),
});

function addSegments(chain, segments, note) {
  for (const [index, { method, values, seconds, curve }] of segments.entries()) {
    if (method === 'call') chain.call(() => note(index));
    else chain[method](...(method === 'wait' ? [seconds] : [values, seconds, ease[curve]]));
  }
  return chain;
}

const KINDS = {
  tween: [
    aTween,
    (world, entity, { segments, options, delay }, note, more) =>
      addSegments(tween(world, entity, Transform, { ...options, delay, ...more }), segments, note),
  ],
  timeline: [
    aTimeline,
    (world, entity, { pieces, options }, note, more) => {
      const built = defineTimeline((timeline) => {
        for (const [piece, { tween: own, at, isNested }] of pieces.entries()) {
          const add = (to, where) =>
            addSegments(to.tween('.', Transform, where), own.segments, (segment) => note(`${piece}.${segment}`));
          if (isNested)
            timeline.nest(
              defineTimeline((inner) => add(inner, { yoyo: true })),
              { ...own.options, at },
            );
          else add(timeline, { ...own.options, at });
        }
      }, options);
      return playTimeline(world, entity, built, more);
    },
  ],
  animation: [
    fc.tuple(anAnimation, anAnimation),
    (world, entity, given, note) => {
      const [a, b] = given.map(({ durations, yoyo, ending }) => ({
        to: durations.length - 1,
        durations,
        yoyo,
        ...ending,
      }));
      const atlas = defineAtlas({
        pages: world.assets(scene).image,
        grid: { width: 8, height: 8 },
        animations: { a, b },
      });
      world.add(entity, Animation({ atlas, name: 'a' }));
      for (const type of ['animationframe', 'animationend']) on(world, entity, type, (_, { detail }) => note(detail));
    },
  ],
};

/** Starts a tween, timeline or animation in a new game, lets `drive` play it, and returns the result. */
async function outcome(kind, given, stepRate, drive, more = {}) {
  const game = await createHeadlessGame({ scene, stepRate, capacity: 16 });
  const { world } = game;
  const entity = world.spawn(Transform({ x: 7, y: -3 }));
  const heard = [];
  const controls = KINDS[kind][1](world, entity, given, (what) => heard.push(what), more);
  drive({ game, world, entity, controls, heard });
  const { x, y } = world.get(entity, Transform);
  const { name, frame, finished } = world.has(entity, Animation) ? world.get(entity, Animation) : {};
  const hash = world.hash();
  game.destroy();
  return { x, y, hash, facts: { heard, name, frame, finished } };
}

function expectAlike(one, other) {
  expect(Math.hypot(one.x - other.x, one.y - other.y)).toBeLessThan(1e-3);
  expect(one.facts).toEqual(other.facts);
}

const aRate = fc.constantFrom(2, 4, 10, 20, 30, 60, 144);
const someHalves = fc.integer({ min: 1, max: 8 });

test.each(Object.keys(KINDS))('a %s gives the same values and calls at any step rate', async (kind) => {
  const property = fc.asyncProperty(KINDS[kind][0], aRate, aRate, someHalves, async (given, rate, other, halves) => {
    const play = (stepRate) => outcome(kind, given, stepRate, ({ game }) => game.step((halves * stepRate) / 2));
    expectAlike(await play(rate), await play(other));
  });
  await fc.assert(property, RUNS);
});

test.each(Object.keys(KINDS))('a %s gives the same result in uneven steps as in one', async (kind) => {
  const someSpeeds = fc.array(
    fc.nat(80).map((count) => count / 8),
    { minLength: 1, maxLength: 12 },
  );
  const property = fc.asyncProperty(KINDS[kind][0], someSpeeds, async (given, speeds) => {
    const play = (cuts) =>
      outcome(kind, given, 20, ({ game, world, entity, controls }) => {
        for (const speed of cuts) {
          if (controls) controls.timeScale = speed;
          else world.set(entity, Animation, { speed });
          game.step();
        }
      });
    expectAlike(await play(speeds), await play([speeds.reduce((sum, speed) => sum + speed)]));
  });
  await fc.assert(property, RUNS);
});

test.each(['tween', 'timeline'])(
  'seeking a %s, after any other seeks, gives the same values as playing',
  async (kind) => {
    const aTick = fc.integer({ min: 1, max: 80 });
    const property = fc.asyncProperty(
      KINDS[kind][0],
      fc.array(aTick, { maxLength: 3 }),
      aTick,
      async (given, detours, tick) => {
        const forwards = { reversed: false };
        const played = await outcome(kind, given, 20, ({ game }) => game.step(tick), forwards);
        const seek = ({ controls }) => [...detours, tick].map((to) => controls.seek(to / 20));
        const sought = await outcome(kind, given, 20, seek, forwards);
        expectAlike(sought, { ...played, facts: { ...played.facts, heard: [] } });
      },
    );
    await fc.assert(property, RUNS);
  },
);

test.each(Object.keys(KINDS))('a %s goes on after a restore exactly as it did before', async (kind) => {
  const property = fc.asyncProperty(
    KINDS[kind][0],
    fc.nat(30),
    fc.nat(30),
    fc.nat(60),
    async (given, before, after, astray) => {
      const straight = await outcome(kind, given, 20, ({ game }) => game.step(before + after));
      const rewound = await outcome(kind, given, 20, ({ game, world, heard, controls }) => {
        game.step(before);
        const [snapshot, count] = [world.snapshot(), heard.length];
        game.step(astray);
        controls?.reverse();
        game.step(2);
        world.restore(snapshot);
        heard.length = count;
        game.step(after);
      });
      expect(rewound).toEqual(straight);
    },
  );
  await fc.assert(property, RUNS);
});

test('the fast path gives bit-identical results to the general path', async () => {
  const aYoyo = aTween.map(({ segments, options, delay }) => ({
    segments: segments.slice(0, 1),
    options: { ...options, yoyo: true },
    delay,
  }));
  const property = fc.asyncProperty(fc.oneof(aTween, aYoyo), fc.nat(60), async (given, turn) => {
    const trace = async (more) => {
      const places = [];
      await outcome(
        'tween',
        given,
        60,
        ({ game, world, entity, controls }) => {
          for (let step = 0; step < 120 && world.query(Tween).length > 0; step++) {
            if (step === turn) controls.reverse();
            game.step();
            places.push(world.get(entity, Transform));
          }
        },
        more,
      );
      return places;
    };
    // A tween with an onChange never takes the fast path.
    expect(await trace({})).toEqual(await trace({ onChange() {} }));
  });
  await fc.assert(property, RUNS);
});
