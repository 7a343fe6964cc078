import { Asset } from '../../engine/asset.js';
import { describe, listKnown } from '../../engine/describe.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { aBoolean, aWholeNumber, checkOptions } from '../../engine/rules.js';
import { flattenLayers, type MapLayer, type MapObject, translateObject } from './map-layer.js';
import { codeOf, FLIP_DIAGONAL, FLIP_X, FLIP_Y, type MapProperties, type MapTile } from './map-tile.js';
import type { Palette } from './palette.js';
import type { TileGrid } from './tile-grid.js';

declare module '../../engine/assets/asset-types.js' {
  interface AssetByType {
    tileMap: TileMap;
  }
}

/** How a tile is mirrored or turned in its cell. */
export interface TileFlips {
  readonly flipX?: boolean;
  readonly flipY?: boolean;
  readonly flipDiagonal?: boolean;
}

/** @internal */
export type MapParts = Pick<
  TileMap,
  'grid' | 'columns' | 'rows' | 'layers' | 'palette' | 'background' | keyof Rectangle
> &
  Partial<Pick<TileMap, 'name' | 'type' | 'properties' | 'levels' | 'world' | 'worldX' | 'worldY' | 'parallaxOrigin'>>;

function objectsOf(layers: readonly MapLayer[], x: number, y: number): MapObject[] {
  return layers.flatMap((layer) => {
    if (layer.kind === 'group') return objectsOf(layer.layers, x + layer.x, y + layer.y);
    return layer.kind === 'objects'
      ? layer.objects.map((object) => translateObject(object, x + layer.x, y + layer.y))
      : [];
  });
}

/** A Tiled map, an LDtk project, or one of its levels. It never changes: `spawnMap` puts it in a world. */
export class TileMap extends Asset {
  /** An LDtk level's identifier. */
  readonly name: string;
  /** Its class in Tiled. */
  readonly type: string;
  readonly grid: TileGrid;
  readonly columns: number;
  readonly rows: number;
  /** The rectangle round its cells, in pixels. Only an infinite map or an LDtk project starts elsewhere than at 0. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** A colour for a camera's `background`. It is clear if the map has none. */
  readonly background: number;
  readonly properties: MapProperties;
  /** Back to front. Those of an LDtk project are a group for each level of its first world. */
  readonly layers: readonly MapLayer[];
  /** Those of all its layers, in the map's pixels. */
  readonly objects: readonly MapObject[];
  readonly tilesets: readonly { readonly name: string; readonly firstId: number; readonly properties: MapProperties }[];
  /** An LDtk project's, of all its worlds. */
  readonly levels: readonly TileMap[];
  /** The world that an LDtk level is in, and its place there. */
  readonly world: string;
  readonly worldX: number;
  readonly worldY: number;
  /** @internal */
  readonly palette: Palette;
  /** @internal */
  readonly parallaxOrigin: readonly [number, number];

  /** @internal */
  constructor(key: string, parts: MapParts) {
    super(key);
    ({ grid: this.grid, columns: this.columns, rows: this.rows, layers: this.layers, palette: this.palette } = parts);
    ({ x: this.x, y: this.y, width: this.width, height: this.height, background: this.background } = parts);
    ({
      name: this.name = '',
      type: this.type = '',
      properties: this.properties = {},
      levels: this.levels = [],
    } = parts);
    ({ world: this.world = '', worldX: this.worldX = 0, worldY: this.worldY = 0 } = parts);
    this.parallaxOrigin = parts.parallaxOrigin ?? [0, 0];
    this.tilesets = this.palette.tilesets.map(({ name, firstId, properties = {} }) => ({ name, firstId, properties }));
    this.objects = objectsOf(this.layers, 0, 0);
  }

  /** A tile by its class, or by its id in the map, which may have Tiled's flags in it. */
  tile(name: string | number, flips: TileFlips = {}): MapTile {
    const { palette } = this;
    checkOptions('map.tile', flips, { flipX: aBoolean, flipY: aBoolean, flipDiagonal: aBoolean });
    const isId = aWholeNumber(1, 0xffffffff).accepts(name);
    const tile = isId
      ? palette.find(codeOf(name as number))
      : name === ''
        ? undefined
        : palette.findNamed(name as string);
    if (!tile) {
      const types = palette.tilesets.flatMap(({ annotated }) =>
        [...annotated.values()].flatMap(({ type }) => type || []),
      );
      throw new RangeError(
        `${this.#title} has no tile ${describe(name)}. ${listKnown('classes of tile', new Set(types))}`,
      );
    }
    const flags = (flips.flipX ? FLIP_X : 0) | (flips.flipY ? FLIP_Y : 0) | (flips.flipDiagonal ? FLIP_DIAGONAL : 0);
    return palette.find(tile.code ^ flags) as MapTile;
  }

  /** The first of this name, in any group. */
  layer(name: string): MapLayer {
    return this.#pick('layer', flattenLayers(this.layers), name);
  }

  /** An LDtk level. Name its world too, if two have the same name. */
  level(name: string, world?: string): TileMap {
    const levels = this.levels.filter((level) => world === undefined || level.world === world);
    if (levels.length > 0 || world === undefined) return this.#pick('level', levels, name);
    const worlds = this.levels.map((level) => level.world);
    throw new RangeError(`${this.#title} has no world ${describe(world)}. ${listKnown('worlds', new Set(worlds))}`);
  }

  get #title(): string {
    return `the map ${describe(this.key)}`;
  }

  #pick<Part extends { name: string }>(kind: string, parts: readonly Part[], name: string): Part {
    const found = parts.find((part) => part.name === name);
    if (found) return found;
    const names = parts.map((part) => part.name);
    throw new RangeError(`${this.#title} has no ${kind} ${describe(name)}. ${listKnown(`${kind}s`, names)}`);
  }
}
