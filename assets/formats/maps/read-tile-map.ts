import type { TileMap } from '../../../engine/tiles/tile-map.js';
import type { Content } from '../recognize.js';
import type { MapFiles } from './map-files.js';

/** Each editor's reader loads only for its own files. */
export async function readTileMap(key: string, content: Content, files: MapFiles): Promise<TileMap> {
  const [{ readDraft }, { readTiledMap }] = await Promise.all([
    import('./tiled/read-draft.js'),
    import('./tiled/read-map.js'),
  ]);
  return readTiledMap(key, await readDraft(content), files);
}
