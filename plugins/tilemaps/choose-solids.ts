import { flattenLayers, type MapLayer } from '../../assets/tile-maps/map-layer.js';
import type { TileMap } from '../../assets/tile-maps/tile-map.js';
import { describe } from '../../engine/describe.js';
import { goesBy, SolidTiles } from './solid-tiles.js';

export interface SolidNames {
  /** What is solid besides what the map says is: layers, classes of tile, tiles' true properties, and int grid values. */
  readonly solid?: readonly string[];
  /** The same for what only stops things that come down on it. */
  readonly oneWay?: readonly string[];
}

/** A name that nothing has is a misspelling, which would otherwise show only as a fall through the floor. */
export function checkSolidNames(map: TileMap, { solid = [], oneWay = [] }: SolidNames): void {
  const title = `spawnMap: the map ${describe(map.key)}`;
  const { orientation } = map.grid;
  for (const name of [...solid, ...oneWay]) {
    if (orientation !== 'orthogonal')
      throw new Error(`${title} is ${orientation}, but only orthogonal tiles can be solid`);
    if (flattenLayers(map.layers).some((layer) => layer.kind === 'tiles' && layer.name === name)) continue;
    if (
      map.palette.tilesets.some(({ annotated }) =>
        [...annotated.values()].some((definition) => goesBy(definition, name)),
      )
    )
      continue;
    throw new RangeError(
      `${title} has no tile layer, class of tile, tile property or int grid value named ${describe(name)}`,
    );
  }
}

/** Null if nothing in the layer can be solid. */
export function solidsOf(
  layer: MapLayer & { kind: 'tiles' },
  { solid = [], oneWay = [] }: SolidNames,
): SolidTiles | null {
  const { name, properties, tiles } = layer;
  if (tiles.grid.orientation !== 'orthogonal') return null;
  let all: 'solid' | 'oneWay' | 'none' | undefined;
  if (properties.oneWay === true || oneWay.includes(name)) all = 'oneWay';
  else if (properties.solid === true || solid.includes(name)) all = 'solid';
  else if (properties.solid === false) all = 'none';
  const solids = new SolidTiles(tiles, { all, solid: [...solid], oneWay: [...oneWay] });
  return solids.isUsed ? solids : null;
}
