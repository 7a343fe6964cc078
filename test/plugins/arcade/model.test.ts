// Compares random worlds with a brute-force model, which finds times of impact by search instead of by formula.
import fc from 'fast-check';
import { bodiesInBox, bodiesInCircle, contactsOf, defineScene, raycast, Velocity } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { expect, test } from 'vitest';
import { BroadPhase } from '../../../plugins/arcade/geometry/broad-phase.js';
import { bodiesOf } from '../../support/bodies.js';
import { runs } from '../../support/properties.js';

const RUNS = runs(60);
/** When shapes are this close to touching, either answer is accepted. */
const TOLERANCE = 0.02;

/** In quarters, so that exact touches and ties are common. */
const quarters = (min, max) => fc.integer({ min: 4 * min, max: 4 * max }).map((count) => count / 4);
const aShape = (maxSize) =>
  fc.oneof(
    fc.record({ width: quarters(1, maxSize), height: quarters(1, maxSize) }),
    fc.record({ radius: quarters(1, maxSize / 2) }),
  );
const aMove = fc.oneof(fc.constant(0), quarters(-4, 4), quarters(-300, 300));
const aBody = (reach, size) =>
  fc.record({
    x: quarters(-reach, reach),
    y: quarters(-reach, reach),
    shape: aShape(size),
    moveX: aMove,
    moveY: aMove,
  });
const many = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength, size: 'max' });

/** How far apart two shapes are at a time of the step. It is negative if they overlap. */
function gapAt(one, other, time = 0) {
  const past = (position, move, size) =>
    Math.abs(one[position] - other[position] + ((one[move] ?? 0) - (other[move] ?? 0)) * time) -
    ((one.shape[size] ?? 0) + (other.shape[size] ?? 0)) / 2;
  const [x, y] = [past('x', 'moveX', 'width'), past('y', 'moveY', 'height')];
  return (x > 0 && y > 0 ? Math.hypot(x, y) : Math.max(x, y)) - (one.shape.radius ?? 0) - (other.shape.radius ?? 0);
}

/** The gap is convex in time, so a ternary search finds its minimum. */
function minGap(one, other, until = 1) {
  let [from, to] = [0, until];
  while (to - from > 1e-6) {
    const third = (to - from) / 3;
    if (gapAt(one, other, from + third) < gapAt(one, other, to - third)) to -= third;
    else from += third;
  }
  return gapAt(one, other, from);
}

function tilesOf(rows, x, y) {
  const shape = { width: 16, height: 16 };
  return rows.flatMap((line, row) =>
    [...line].flatMap((mark, column) => (mark === '#' ? { x: x + 16 * column + 8, y: y + 16 * row + 8, shape } : [])),
  );
}
const someRows = fc.array(fc.string({ unit: fc.constantFrom(...'#....'), minLength: 10, maxLength: 10 }), {
  minLength: 10,
  maxLength: 10,
});

async function holds(arbitraries, check) {
  const property = fc.asyncProperty(fc.record(arbitraries), async (given) => {
    const game = await createHeadlessGame({ scene: defineScene({}), capacity: 256 });
    const made = bodiesOf(game.world);
    const add = ({ x, y, shape, moveX = 0, moveY = 0 }, body, velocity) =>
      made.mover(x, y, { ...shape, ...body }, { x: 60 * moveX, y: 60 * moveY, ...velocity });
    const now = (entity, { shape }) => ({ x: made.positionOf(entity)[0], y: made.positionOf(entity)[1], shape });
    try {
      check(given, { game, world: game.world, add, now, ...made });
    } finally {
      game.destroy();
    }
  });
  await fc.assert(property, RUNS);
}
const still = ({ x, y, shape }) => ({ x, y, shape });

test('the broad phase finds the same pairs and boxes as brute force', () => {
  const position = fc.oneof(
    { weight: 12, arbitrary: quarters(-90, 90) },
    fc.constantFrom(-1e12, -65536, 4096, 1e7, 3e20),
  );
  const size = fc.oneof({ weight: 8, arbitrary: quarters(0, 30) }, quarters(0, 600), fc.constant(1e9));
  const aBox = fc
    .tuple(position, position, size, size)
    .map(([x, y, width, height]) => [x, y, x + width, y + height].map(Math.fround));
  const touch = (one, other) => one[0] <= other[2] && other[0] <= one[2] && one[1] <= other[3] && other[1] <= one[3];
  const index = new BroadPhase();
  const property = fc.property(many(aBox, 300), aBox, (boxes, area) => {
    index.clear(boxes.length);
    for (const [id, box] of boxes.entries()) {
      index.area.set(box);
      index.add(id);
    }
    index.build();
    const key = (one, other) => 1000 * Math.min(one, other) + Math.max(one, other);
    const pairs = Array.from({ length: index.findPairs() }, (_, at) =>
      key(index.found[2 * at], index.found[2 * at + 1]),
    );
    const wanted = boxes.flatMap((one, id) =>
      boxes.slice(0, id).flatMap((other, at) => (touch(one, other) ? key(id, at) : [])),
    );
    expect(pairs.sort().join()).toBe(wanted.sort().join());
    index.area.set(area);
    const count = index.search();
    expect([...index.found.slice(0, count).sort()]).toEqual([...boxes.keys()].filter((id) => touch(boxes[id], area)));
  });
  fc.assert(property, RUNS);
});

test('sensors are in contact exactly when they overlap at some time in the step, and their layers agree', () => {
  const bits = fc.record({ layers: fc.constantFrom(1, 2, 3), mask: fc.constantFrom(1, 3, 3) });
  const type = fc.constantFrom('dynamic', 'kinematic', 'static');
  return holds({ specs: many(fc.tuple(aBody(150, 60), bits, type), 30) }, ({ specs }, { game, world, add }) => {
    const bodies = specs.map(([body, bits, type]) => ({
      ...(type === 'static' ? still(body) : body),
      ...bits,
      type,
      entity: add(body, { ...bits, type, sensor: true }),
    }));
    game.step();
    for (const one of bodies) {
      const met = Array.from(contactsOf(world, one.entity), ({ other }) => other);
      for (const other of bodies) {
        const may = one !== other && one.layers & other.mask && other.layers & one.mask;
        const gap = may && (one.type !== 'static' || other.type !== 'static') ? minGap(one, other) : 1;
        if (Math.abs(gap) > TOLERANCE)
          expect(met.filter((entity) => entity === other.entity).length).toBe(Number(gap < 0));
      }
    }
  });
});

test('a body goes straight if nothing is in its way, hits the first thing that is, and never ends in a solid', () => {
  const given = {
    body: aBody(100, 24),
    walls: many(aBody(100, 40), 8),
    rows: someRows,
    bounce: fc.constantFrom(0, 0.5, 1),
  };
  return holds(given, ({ body, walls, rows, bounce }, { game, world, add, now, tiles }) => {
    const isClear = (solid) => gapAt(body, solid) >= 0;
    const solids = walls
      .map(still)
      .filter(isClear)
      .map((wall) => ({ ...wall, entity: add(wall, { type: 'static' }) }));
    const cells = tilesOf(rows, -80, -80);
    if (cells.every(isClear)) {
      const entity = tiles(rows, { x: -80, y: -80 });
      solids.push(...cells.map((cell) => ({ ...cell, entity })));
    }
    const entity = add(body, { bounce });
    game.step();
    const met = Array.from(contactsOf(world, entity), ({ other }) => other);
    const gaps = solids.map((solid) => minGap(body, solid));
    const end = { x: expect.closeTo(body.x + body.moveX, 3), y: expect.closeTo(body.y + body.moveY, 3) };
    if (gaps.every((gap) => gap > TOLERANCE)) expect([now(entity, body), met]).toMatchObject([end, []]);
    let [clear, hit] = [0, 1];
    const inTheWay = solids.filter((_, index) => gaps[index] < TOLERANCE);
    while (gaps.some((gap) => gap < -TOLERANCE) && hit - clear > 1e-4) {
      const time = (clear + hit) / 2;
      if (inTheWay.some((solid) => minGap(body, solid, time) < -TOLERANCE)) hit = time;
      else clear = time;
    }
    const firsts = inTheWay.filter((solid) => minGap(body, solid, hit) < TOLERANCE).map((solid) => solid.entity);
    if (gaps.some((gap) => gap < -TOLERANCE)) expect(firsts).toContain(met[0]);
    world.set(entity, Velocity, { gravityY: 1800 });
    for (let step = 0; step < 20; step++) {
      expect(Math.min(...solids.map((solid) => gapAt(now(entity, body), solid)))).toBeGreaterThan(-TOLERANCE);
      game.step();
    }
  });
});

test('two dynamic bodies whose paths cross are in contact, and end apart', () =>
  holds({ pairs: many(fc.tuple(aBody(30, 30), aBody(30, 30)), 20) }, ({ pairs }, { game, world, add, now }) => {
    const made = pairs.map((pair, bit) => pair.map((body) => add(body, { layers: 1 << bit, mask: 1 << bit })));
    game.step();
    for (const [index, [one, other]] of pairs.entries()) {
      const [gap, count] = [minGap(one, other), [...contactsOf(world, made[index][0])].length];
      if (gapAt(one, other) <= TOLERANCE) continue;
      if (Math.abs(gap) > TOLERANCE) expect(count).toBe(Number(gap < 0));
      expect(gapAt(now(made[index][0], one), now(made[index][1], other))).toBeGreaterThan(-TOLERANCE);
    }
  }));

test('no crowd, speed or kinematic pusher takes a body out of a room with thin walls', () => {
  const given = {
    crowd: many(fc.tuple(aBody(40, 18), fc.constantFrom(0, 1), fc.constantFrom(1, 100)), 40),
    pushers: many(aBody(60, 60), 3),
    origin: fc.constantFrom(0, -70_000.5),
  };
  return holds(given, ({ crowd, pushers, origin }, { game, world, add, now, wall }) => {
    const shift = (body) => ({ ...body, x: body.x + origin, y: body.y + origin });
    for (const along of [origin - 51, origin + 50]) {
      wall(along, origin - 51, 1, 102);
      wall(origin - 51, along, 102, 1);
    }
    const drivers = pushers.map((pusher) => add(shift(pusher), { type: 'kinematic' }));
    const entities = crowd.map(([body, bounce, mass]) => add(shift(body), { bounce, mass }, { gravityY: 1800 }));
    for (let step = 0; step < 30; step++) {
      game.step();
      for (const pusher of step % 3 ? [] : drivers) {
        const { x, y } = world.get(pusher, Velocity);
        world.set(pusher, Velocity, { x: -x, y: -y });
      }
      const reaches = entities.map((entity, index) => {
        const { x, y, shape } = now(entity, crowd[index][0]);
        const [across, down] = [shape.radius ?? shape.width / 2, shape.radius ?? shape.height / 2];
        return Math.max(Math.abs(x - origin) + across, Math.abs(y - origin) + down);
      });
      expect(Math.max(...reaches)).toBeLessThan(50 + TOLERANCE + Math.abs(origin) * 5e-7);
    }
  });
});

test('rays and areas find the same as brute force', () =>
  holds({ specs: many(aBody(300, 80), 60), rows: someRows, queries: many(aBody(300, 200), 6) }, (given, made) => {
    const { world, add, tiles } = made;
    const grid = tiles(given.rows, { x: -80, y: -80 });
    const all = [
      ...given.specs.map((body) => ({ ...still(body), entity: add(body) })),
      ...tilesOf(given.rows, -80, -80).map((cell) => ({ ...cell, entity: grid })),
    ];
    for (const query of given.queries) {
      const { x, y, shape, moveX, moveY } = query;
      const found = shape.radius
        ? bodiesInCircle(world, { x, y, ...shape })
        : bodiesInBox(world, { x: x - shape.width / 2, y: y - shape.height / 2, ...shape });
      const within = (gap) => [...new Set(all.filter((one) => gapAt(query, one) < gap).map(({ entity }) => entity))];
      expect(found).toEqual(expect.arrayContaining(within(-1e-6)));
      expect(found.toSorted()).toEqual(
        within(1e-6)
          .filter((entity) => found.includes(entity))
          .sort(),
      );

      const hit = raycast(world, { x, y, toX: x + moveX, toY: y + moveY });
      const until = hit ? hit.distance / Math.hypot(moveX, moveY) || 0 : 1;
      if (!hit || until > 0)
        expect(Math.min(...all.map((one) => minGap({ ...query, shape: {} }, one, until)))).toBeGreaterThan(-TOLERANCE);
      const gaps = all.filter(({ entity }) => entity === hit?.entity).map((one) => gapAt({ ...hit, shape: {} }, one));
      if (hit) expect(Math.min(...gaps)).toBeLessThan(1e-6);
    }
  }));
