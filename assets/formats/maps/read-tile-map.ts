import type { TileMap } from '../../tile-maps/tile-map.js';
import { isObject } from '../fields.js';
import type { Content } from '../recognize.js';
import { isWorld, type MapFiles } from './map-files.js';

/** Whether a map file is from LDtk. Otherwise it is from Tiled. */
export const isLdtk = ({ syntax, value }: Content): boolean =>
  syntax === 'json' &&
  isObject(value) &&
  ['defs', 'levels', 'layerInstances'].some((name) => Object.hasOwn(value, name));

/** Imports the reader for the map's editor on demand. Error messages are appended to "cannot load ...: ". */
export async function readTileMap(key: string, content: Content, files: MapFiles): Promise<TileMap> {
  if (isWorld(content)) return (await import('./tiled/read-world.js')).readWorld(key, content, files);
  if (isLdtk(content)) {
    const [{ readOutline }, { readProject }] = await Promise.all([
      import('./ldtk/read-outline.js'),
      import('./ldtk/read-project.js'),
    ]);
    return readProject(key, readOutline(content), files);
  }
  const [{ readRawMap }, { readTiledMap }] = await Promise.all([
    import('./tiled/read-raw-map.js'),
    import('./tiled/read-map.js'),
  ]);
  return readTiledMap(key, await readRawMap(content), files);
}
