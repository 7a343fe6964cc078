import { createCanvas } from '@napi-rs/canvas';
import {
  bendRope,
  boundsOf,
  clone,
  defineComponent,
  defineScene,
  entityAt,
  gridGeometry,
  Mesh,
  meshGeometry,
  ropeGeometry,
  Transform,
} from 'kinora';
import { definePlugin } from 'kinora/plugin';
import { expect, test } from 'vitest';
import { start, startDrawn } from '../../support/headless.js';
import { pointsOf, startWithMeshes } from '../../support/meshes.js';

const CORNERS = [0, 0, 10, 0, 0, 20];
const triangle = meshGeometry({ positions: CORNERS });
const geometryOf = (world, entity) => world.columns(Mesh).geometry[entity];

test.each([
  [{ positions: [0, 0, 1, Number.NaN, 2, 2] }, 'meshGeometry: positions[3] is NaN, but it must be a number from'],
  [{ positions: [0, 0, 1, 1, 2e6, 2] }, 'positions[4] is 2000000'],
  [{ positions: [0, 0, 1, 1, 2, 2, 3] }, 'positions has a length of 7, but it must have an x and a y'],
  [{ positions: [...CORNERS, 5, 5] }, 'six numbers for each triangle, or "indices"'],
  [{ positions: CORNERS, indices: [0, 1, 3] }, 'indices[2] is 3, but it must be a whole number from 0 to 2'],
  [{ positions: CORNERS, indices: [0, 1, -1] }, 'indices[2] is -1'],
  [{ positions: CORNERS, indices: [0, 1] }, 'indices has a length of 2'],
  [{ positions: CORNERS, uvs: [0, 0] }, 'a u and a v for each of 3 vertices'],
  [{ positions: CORNERS, uvs: [0, 0, 0, Infinity, 0, 0] }, 'uvs[3] is Infinity'],
  [{ positions: CORNERS, colors: ['red', 'red', 'rde'] }, 'colors[2] is "rde"'],
  [{ vertices: CORNERS }, 'there is no option "vertices"'],
  [{}, 'positions is undefined, but it must be an array'],
])('meshGeometry names the fault in %j', (options, message) => {
  expect(() => meshGeometry(options)).toThrow(message);
});

test('grids, ropes and the component name their faults too', async () => {
  const { world } = await start();
  const rope = ropeGeometry([0, 0, 5, 5], 2);
  expect(() => gridGeometry({ width: 5 })).toThrow('gridGeometry: height is undefined');
  expect(() => gridGeometry({ width: 5, height: 5, columns: 1e5, rows: 1e5 })).toThrow('the number of vertices');
  expect(() => ropeGeometry([0, 0], 2)).toThrow('for each of 2 to');
  expect(() => ropeGeometry([0, 0, 5, 5])).toThrow('ropeGeometry: the width is undefined');
  expect(() => bendRope(rope, [0, 0, 5, Number.NaN], 2)).toThrow('bendRope: points[3] is NaN');
  expect(() => bendRope(rope, [0, 0, 5, 5, 9, 9], 2)).toThrow("each of the rope's 2 points");
  expect(() => bendRope(rope, [0, 0, 5, 5], [1, -1])).toThrow('bendRope: width[1] is -1');
  expect(() => bendRope(null, [0, 0, 5, 5], 2)).toThrow('bendRope: the rope is null');
  expect(() => world.spawn(Mesh({ geometry: { positions: CORNERS } }))).toThrow('what meshGeometry');
});

test('a rope keeps its width around a corner, and survives repeated points and a sharp reversal', () => {
  const rope = ropeGeometry([0, 0, 10, 0, 10, 10], 4);
  expect([...rope.positions]).toEqual([0, -2, 0, 2, 12, -2, 8, 2, 12, 10, 8, 10]);
  expect([...rope.uvs]).toEqual([0, 0, 0, 1, 0.5, 0, 0.5, 1, 1, 0, 1, 1]);
  bendRope(rope, [0, 0, 0, 0, 10, 0], [2, 4, 6]);
  expect([...rope.positions]).toEqual([0, -1, 0, 1, 0, -2, 0, 2, 10, -3, 10, 3]);
  for (const y of [0, 0.01]) {
    bendRope(rope, [0, 0, 10, 0, 0, y], 4);
    expect(Math.hypot(rope.positions[4] - 10, rope.positions[5])).toBeLessThanOrEqual(4.001);
  }
});

test('each entity, and each clone, has its own copy of a geometry', async () => {
  const { world } = await start();
  const [one, other] = [1, 2].map(() => world.spawn(Transform(), Mesh({ geometry: triangle })));
  const own = geometryOf(world, one);
  own.positions[0] = 1;
  const copy = clone(world, one);
  world.set(one, Mesh, { tint: 'red' });
  own.positions[0] = 2;
  expect([one, other, copy].map((entity) => geometryOf(world, entity).positions[0])).toEqual([2, 0, 1]);
  expect(triangle.positions[0]).toBe(0);
});

test('every part of a geometry is in the hash, and a restore brings it back in the same arrays', async () => {
  const { world } = await start();
  const entity = world.spawn(Transform(), Mesh({ geometry: triangle }));
  const geometry = geometryOf(world, entity);
  const [snapshot, hash] = [world.snapshot(), world.hash()];
  const changes = [
    ...['positions', 'uvs', 'colors', 'indices'].map((name) => () => geometry[name][1]++),
    () => geometry.triangleCount--,
    () => world.set(entity, Mesh, { geometry: gridGeometry({ width: 1, height: 1 }) }),
    () => [geometry.positions.fill(7), world.despawn(entity)],
  ];
  for (const change of changes) {
    change();
    expect(world.hash()).not.toBe(hash);
    world.restore(snapshot);
    expect(world.hash()).toBe(hash);
    expect(geometryOf(world, entity)).toBe(geometry);
  }
  expect([...geometry.positions]).toEqual(CORNERS);
});

test('positions are interpolated between steps, except after a teleport or when that is turned off', async () => {
  let jumper = 0;
  const stretch = (world) => {
    for (const entity of world.query(Mesh)) geometryOf(world, entity).positions[2] += 8;
    world.teleport(jumper);
  };
  const { game, world, meshes } = await startWithMeshes({ systems: [stretch] });
  for (const interpolate of [true, false, true])
    jumper = world.spawn(Transform(), Mesh({ geometry: triangle, interpolate }));
  game.advance(1.25 / 60);
  expect(meshes().map(({ corners }) => corners[1].x)).toEqual([12, 18, 18]);
});

test('a triangle with a bad index or vertex is not drawn, measured or hit, and the others are', async () => {
  const { world, render } = await startWithMeshes();
  const geometry = meshGeometry({ positions: [...CORNERS, 50, 50, 60, 50, 50, 60] });
  const entity = world.spawn(Transform({ x: 5 }), Mesh({ geometry }));
  expect([boundsOf(world, entity), entityAt(world, 57, 52)]).toEqual([{ x: 0, y: 0, width: 60, height: 60 }, entity]);
  const faults = [{ positions: Number.NaN }, { positions: 1e30 }, { uvs: -Infinity }, { indices: 6 }];
  for (const [name, value] of faults.flatMap(Object.entries)) {
    world.set(entity, Mesh, { geometry });
    geometryOf(world, entity)[name].fill(value, -1);
    expect(render().map(pointsOf)).toEqual([[5, 0, 15, 0, 5, 20]]);
    expect([boundsOf(world, entity), entityAt(world, 57, 52)]).toEqual([{ x: 0, y: 0, width: 10, height: 20 }, 0]);
  }
  geometryOf(world, entity).triangleCount = Number.NaN;
  expect(render()).toEqual([]);
});

test('a mesh is hit inside its triangles, where its texture is not transparent', async () => {
  const pen = createCanvas(2, 1).getContext('2d');
  pen.fillRect(0, 0, 1, 1);
  const scene = defineScene({ assets: { half: { src: pen.canvas.toDataURL(), type: 'image' } } });
  const { world, half } = await start({ scene });
  const entity = world.spawn(Transform({ x: 100, scaleX: 2 }), Mesh({ geometry: triangle }));
  const hits = () => [102, 112, 116].map((x) => entityAt(world, x, 5) === entity);
  expect(hits()).toEqual([true, true, false]);
  world.set(entity, Mesh, { texture: half });
  expect(hits()).toEqual([true, false, false]);
  geometryOf(world, entity).uvs.set([1, 0, 0, 0, 1, 1]);
  expect(hits()).toEqual([false, true, false]);
});

test("a renderer gets texture coordinates in a frame's stored region, and a new revision only after a change", async () => {
  const { world, image, render } = await startWithMeshes();
  const trim = { x: 8, y: 0, width: 16, height: 16 };
  const texture = image.frame({ x: 0, y: 0, width: 8, height: 16, turned: true, trim });
  const entity = world.spawn(Transform({ alpha: 0.4 }), Mesh({ geometry: triangle, texture, tint: 'red' }));
  const [first] = render();
  expect(first).toMatchObject({ texture, tint: 0xff0000, alpha: 0.4, blend: 'normal' });
  expect(first.corners.flatMap(({ u, v }) => [u, v])).toEqual([1, -1, 1, 1, 0, -1]);
  world.set(entity, Transform, { x: 3 });
  expect(render()[0].revision).toBe(first.revision);
  geometryOf(world, entity).colors[0] = 0;
  expect(render()[0].revision).toBeGreaterThan(first.revision);
});

test('a plugin can draw one geometry many times in a frame, changing it in between', async () => {
  const scratch = meshGeometry({ positions: CORNERS });
  let given = scratch;
  function paint(_, quads) {
    for (const size of [10, 30]) {
      scratch.positions[2] = size;
      quads.mesh(given);
      Object.assign(quads, { x: 50, rotation: Math.PI / 2, scaleY: 2, blend: 'add', alpha: 0.2 });
    }
  }
  const plugin = definePlugin({ name: 'acme.flags', install: (context) => context.addPainter(Flags, { paint }) });
  const Flags = defineComponent('acme.Flags', {}, { plugin });
  const { game, world, render } = await startWithMeshes();
  world.spawn(Transform({ y: 1 }), Flags());
  for (let frame = 0; frame < 3; frame++) {
    expect(render().map((mesh) => [pointsOf(mesh), mesh.blend, mesh.alpha, mesh.texture])).toEqual([
      [[0, 1, 10, 1, 0, 21], 'normal', 1, null],
      [[50, 1, 50, 31, 10, 1], 'add', 0.2, null],
    ]);
  }
  given = { positions: CORNERS };
  expect(() => game.render()).toThrow('the geometry of a mesh is');
});

test('a renderer with no mesh method is told so once', async () => {
  const { game, world, render } = await startDrawn();
  const warnings = [];
  game.on('warning', (message) => warnings.push(message));
  world.spawn(Transform(), Mesh({ geometry: triangle }));
  expect([render(), render()]).toEqual([[], []]);
  expect(warnings).toEqual([expect.stringContaining('the visitor has no "mesh" method')]);
});
