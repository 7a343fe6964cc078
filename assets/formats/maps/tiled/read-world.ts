import { Box } from '../../../../engine/geometry/box.js';
import { TRANSPARENT } from '../../../../engine/maths/stored-color.js';
import type { MapLayer } from '../../../tile-maps/map-layer.js';
import { Palette } from '../../../tile-maps/palette.js';
import { TileGrid } from '../../../tile-maps/tile-grid.js';
import { TileMap } from '../../../tile-maps/tile-map.js';
import type { Content } from '../../recognize.js';
import { awaitInOrder, CellBudget, DEFAULT_TRAITS, isWorld, type MapFiles, withErrorLocation } from '../map-files.js';
import { readProperties } from './properties.js';
import { readTiledMap } from './read-map.js';
import { type RawMap, readRawMap } from './read-raw-map.js';
import { baseNameOf, readWorldOutline, type WorldEntry } from './world-outline.js';

async function readMaps(key: string, entries: readonly WorldEntry[], files: MapFiles): Promise<TileMap[]> {
  const opened = await awaitInOrder(
    entries.map(({ location, fileName }) => withErrorLocation(location, () => files.read(key, fileName))),
  );
  // The maps share one limit. They are counted one at a time, so that an error always names the same map.
  const budget = new CellBudget();
  const rawMaps: RawMap[] = [];
  for (const [index, { content }] of opened.entries()) {
    const read = async (): Promise<RawMap> => {
      if (isWorld(content)) throw new SyntaxError('it is a world, but a world can hold only maps');
      return readRawMap(content, budget);
    };
    rawMaps.push(await withErrorLocation(entries[index].location, read));
  }
  return awaitInOrder(
    rawMaps.map((rawMap, index) =>
      withErrorLocation(entries[index].location, () => readTiledMap(opened[index].key, rawMap, files)),
    ),
  );
}

/** Each map becomes a level. The world becomes a map with one group layer for each level, as an LDtk project does. */
export async function readWorld(key: string, content: Content, files: MapFiles): Promise<TileMap> {
  const { fields, entries } = await readWorldOutline(content, files);
  const properties = readProperties(fields, key);
  const world = key.startsWith('data:') ? '' : baseNameOf(key.split(/[?#]/)[0]);
  const levels = (await readMaps(key, entries, files)).map((map, index) => {
    const { name, x: worldX, y: worldY } = entries[index];
    return new TileMap(`${key}#${index} ${name}`, { ...map, name, world, worldX, worldY });
  });
  const box = new Box();
  const layers = levels.map((level): MapLayer => {
    const { name, type, worldX: x, worldY: y, width, height, parallaxOrigin } = level;
    box.add({ x: x + level.x, y: y + level.y, width, height });
    const contents = { layers: level.layers, properties: level.properties };
    return { ...DEFAULT_TRAITS, kind: 'group', name, type, x, y, parallaxOrigin, ...contents };
  });
  const { x, y, width, height } = box.isEmpty ? { x: 0, y: 0, width: 0, height: 0 } : box;
  const grid = levels[0]?.grid ?? new TileGrid({ orientation: 'orthogonal', cellWidth: 16, cellHeight: 16 });
  return new TileMap(key, {
    ...{ x, y, width, height, grid, layers, levels, properties },
    ...{ columns: Math.ceil(width / grid.cellWidth), rows: Math.ceil(height / grid.cellHeight) },
    background: levels[0]?.background ?? TRANSPARENT,
    // Each map numbers its tiles in its own way, so the world has none of its own.
    palette: new Palette(key, []),
  });
}
