// The settings of LDtk that change where and how an image is drawn.
import { expect, test } from 'vitest';
import { ldtk } from '../../support/map-samples.js';
import { loadMap, startMap } from '../../support/maps.js';
import { RAW, swapsOf } from '../../support/mutants.js';

/** Loads the sample's level with no tiles and no entities, and then the changes. */
async function levelWith(change) {
  const own = structuredClone(ldtk);
  const [level] = own.levels;
  const [things, walls] = level.layerInstances;
  Object.assign(things, { entityInstances: [], __pxTotalOffsetX: 0 });
  walls.autoLayerTiles = [];
  change({ defs: own.defs, level, things, walls });
  return (await loadMap({ 'a.ldtk': own })).levels[0];
}

/** Each quad as its region of the image, and the rectangle that it covers. */
async function quadsOf(level) {
  return (await startMap(level))
    .render()
    .map(({ texture: { region }, a, d, x, y }) =>
      [
        region.x,
        region.y,
        region.width,
        region.height,
        '>',
        x + Math.min(a, 0),
        y + Math.min(d, 0),
        Math.abs(a),
        Math.abs(d),
      ].join(' '),
    );
}

/** An entity whose top left corner is at (100, 100). Its tile is the 16x16 px at (16, 0), and its pivot is its bottom right corner. */
const withEntity = (definition, width, height, changes = {}) =>
  levelWith(({ defs, things }) => {
    defs.entities = [{ uid: 9, identifier: 'Thing', ...definition }];
    const __tile = { tilesetUid: 1, x: 16, y: 0, w: 16, h: 16 };
    const px = [100 + width, 100 + height];
    things.entityInstances = [
      { __identifier: 'Thing', defUid: 9, px, __pivot: [1, 1], width, height, __tile, ...changes },
    ];
  });

test.each([
  ['Stretch', 32, 8, ['16 0 16 16 > 100 100 32 8']],
  ['FitInside', 32, 8, ['16 0 16 16 > 124 100 8 8']],
  ['Cover', 32, 8, ['16 12 16 4 > 100 100 32 8']],
  ['FullSizeCropped', 32, 8, ['16 8 16 8 > 116 100 16 8']],
  ['FullSizeUncropped', 32, 8, ['16 0 16 16 > 116 92 16 16']],
  ['Repeat', 36, 8, ['16 0 16 8 > 100 100 16 8', '16 0 16 8 > 116 100 16 8', '16 0 4 8 > 132 100 4 8']],
])('an entity of the mode %s, at %dx%d px', async (tileRenderMode, width, height, wanted) => {
  expect(await quadsOf(await withEntity({ tileRenderMode }, width, height))).toEqual(wanted);
});

test('a nine-slice keeps its borders and repeats its middle', async () => {
  const level = await withEntity({ tileRenderMode: 'NineSlice', nineSliceBorders: [1, 2, 3, 4] }, 20, 10);
  const columns = [
    [16, 4, 100],
    [20, 10, 104],
    [20, 4, 114],
    [30, 2, 118],
  ];
  const rows = [
    [0, 1, 100],
    [1, 6, 101],
    [13, 3, 107],
  ];
  expect(await quadsOf(level)).toEqual(
    rows.flatMap(([top, height, y]) =>
      columns.map(([left, width, x]) => `${left} ${top} ${width} ${height} > ${x} ${y} ${width} ${height}`),
    ),
  );
});

test("an entity's tile is drawn with its opacity", async () => {
  const { render } = await startMap(await withEntity({ tileOpacity: 0.2 }, 16, 16));
  expect(render()).toMatchObject([{ alpha: 51 / 255 }]);
});

test('an entity of an old project takes its size and pivot from its definition, and has its tile in "srcRect"', async () => {
  const old = { width: null, height: null, __pivot: null, __tile: { tilesetUid: 1, srcRect: [0, 16, 8, 8] } };
  const level = await withEntity({ width: 8, height: 8, pivotX: 1, pivotY: 1 }, 8, 8, old);
  expect(await quadsOf(level)).toEqual(['0 16 8 8 > 100 100 8 8']);
});

test('an invalid entity definition is refused by its name, or is drawn with finite numbers', async () => {
  await expect(withEntity({ tileRenderMode: 'Wavy' }, 8, 8)).rejects.toThrow(
    'entity "Thing": "tileRenderMode" is "Wavy"',
  );
  const sliced = { tileRenderMode: 'NineSlice', nineSliceBorders: [9, 9, 9, 9], tileOpacity: 1 };
  for (const swap of swapsOf(sliced))
    expect(`${await withEntity(swap, 40, 5).then(quadsOf, (error) => error.message)}`).not.toMatch(RAW);
});

test.each([
  [0, 0, 0, '8 8'],
  [0.5, 1, 0, '4 0'],
  [1, 0.5, 0, '0 4'],
  [0, 1, 3, '0 8'],
])(
  'a 16 px tile in the 8 px cell at (8, 8), with the pivot (%d, %d) and flips %d',
  async (tilePivotX, tilePivotY, f, corner) => {
    const level = await levelWith(({ defs, walls }) => {
      Object.assign(defs.layers[1], { tilePivotX, tilePivotY });
      Object.assign(walls, { __gridSize: 8, autoLayerTiles: [{ px: [8, 8], t: 0, f }] });
    });
    expect(await quadsOf(level)).toEqual([`0 0 16 16 > ${corner} 16 16`]);
  },
);

const withBackground = (pxWid, pxHei, topLeftPx, bgRelPath = '16x16.png') =>
  levelWith(({ level }) => {
    const __bgPos = { topLeftPx, scale: [1, 1], cropRect: [0, 0, 16, 16] };
    Object.assign(level, { pxWid, pxHei, bgPos: 'Repeat', bgRelPath, __bgPos });
  });

test("a repeated background is aligned by its pivot, and ends at the level's edges", async () => {
  const columns = [
    [4, 12, 0],
    [0, 16, 12],
    [0, 12, 28],
  ];
  const rows = [
    [12, 4, 0],
    [0, 16, 4],
  ];
  expect(await quadsOf(await withBackground(40, 20, [12, 4]))).toEqual(
    rows.flatMap(([top, height, y]) =>
      columns.map(([left, width, x]) => `${left} ${top} ${width} ${height} > ${x} ${y} ${width} ${height}`),
    ),
  );
  expect(await quadsOf(await withBackground(16, 20, [0, 0]))).toEqual([
    '0 0 16 16 > 0 0 16 16',
    '0 0 16 4 > 0 16 16 4',
  ]);
  await expect(withBackground(5000, 5000, [0, 0], '1x1.png')).rejects.toThrow(
    'its repeated background is 5000x5000 cells',
  );
});
