import { Asset } from '../../core.js';
import type { Rule } from '../../plugin.js';

/** The map classes are exported only as types, so each is recognised by a member that no other asset has. */
const anAssetWith = (member: string, expects: string): Rule => ({
  expects,
  accepts: (value) => value instanceof Asset && member in value,
});

export const aTileMap = anAssetWith('annotatedTiles', "a map, such as one of the scene's assets");
export const someLayerTiles = anAssetWith('usedTiles', "the tiles of a map's layer");
export const aMapTile = anAssetWith('collisionBoxes', "a map's tile");
