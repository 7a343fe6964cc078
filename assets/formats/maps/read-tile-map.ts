import type { TileMap } from '../../tile-maps/tile-map.js';
import { isObject } from '../fields.js';
import type { Content } from '../recognize.js';
import type { MapFiles } from './map-files.js';

/** Whether what is taken for a map is LDtk's, and not Tiled's. */
export const isLdtk = ({ syntax, value }: Content): boolean =>
  syntax === 'json' &&
  isObject(value) &&
  ['defs', 'levels', 'layerInstances'].some((name) => Object.hasOwn(value, name));

/** Each editor's reader loads only for its own files. Errors finish "cannot load ...: ". */
export async function readTileMap(key: string, content: Content, files: MapFiles): Promise<TileMap> {
  if (isLdtk(content)) {
    const [{ readOutline }, { readProject }] = await Promise.all([
      import('./ldtk/read-outline.js'),
      import('./ldtk/read-project.js'),
    ]);
    return readProject(key, readOutline(content), files);
  }
  const [{ readDraft }, { readTiledMap }] = await Promise.all([
    import('./tiled/read-draft.js'),
    import('./tiled/read-map.js'),
  ]);
  return readTiledMap(key, await readDraft(content), files);
}
