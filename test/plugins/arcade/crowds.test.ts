import { Body, contactsOf, Transform, Velocity } from 'kinora';
import { expect, test } from 'vitest';
import { BroadPhase } from '../../../plugins/arcade/geometry/broad-phase.js';
import { PairFilter } from '../../../plugins/arcade/geometry/pair-filter.js';
import { DYNAMIC, SENSOR, STATIC } from '../../../plugins/arcade/step/bodies.js';
import { start } from '../../support/headless.js';

/** Fills a broad phase with `count` boxes, whose ids start at 1. `work.tests` counts the calls of its filter. */
function fill(count, describe, isFiltered = true) {
  const column = () => new Uint32Array(count + 1);
  const bodies = { group: column(), kind: new Uint8Array(count + 1), body: { layers: column(), mask: column() } };
  const filter = new PairFilter(bodies, 'pairs');
  const work = { tests: 0 };
  const { canCategoriesMeet } = filter;
  filter.canCategoriesMeet = (one, other) => ++work.tests > 0 && canCategoriesMeet.call(filter, one, other);
  const broadPhase = new BroadPhase(isFiltered ? filter : undefined);
  broadPhase.clear(count);
  for (let id = 1; id <= count; id++) {
    const { x = 0, y = 0, size = 8, layers = 1, mask = 1, kind = DYNAMIC, group = id } = describe(id);
    [bodies.body.layers[id], bodies.body.mask[id], bodies.kind[id], bodies.group[id]] = [layers, mask, kind, group];
    broadPhase.area.set([x, y, x + size, y + size]);
    broadPhase.add(id);
  }
  broadPhase.build();
  return { broadPhase, filter, work };
}

function pairsOf(broadPhase) {
  const count = broadPhase.findPairs();
  return Array.from({ length: count }, (_, pair) => [broadPhase.found[2 * pair], broadPhase.found[2 * pair + 1]]);
}

const BULLET = { layers: 2, mask: 1 };
test.each([
  ['bullets', () => BULLET, 0],
  ['bullets around two targets', (id) => (id === 700 ? { mask: 2 } : id === 900 ? { mask: 6 } : BULLET), 2 * 1998],
  ['three layers that each mask only the next', (id) => ({ layers: 1 << (id % 3), mask: 1 << ((id + 1) % 3) }), 0],
  ['static bodies and static sensors', (id) => ({ kind: STATIC | (id % 2 ? SENSOR : 0) }), 0],
  ['the parts of one body', () => ({ kind: SENSOR, group: 1 }), 0],
  ['bullets of three sizes', (id) => ({ ...BULLET, size: [4, 40, 4000][id % 3] }), 0],
  [
    'blasts over scattered bullets',
    (id) => ({ ...BULLET, ...(id % 2 ? { size: 200 } : { x: id % 501, y: id % 97 }) }),
    0,
  ],
])('2,000 %s in one spot cost a few tests each, and store no other pairs', (_, describe, pairs) => {
  const { broadPhase, work } = fill(2000, describe);
  expect(broadPhase.findPairs()).toBe(pairs);
  expect(work.tests).toBeLessThan(2000 * 20);
  expect(broadPhase.found.length).toBeLessThan(4 * pairs + 200);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('a filter removes results and keeps their order, with the seed %d', (seed) => {
  let state = seed;
  const random = (limit) => {
    state = (state * 48271) % 0x7fffffff;
    return state % limit;
  };
  const spread = [10, 60, 400, 1500][seed % 4];
  const boxes = Array.from({ length: 401 }, (_, id) => ({
    x: random(spread) - 20,
    y: random(spread) - 20,
    size: [5, 5, 5, 7, 20, 90, 500][random(7)],
    ...(seed > 6 ? { layers: random(32), mask: random(32) } : random(12) ? BULLET : { mask: 1 + random(3) }),
    kind: [DYNAMIC, DYNAMIC, DYNAMIC | SENSOR, STATIC, 0][random(5)],
    group: random(5) ? id : 1,
  }));
  const { broadPhase, filter } = fill(400, (id) => boxes[id]);
  const plain = fill(400, (id) => boxes[id], false).broadPhase;
  const expected = pairsOf(plain).filter(([one, other]) => filter.canMeet(one, other));
  expect(expected.length).toBeGreaterThan(20);
  expect(pairsOf(broadPhase).join(' ')).toBe(expected.join(' '));
  for (let seeker = 1; seeker < 40; seeker++) {
    const { x, y, size } = boxes[seeker];
    for (const { area } of [plain, broadPhase]) area.set([x + 9, y, x + 9 + size, y + size]);
    const [all, some] = [plain.search(), broadPhase.search(seeker)];
    const met = plain.found.slice(0, all).filter((id) => filter.canMeet(seeker, id));
    expect([broadPhase.found.slice(0, some), broadPhase.touchesAny()]).toEqual([met, all > 0]);
  }
});

test('a heap of bullets ignores a heap of masked walls, and each bullet still hits the target', async () => {
  const { game, world } = await start();
  const bullets = Array.from({ length: 200 }, () => {
    world.spawn(Transform({ x: 5 }), Body({ type: 'static', layers: 4 }));
    return world.spawn(Transform(), Body({ radius: 4, ...BULLET }), Velocity({ x: 600 }));
  });
  const target = world.spawn(Transform({ x: 20 }), Body({ type: 'static' }));
  game.step();
  for (const bullet of bullets) {
    expect(world.get(bullet, Transform).x).toBeCloseTo(20 - 8 - 4, 2);
    expect(Array.from(contactsOf(world, bullet), ({ other }) => other)).toEqual([target]);
  }
});
