import type { Texture } from '../../../../engine/drawing/texture.js';
import { Box, type Rectangle } from '../../../../engine/geometry/box.js';
import { TRANSPARENT } from '../../../../engine/maths/stored-color.js';
import { aNumberFrom } from '../../../../engine/rules.js';
import type { MapLayer } from '../../../tile-maps/map-layer.js';
import { TileMap } from '../../../tile-maps/tile-map.js';
import { Fields } from '../../fields.js';
import {
  aDistance,
  aFraction,
  aTileSize,
  awaitInOrder,
  CellBudget,
  DEFAULT_TRAITS,
  type MapFiles,
  readMapColor,
  withErrorLocation,
} from '../map-files.js';
import { readIntGrid, readPair, readTiles, squareGrid } from './read-cells.js';
import { aUid, type Definitions, readDefinitions } from './read-definitions.js';
import { readEntity, readFields } from './read-entity.js';
import { type OpenedLevel, openLevels, type ProjectOutline } from './read-outline.js';
import { repeatBackground } from './repeat-background.js';

/** An IntGrid layer with auto-layer rules becomes two layers: its values, and the tiles that the rules placed. */
function readLayer(key: string, level: OpenedLevel, layer: Fields, definitions: Definitions): MapLayer[] {
  const definition =
    definitions.layers.get(layer.number('layerDefUid', aUid)) ??
    layer.throwInvalid('layerDefUid', "one of the project's layers");
  const [parallaxX, parallaxY] = [...'XY'].map(
    (axis) => 1 - definition.number(`parallaxFactor${axis}`, aNumberFrom(-1, 1), 0),
  );
  const [x, y] = [...'XY'].map((axis) => layer.number(`__pxTotalOffset${axis}`, aDistance, 0));
  const [name, type] = [layer.text('__identifier'), layer.text('__type')];
  const appearance = { visible: layer.flag('visible', true), opacity: layer.number('__opacity', aFraction, 1) };
  const traits = { ...DEFAULT_TRAITS, ...appearance, name, type, x, y, parallaxX, parallaxY };
  if (type === 'Entities')
    return [
      {
        ...traits,
        kind: 'objects',
        objects: layer.list('entityInstances').map((value) => readEntity(layer, value, definitions)),
      },
    ];
  // With parallax scaling, a layer that scrolls slowly looks distant, so it shrinks around the level's centre.
  const scale = definition.flag('parallaxScaling') ? Math.max(parallaxX, 0.01) : 1;
  const position = { x: x + (level.width * (1 - scale)) / 2, y: y + (level.height * (1 - scale)) / 2 };
  const tiled = { ...traits, ...position, kind: 'tiles', scale } as const;
  if (type === 'Tiles' || type === 'AutoLayer')
    return [{ ...tiled, tiles: readTiles(`${key} ${name}`, layer, definitions) }];
  if (type !== 'IntGrid') layer.throwInvalid('__type', 'one of "IntGrid", "Entities", "Tiles", "AutoLayer"');
  const values = { ...tiled, tiles: readIntGrid(`${key} ${name}`, layer, definitions) };
  if (!layer.has('__tilesetDefUid')) return [values];
  return [values, { ...tiled, name: `${name} tiles`, tiles: readTiles(`${key} ${name} tiles`, layer, definitions) }];
}

function readBackground(key: string, opened: OpenedLevel, image: Texture, budget: CellBudget): MapLayer {
  const level = opened.fields;
  const position = level.fields('__bgPos');
  const [[x, y], [scaleX, scaleY]] = [readPair(position, 'topLeftPx'), readPair(position, 'scale')];
  const sides = ['x', 'y', 'width', 'height'];
  const crop = Fields.ofList(position.subjectOf('cropRect'), position.get('cropRect'), sides);
  const [cropX, cropY, cropWidth, cropHeight] = sides.map((side) => crop.number(side, aDistance));
  // The crop may be fractional but a frame may not, so it is rounded to whole pixels and stretched to fit.
  const [left, top] = [Math.max(Math.round(cropX), 0), Math.max(Math.round(cropY), 0)];
  const width = Math.max(Math.min(Math.round(cropX + cropWidth), image.width) - left, 1);
  const height = Math.max(Math.min(Math.round(cropY + cropHeight), image.height) - top, 1);
  const background = {
    ...{ ...DEFAULT_TRAITS, name: 'Background image', x, y, repeatX: false, repeatY: false },
    kind: 'image',
    texture: image.cut(crop.location, { x: left, y: top, width, height }),
    scaleX: (scaleX * cropWidth) / width,
    scaleY: (scaleY * cropHeight) / height,
  } as const;
  const repeats = level.get('bgPos') === 'Repeat' && (width < opened.width || height < opened.height);
  return repeats ? repeatBackground(`${key}#background`, opened, background, budget) : background;
}

/** Each level becomes a map. The project becomes a map with one group layer for each level of its first world. */
export async function readProject(key: string, outline: ProjectOutline, files: MapFiles): Promise<TileMap> {
  const { fields, worlds } = outline;
  const opened = await openLevels(key, outline, files);
  const loadBackground = async ({ fields: level }: OpenedLevel): Promise<Texture | undefined> => {
    const name = level.has('bgRelPath') && level.has('__bgPos') && level.fileName('bgRelPath');
    return name ? withErrorLocation(`${level.location}: its background`, () => files.image(key, name)) : undefined;
  };
  const [definitionsPromise, backgroundsPromise] = [
    readDefinitions(key, fields, opened, files),
    awaitInOrder(opened.map(loadBackground)),
  ];
  await awaitInOrder<unknown>([definitionsPromise, backgroundsPromise]);
  const [definitions, backgrounds] = [await definitionsPromise, await backgroundsPromise];
  const grid = squareGrid(fields.number('defaultGridSize', aTileSize, 16));
  const partsOf = ({ x, y, width, height }: Rectangle) => ({
    ...{ grid, palette: definitions.palette, x, y, width, height },
    ...{ columns: Math.ceil(width / grid.cellWidth), rows: Math.ceil(height / grid.cellHeight) },
  });

  const backgroundBudget = new CellBudget();
  const levels = opened.map((level, index) => {
    const { name, world, width, height } = level;
    const [levelKey, backgroundImage] = [`${key}#${world} ${name}`, backgrounds[index]];
    const layers = level.layers.flatMap((layer) => readLayer(levelKey, level, layer, definitions));
    return new TileMap(levelKey, {
      ...partsOf({ x: 0, y: 0, width, height }),
      ...{ name, world, worldX: level.x, worldY: level.y, parallaxOrigin: [width / 2, height / 2] },
      background: readMapColor(level.fields, '__bgColor', TRANSPARENT),
      properties: readFields(level.fields, key),
      layers: backgroundImage
        ? [readBackground(levelKey, level, backgroundImage, backgroundBudget), ...layers]
        : layers,
    });
  });

  const depthOf = (index: number): number => opened[index].fields.number('worldDepth', aDistance, 0);
  const shown = [...levels.keys()].filter((index) => levels[index].world === worlds[0]);
  const box = new Box();
  const groups = shown
    .sort((first, second) => depthOf(first) - depthOf(second))
    .map((index): MapLayer => {
      const { name, worldX: x, worldY: y, layers, properties, parallaxOrigin } = levels[index];
      box.add(opened[index]);
      return { ...DEFAULT_TRAITS, kind: 'group', name, x, y, properties, layers, parallaxOrigin };
    });
  return new TileMap(key, {
    ...partsOf(box.isEmpty ? { x: 0, y: 0, width: 0, height: 0 } : box),
    background: readMapColor(fields, 'bgColor', TRANSPARENT),
    layers: groups,
    levels,
  });
}
