import { autoDetectRenderer, Container, Mesh, MeshGeometry, Texture } from 'pixi.js';
import { enter } from '../page/harness.js';
import { compareMesh } from '../page/verify-mesh.js';
import { WavingGrid } from '../page/waving-grid.js';
import { BACKGROUND, HEIGHT, WIDTH } from '../page/workload.js';

enter(async ({ movers: { length: triangles } }) => {
  const renderer = await autoDetectRenderer({
    preference: 'webgl',
    width: WIDTH,
    height: HEIGHT,
    background: BACKGROUND,
    antialias: false,
  });
  document.body.append(renderer.canvas);
  const grid = new WavingGrid(triangles);
  const positions = grid.pose(0);
  const geometry = new MeshGeometry({ positions, uvs: grid.uvs, indices: grid.indices });
  const stage = new Container({ children: [new Mesh({ geometry, texture: Texture.from(grid.image) })] });
  let steps = 0;
  return {
    canvas: renderer.canvas,
    frame() {
      grid.pose(++steps, positions);
      geometry.getBuffer('aPosition').update();
      renderer.render(stage);
    },
    compare: (drawn) => compareMesh(drawn, grid, steps),
  };
});
