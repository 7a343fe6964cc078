import { getTile, TileLayer } from 'kinora';
import { createLoader } from 'kinora/node';
import { expect } from 'vitest';
import { testCorpus } from '../../support/corpus.js';
import { CORPUS } from '../../support/files.js';
import { startMap } from '../../support/maps.js';

const load = (src) => createLoader({ base: CORPUS }).load(src);

testCorpus(['atlas'], 'an atlas loads', async (path, { frameCount, animationNames, totalDurationMs }) => {
  const atlas = await load(path);
  const ownFrames = atlas.frames.filter(({ key }) => key.startsWith(atlas.pages[0].key));
  expect([atlas.key, ownFrames.length]).toEqual([path, frameCount]);
  // Loading either of two related packs also loads the other.
  if (path.includes('multi-pack')) expect([atlas.frames.length, ...atlas.animations.keys()]).toEqual([5, 'star']);
  else expect([...atlas.animations.keys()].sort()).toEqual(animationNames);
  if (totalDurationMs) expect(atlas.clip('').duration * 1000).toBeCloseTo(totalDurationMs);
});

testCorpus(['bmfont'], 'a bitmap font loads', async (path, { lineHeight }) => {
  expect(await load(path)).toMatchObject({ key: path, lineHeight: lineHeight * (path.includes('@0.5x') ? 2 : 1) });
});

testCorpus(['manifest'], 'a manifest loads', async (path, { itemCount }) => {
  expect(Object.values(await load(path)).filter(({ width }) => width > 0)).toHaveLength(itemCount);
});

testCorpus(['audio'], 'a sound loads with no type given', async (path, { spriteNames = [] }) => {
  expect((await load(path)).spriteNames.sort()).toEqual(spriteNames);
});

/** For each tile layer, the tiles that a game would read from it. */
function readLayers({ world, map }) {
  const { cellWidth, cellHeight } = map.grid;
  const reach = map.x || map.y ? 64 : 0;
  return world.query(TileLayer).map((layer) => {
    const { grid } = world.get(layer, TileLayer).tiles;
    const [columns, rows] = [Math.max(map.columns, map.width / cellWidth), Math.max(map.rows, map.height / cellHeight)];
    const tiles = [];
    for (let row = -reach; row < (rows * cellHeight) / grid.cellHeight + reach; row++)
      for (let column = -reach; column < (columns * cellWidth) / grid.cellWidth + reach; column++)
        tiles.push(getTile(world, layer, column, row));
    return tiles.filter(Boolean);
  });
}

testCorpus(
  ['tiled'],
  'a Tiled map is spawned',
  async (path, { width, height, tileLayerCount, nonEmptyCells, objectCount }) => {
    let objects = 0;
    const started = await startMap(await load(path), { objects: { '*': () => void objects++ } }, { capacity: 256 });
    const [{ map }, layers] = [started, readLayers(started)];
    expect([map.key, map.columns, map.rows, layers.length, layers.flat().length, objects]).toEqual([
      path,
      width,
      height,
      tileLayerCount,
      nonEmptyCells,
      objectCount,
    ]);
  },
);

testCorpus(['ldtk'], "an LDtk project's levels are spawned", async (path, { levels }) => {
  const project = await load(path);
  expect(project.levels.map(({ name }) => name)).toEqual(levels.map(({ name }) => name));
  for (const { name, width, height, tileLayerCount, tileCount, intGridCells, objectCount } of levels) {
    let objects = 0;
    const view = { width: width + 200, height: height + 200, capacity: 256 };
    const started = await startMap(
      project.level(name),
      { x: 100, y: 100, objects: { '*': () => void objects++ } },
      view,
    );
    const [{ map, render }, layers] = [started, readLayers(started)];
    const drawn = render().length - map.layers.filter(({ kind }) => kind === 'image').length;
    const [pictured, values] = [
      layers.filter(([tile]) => tile?.texture),
      layers.flat().filter(({ texture }) => !texture),
    ];
    expect([map.width, map.height, pictured.length, drawn, values.length, objects]).toEqual([
      width,
      height,
      tileLayerCount,
      tileCount,
      intGridCells,
      objectCount,
    ]);
  }
});
