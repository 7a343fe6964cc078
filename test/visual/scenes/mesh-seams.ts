import { Blend, Cache, gridGeometry, Mesh, meshGeometry, Transform } from 'kinora';

/** A square of 72 triangles whose inner vertices are scattered. Some lie on pixel centres, where edges are hardest. */
function crumpled() {
  const geometry = gridGeometry({ width: 24, height: 24, columns: 6, rows: 6, anchorX: 0, anchorY: 0 });
  for (let row = 1; row < 6; row++) {
    for (let vertex = 7 * row + 1; vertex < 7 * row + 6; vertex++) {
      geometry.positions[2 * vertex] += vertex % 2 ? 0.5 : Math.sin(vertex);
      geometry.positions[2 * vertex + 1] += row % 2 ? 0.5 : Math.cos(vertex);
    }
  }
  return geometry;
}

const BACKGROUND = [0, 0, 200];

export default {
  background: 0x0000c8,
  setup(world, { white }) {
    const at = (column, row, ...rest) => world.spawn(Transform({ x: 4 + 32 * column, y: 4 + 32 * row }), ...rest);
    const halfRed = (texture) => Mesh({ geometry: crumpled(), texture, tint: '#ff000080' });
    at(0, 0, halfRed(null));
    at(1, 0, halfRed(white));
    at(2, 0, halfRed(white), Blend({ mode: 'add' }));
    at(0, 1, halfRed(white), Cache());
    at(1, 1, Mesh({ geometry: crumpled(), tint: 0x808080 }), Blend({ mode: 'multiply' }));
    at(2, 1, Mesh({ geometry: crumpled(), tint: 0x20ffff }), Blend({ mode: 'difference' }));
    // Separate meshes that meet on a line of pixel centres: the left and top edges own those pixels.
    const cell = gridGeometry({ width: 8, height: 8, anchorX: 0, anchorY: 0 });
    for (let index = 0; index < 9; index++) {
      const [x, y] = [4.5 + 8 * (index % 3), 68.5 + 8 * Math.floor(index / 3)];
      world.spawn(Transform({ x, y }), Mesh({ geometry: cell, tint: '#ff000080' }));
    }
    // Triangles of one mesh that overlap do blend twice, whichever way they wind.
    const twice = meshGeometry({
      positions: [0, 0, 24, 0, 0, 24, 24, 24],
      indices: [0, 1, 2, 2, 1, 3, 2, 1, 0, 3, 1, 2],
    });
    at(1, 2, Mesh({ geometry: twice, tint: '#ff000080' }));
    at(2, 2, Mesh({ geometry: crumpled(), tint: 0 }), Cache());
  },
  // Only the vertices change between the two frames, so every cache has to notice that.
  after: ({ world }) => {
    const { positions } = world.get(world.query(Mesh).at(-1), Mesh).geometry;
    for (let at = 0; at < positions.length; at += 2) positions[at] = Math.min(positions[at], 12);
  },
  probes: [
    [4, 4, 28, 28, [128, 0, 100]],
    [28, 0, 36, 100, BACKGROUND],
    [36, 4, 60, 28, [128, 0, 100]],
    [68, 4, 92, 28, [128, 0, 200]],
    [4, 36, 28, 60, [128, 0, 100]],
    [36, 36, 60, 60, [0, 0, 100]],
    [68, 36, 92, 60, [32, 255, 55]],
    [4, 68, 28, 92, [128, 0, 100]],
    [0, 92, 100, 100, BACKGROUND],
    [36, 68, 60, 92, [192, 0, 50]],
    [68, 68, 80, 92, [0, 0, 0]],
    [80, 68, 100, 92, BACKGROUND],
  ],
};
