import fc from 'fast-check';
import { boundsOf, Camera, clone, defineScene, entityAt, Parallax, Trail, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { edgesOf, startWithMeshes } from '../../support/meshes.js';
import { runs } from '../../support/properties.js';

/** Every root entity with a `Transform` but no camera moves right by 10 px in each step. */
function move(world) {
  for (const entity of world.query(Transform))
    if (!world.parent(entity) && !world.has(entity, Camera)) world.columns(Transform).x[entity] += 10;
}

/** With 64 steps a second, this trail lasts exactly four steps. Pixel art has no soft edge to allow for. */
async function startTrail(values, options) {
  const started = await startWithMeshes({ systems: [move], stepRate: 64, pixelArt: true, ...options });
  const trail = Trail({ lifetime: 4 / 64, width: 8, ...values });
  return { ...started, trail, entity: started.world.spawn(Transform({ y: 100 }), trail) };
}

const columnsOf = ({ corners }) => [...new Set(corners.map(({ x }) => x))].sort((one, other) => one - other);

test('a trail covers the path of its lifetime, and tapers and fades along it', async () => {
  const { game, render } = await startTrail({ color: 'red', endTint: '#0000ff00' });
  game.step(10);
  const [mesh] = render();
  expect([columnsOf(mesh), mesh.tint]).toEqual([[60, 70, 80, 90, 100], 0xff0000]);
  const at = (x) => mesh.corners.filter((corner) => corner.x === x);
  expect([100, 80, 60].map((x) => edgesOf({ corners: at(x) })[1])).toEqual([96, 98, 100]);
  expect([100, 90].map((x) => Math.min(...at(x).map(({ color }) => color)))).toEqual([0x00ffffff, 0x40bfbfff]);
  expect([100, 80, 60].map((x) => at(x)[0].u)).toEqual([1, 0.5, 0]);
});

test('its edges fade out over one device pixel', async () => {
  const { game, world, render } = await startTrail({}, { pixelArt: false });
  world.spawn(Transform({ x: 100, y: 100 }), Camera({ zoom: 2 }));
  game.step(10);
  const head = render()[0].corners.filter(({ u }) => u === 1);
  const transparencies = Object.fromEntries(head.map(({ y, color }) => [y - 300, color >>> 24]));
  expect(transparencies).toEqual({ '-8.5': 255, '-7.5': 0, 7.5: 0, 8.5: 255 });
});

test('between steps both ends move smoothly, and the rest stays in the world however the entity turns', async () => {
  const { game, world, entity, meshes } = await startTrail();
  game.step(9);
  const spin = () => world.set(entity, Transform, { rotation: world.tick, scaleX: world.tick });
  spin();
  game.advance(1.25 / 64);
  expect(columnsOf(meshes()[0])).toEqual([52.5, 60, 70, 80, 90, 92.5]);
  spin();
  game.advance(0.5 / 64);
  expect(columnsOf(meshes()[0])).toEqual([57.5, 60, 70, 80, 90, 97.5]);
});

test("a child's trail starts at its offset, follows its parallax, and breaks when its parent teleports", async () => {
  const { game, world, entity, trail, render } = await startTrail({ offsetY: 5 });
  world.remove(entity, Trail);
  world.add(entity, Parallax({ x: 0, y: 0 }));
  world.setParent(world.spawn(Transform({ scaleY: 2 }), trail), entity);
  world.spawn(Transform({ x: 5000, y: 300 }), Camera());
  game.step(10);
  const [left, top] = edgesOf(render()[0]);
  world.teleport(entity, 300, 100);
  game.step(2);
  const [mesh] = render();
  expect(columnsOf(mesh).map((x) => x - left + 60)).toEqual([80, 90, 100, 310, 320]);
  // Three segments have three cells of two triangles each, so none spans the jump.
  expect(mesh.corners).toHaveLength(3 * 18);
  world.remove(entity, Parallax);
  world.despawn(world.query(Camera)[0]);
  expect(edgesOf(render()[0])[1]).toBe(106);
  expect(edgesOf(mesh)[1]).toBe(top);
});

test('a trail that stops emitting, or stands still, is gone after its lifetime', async () => {
  const { game, world, entity, render } = await startTrail();
  game.step(10);
  world.set(entity, Trail, { emitting: false });
  game.step(3);
  expect(render().map(columnsOf)).toEqual([[90, 100]]);
  game.step();
  expect(render()).toEqual([]);
  world.set(entity, Trail, { emitting: true });
  game.step(2);
  expect(render().map(columnsOf)).toEqual([[150, 160]]);
  world.setParent(entity, world.spawn());
  game.step(4);
  expect(render()).toEqual([]);
});

test('no new entity, clone or new component inherits a trail, and a trail is never picked or measured', async () => {
  const { game, world, entity, trail, render } = await startTrail();
  game.step(10);
  expect([entityAt(world, 95, 100), boundsOf(world, entity)?.width ?? 0]).toEqual([0, 0]);
  const copy = clone(world, entity);
  expect(render()).toHaveLength(1);
  world.remove(entity, Trail);
  world.add(entity, trail);
  game.step(2);
  expect(render().map(columnsOf)).toEqual(Array(2).fill([110, 120]));
  for (const old of [entity, copy]) world.despawn(old);
  for (let count = 0; count < 2; count++) world.spawn(Transform(), trail);
  expect(render()).toEqual([]);
});

test('a trail stands still under another scene, is in the hash, and comes back with a restore', async () => {
  const { game, world, entity, render, meshes } = await startTrail();
  game.step(10);
  const [snapshot, hash, before] = [world.snapshot(), world.hash(), render()[0].corners];
  world.teleport(entity);
  expect(world.hash()).not.toBe(hash);
  game.step(3);
  world.restore(snapshot);
  expect([world.hash(), render()[0].corners]).toEqual([hash, before]);
  world.scenes.push(defineScene({ name: 'menu' }));
  game.step();
  const paused = render()[0].corners;
  game.advance(20.5 / 64);
  expect(meshes()[0].corners).toEqual(paused);
});

test('whatever numbers are written into its columns, a trail gives the renderer only finite vertices', async () => {
  const { game, world, entity, trail, meshes } = await startTrail({}, { pixelArt: false });
  const aNumber = fc.oneof(fc.constantFrom(Number.NaN, Infinity, -Infinity, 1e38, -1, 0, 1e-30, 0.1), fc.integer());
  const fields = ['lifetime', 'width', 'endWidth', 'offsetX', 'endTint'].map((name) => world.columns(Trail)[name]);
  const aColumn = fc.constantFrom(...fields, world.columns(Transform).x, world.columns(Transform).scaleY);
  let corners = 0;
  const staysFinite = fc.property(fc.array(fc.tuple(aColumn, aNumber), { maxLength: 2 }), (writes) => {
    world.remove(entity, Trail);
    world.add(entity, Transform({ x: 0, y: 100, scaleY: 1 }), trail);
    game.step(3);
    for (const [column, value] of writes) column[entity] = value;
    game.advance(2.5 / 64);
    const drawn = meshes().flatMap((mesh) => mesh.corners);
    corners += drawn.length;
    return drawn.every(({ x, y, u, v }) => Number.isFinite(x + y + u + v));
  });
  fc.assert(staysFinite, runs(200));
  expect(corners).toBeGreaterThan(1000);
});
