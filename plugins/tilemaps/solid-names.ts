import type { MapLayer, TileMap } from '../../core.js';
import { describeValue } from '../../plugin.js';
import { matchesName, type SolidRules, SolidTiles } from './solid-tiles.js';

/** The options of `spawnMap` that make tiles solid, in addition to those that the map makes solid. */
export interface SolidNames {
  /** Names of tile layers, tile classes, true tile properties or int grid values. The tiles that match are solid. */
  readonly solid?: readonly string[];
  /** The same kinds of names. The tiles that match are one-way platforms, which stop only what lands on them. */
  readonly oneWay?: readonly string[];
}

function hasLayer(layers: readonly MapLayer[], kind: MapLayer['kind'], name: string): boolean {
  return layers.some((layer) =>
    layer.kind === 'group' ? hasLayer(layer.layers, kind, name) : layer.kind === kind && layer.name === name,
  );
}

/** Throws for a name that matches nothing. Otherwise a misspelling would show only as a fall through the floor. */
export function checkSolidNames(map: TileMap, { solid = [], oneWay = [] }: SolidNames, hasSolidObjects: boolean): void {
  const subject = `spawnMap: the map ${describeValue(map.key)}`;
  const { orientation } = map.grid;
  const maps = [map, ...map.levels];
  for (const name of [...solid, ...oneWay]) {
    const namesObjects = (): boolean =>
      hasLayer(map.layers, 'objects', name) || map.objects.some((object) => object.tile && matchesName(object, name));
    if (hasSolidObjects && namesObjects()) continue;
    if (maps.every(({ grid }) => grid.orientation !== 'orthogonal'))
      throw new Error(`${subject} is ${orientation}, but only orthogonal tiles can be solid`);
    if (hasLayer(map.layers, 'tiles', name)) continue;
    if (maps.some((level) => level.annotatedTiles().some((tile) => matchesName(tile, name)))) continue;
    throw new RangeError(
      `${subject} has no tile layer, tile class, tile property or int grid value named ${describeValue(name)}`,
    );
  }
}

/** Returns null if no tile of the map would be solid in this layer. */
export function createSolidTiles(
  map: TileMap,
  { name, properties, tiles }: MapLayer & { kind: 'tiles' },
  { solid = [], oneWay = [] }: SolidNames,
): SolidTiles | null {
  if (tiles.grid.orientation !== 'orthogonal') return null;
  let all: SolidRules['all'];
  if (properties.oneWay === true || oneWay.includes(name)) all = 'oneWay';
  else if (properties.solid === true || solid.includes(name)) all = 'solid';
  else if (properties.solid === false) all = 'none';
  const solids = new SolidTiles(map, tiles, { all, solid: [...solid], oneWay: [...oneWay] });
  return solids.canBeSolid ? solids : null;
}
