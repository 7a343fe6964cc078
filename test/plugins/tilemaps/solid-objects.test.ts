import { Body, Name, raycast, Transform, Velocity } from 'kinora';
import { expect, test } from 'vitest';
import { loadMap, properties, startMap, tag, tileset, tmx } from '../../support/maps.js';

const shape = (values, own = {}) => tag('object', values, properties(own));
/** The tree's trunk is 4x6 px, and ends 2 px above the bottom of its tile. Its crown is not solid. */
const LAND = tileset(
  {},
  tag(
    'tile',
    { id: 0 },
    tag(
      'objectgroup',
      {},
      shape({ x: 2, y: 8, width: 4, height: 6 }),
      shape({ width: 16, height: 16 }, { solid: false }),
    ),
  ),
  tag('tile', { id: 1, type: 'Crate' }),
);
/** Without other values, it fills the square from (100, 84) to (116, 100). */
const object = (values, own = {}) => shape({ gid: 1, x: 100, y: 100, width: 16, height: 16, ...values }, own);
const mapOf = (...objects) => tmx({}, LAND, tag('objectgroup', { name: 'Things' }, ...objects));
const round = (value) => Math.round(value * 1000) / 1000;

async function solidsOf(map, options = {}) {
  const { world } = await startMap(map, { objectBody: Body, ...options });
  return [...world.query(Body)].map((entity) => {
    const { x, y } = world.get(world.parent(entity), Transform);
    const { offsetX, offsetY, width, height, oneWay } = world.get(entity, Body);
    const box = [x + offsetX - width / 2, y + offsetY - height / 2, width, height].map(round);
    return oneWay ? [...box, 'one-way'] : box;
  });
}

test.each([
  ['as it is', {}, [102, 92, 4, 6]],
  ['flipped', { gid: 0x80000001 }, [110, 92, 4, 6]],
  ['scaled', { width: 32, height: 48 }, [104, 76, 8, 18]],
  ['rotated', { rotation: 90 }, [102, 102, 6, 4]],
])('a tile object %s is solid where its shapes are drawn, and stands on them', async (_, values, box) => {
  const map = await loadMap(mapOf(object(values)));
  expect(await solidsOf(map)).toEqual([box]);
  const [{ footX, footY }] = map.objects;
  expect([footX, footY].map(round)).toEqual([box[0] + box[2] / 2, box[1] + box[3]]);
});

test('properties and names decide which objects are solid, as for tiles', async () => {
  const whole = [100, 84, 16, 16];
  expect(await solidsOf(mapOf(object({}, { solid: false }), object({ gid: 2 })))).toEqual([]);
  expect(await solidsOf(mapOf(object({ gid: 2 }, { solid: true })))).toEqual([whole]);
  expect(await solidsOf(mapOf(object({ gid: 2 })), { solid: ['Crate'] })).toEqual([whole]);
  expect(await solidsOf(mapOf(object({ gid: 2, type: 'Box' })), { solid: ['Box'] })).toEqual([whole]);
  expect(await solidsOf(mapOf(object({ gid: 2 })), { oneWay: ['Things'] })).toEqual([[...whole, 'one-way']]);
  expect(await solidsOf(mapOf(object({})), { objectBody: undefined })).toEqual([]);
  await expect(solidsOf(mapOf(), { objectBody: true })).rejects.toThrow('the component Body');
  await expect(solidsOf(mapOf(), { objectBody: Velocity })).rejects.toThrow('the component Body');
});

test('a body lands on a solid object, which is removed with the map', async () => {
  const { game, world, root } = await startMap(mapOf(object({ name: 'oak' })), { objectBody: Body, y: 10 });
  const body = world.spawn(Transform({ x: 104, y: 50 }), Body({ width: 8, height: 8 }), Velocity({ gravityY: 1000 }));
  game.step(60);
  expect(world.get(body, Transform).y).toBeCloseTo(98, 2);
  const hit = raycast(world, { x: 0, y: 105, toX: 200, toY: 105 });
  expect(world.get(hit.entity, Name).name).toBe('oak');
  world.despawn(root);
  expect([...world.query(Body)]).toEqual([body]);
});

test("sortByFoot sets each object's z to the y of its foot, unless its function set one", async () => {
  const marker = (type) => shape({ type, x: 5, y: 20, width: 10, height: 30 });
  const map = mapOf(object({}), object({ gid: 2 }), marker('Hero'), marker('Bird'));
  const objects = {
    Hero: (world, { footX: x, footY: y }) => world.spawn(Transform({ x, y })),
    Bird: (world) => world.spawn(Transform({ z: 999 })),
  };
  const placesOf = async (options) => {
    const { world, named } = await startMap(map, { objects, x: 1, y: 10, ...options });
    return world.children(named('Things')).map((entity) => world.get(entity, Transform));
  };
  expect(await placesOf({ sortByFoot: true })).toMatchObject([
    { x: 11, y: 60, z: 60 },
    { z: 999 },
    { z: 108 },
    { z: 110 },
  ]);
  expect((await placesOf({})).map(({ z }) => z)).toEqual([0, 999, 0, 0]);
});
