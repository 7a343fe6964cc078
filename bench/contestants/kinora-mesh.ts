import { createGame, defineScene, Mesh, meshGeometry, Transform, type World } from 'kinora';
import { enter } from '../page/harness.js';
import { compareMesh } from '../page/verify-mesh.js';
import { WavingGrid } from '../page/waving-grid.js';
import { BACKGROUND, HEIGHT, WIDTH } from '../page/workload.js';

enter(async ({ movers: { length: triangles } }, variant) => {
  const grid = new WavingGrid(triangles);
  const wave = (world: World): void => {
    const [mesh] = world.query(Mesh);
    grid.pose(world.tick + 1, world.columns(Mesh).geometry[mesh]?.positions);
  };
  const scene = defineScene({
    assets: { texture: { src: grid.image.toDataURL(), type: 'image' } },
    setup(world, { texture }) {
      const geometry = meshGeometry({ positions: grid.pose(0), uvs: grid.uvs, indices: grid.indices });
      world.spawn(Transform(), Mesh({ geometry, texture }));
    },
    systems: [wave],
  });
  const renderer = variant as 'canvas2d' | 'webgl';
  const game = await createGame({
    scene,
    width: WIDTH,
    height: HEIGHT,
    background: BACKGROUND,
    renderer,
    autoStart: false,
  });
  game.advance(0.9999 / 60);
  return {
    canvas: game.canvas,
    frame: () => game.advance(1 / 60),
    path: () => game.stats.path,
    compare: (drawn) => compareMesh(drawn, grid, game.world.tick),
  };
});
