import * as K from 'kinora';
import { BLACK, BLUE, GREEN, RED, WHITE, YELLOW } from '../colors.js';

const { Mesh, Transform, drawToTexture } = K;
const square = (side) => K.gridGeometry({ width: side, height: side, columns: 2, rows: 2, anchorX: 0, anchorY: 0 });
let later;

export default {
  setup(world, { quarters }) {
    const create = () => K.createRenderTexture(world, { width: 20, height: 20 });
    const show = (texture, x, y, ...others) =>
      world.spawn(Transform({ x, y }), Mesh({ geometry: square(20), texture }), ...others);
    const positionsOf = (entity) => world.get(entity, Mesh).geometry.positions;
    const shift = (entity, by) => positionsOf(entity).set(positionsOf(entity).map((value) => value + by));

    // Only the vertices of a mesh inside this texture change, and meshes show it, one of them in a cached group.
    const live = create();
    const inside = world.spawn(Transform(), Mesh({ geometry: square(20), texture: quarters }));
    world.add(inside, K.RenderToTexture({ texture: live }));
    show(live, 0, 0);
    show(live, 25, 0, K.Cache());
    const bent = show(live, 50, 0, K.Cache());

    // Each stamp keeps the shape and the colours that the brush had at the time, and so does a copy of the live texture.
    const [stamps, photo] = [create(), create()];
    const brush = world.spawn(Transform({ visible: false }), Mesh({ geometry: square(10), tint: 'red' }));
    drawToTexture(world, stamps, brush);
    shift(brush, 10);
    world.set(brush, Mesh, { tint: 'lime' });
    drawToTexture(world, stamps, brush);
    show(stamps, 0, 25);
    drawToTexture(world, photo, live, { x: 10, y: 10 });
    world.get(inside, Mesh).geometry.uvs.reverse();
    show(photo, 25, 25);

    later = () => {
      world.get(inside, Mesh).geometry.uvs.reverse();
      for (const [at, value] of positionsOf(inside).entries()) if (at % 2 === 0) positionsOf(inside)[at] = 20 - value;
      positionsOf(bent).reverse();
      world.set(brush, Mesh, { geometry: square(5), tint: 'white' });
      drawToTexture(world, stamps, brush, { x: 10 });
    };
  },
  after: () => later(),
  probes: [
    [0, 0, 10, 10, GREEN],
    [10, 10, 20, 20, BLUE],
    [25, 0, 35, 10, GREEN],
    [35, 0, 45, 10, RED],
    [50, 0, 60, 10, BLUE],
    [60, 10, 70, 20, GREEN],
    [0, 25, 10, 35, RED],
    [10, 25, 15, 30, WHITE],
    [0, 35, 10, 45, BLACK],
    [10, 35, 20, 45, GREEN],
    [25, 25, 35, 35, RED],
    [35, 35, 45, 45, YELLOW],
  ],
};
