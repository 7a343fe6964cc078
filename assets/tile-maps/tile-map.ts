import { Asset } from '../../engine/asset.js';
import { describe, listKnown } from '../../engine/describe.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { aBoolean, aWholeNumber, checkOptions } from '../../engine/rules.js';
import { flattenLayers, type MapLayer, type MapObject, translateObject } from './map-layer.js';
import { codeOf, FLAG_BITS, FLIP_DIAGONAL, FLIP_X, FLIP_Y, type MapProperties, type MapTile } from './map-tile.js';
import type { Palette } from './palette.js';
import type { TileGrid } from './tile-grid.js';

declare module '../../engine/assets/asset-types.js' {
  interface AssetByType {
    tileMap: TileMap;
  }
}

/** How a tile is flipped in its cell. The diagonal flip and one other make a quarter turn. */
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

/** A Tiled map or world, an LDtk project, or one of their levels. It is immutable. `spawnMap` creates entities from it. */
export class TileMap extends Asset {
  /** An LDtk level's identifier. For a map in a Tiled world, it is the file's name without its extension. */
  readonly name: string;
  /** The map's class in Tiled. */
  readonly type: string;
  readonly grid: TileGrid;
  readonly columns: number;
  readonly rows: number;
  /** The bounding box of the cells, in pixels. `x` and `y` are 0, except in an infinite map, a Tiled world or an LDtk project. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** A colour for a camera's `background`. It is transparent if the map has none. */
  readonly background: number;
  readonly properties: MapProperties;
  /** From back to front. An LDtk project has one group for each level of its first world. */
  readonly layers: readonly MapLayer[];
  /** The objects of all layers, with positions in the map's pixels. */
  readonly objects: readonly MapObject[];
  readonly tilesets: readonly { readonly name: string; readonly firstId: number; readonly properties: MapProperties }[];
  /** The maps of a Tiled world, or the levels of all the worlds of an LDtk project. */
  readonly levels: readonly TileMap[];
  /** The world that a level is in, and the level's position in that world. */
  readonly world: string;
  readonly worldX: number;
  readonly worldY: number;
  /** When the view is centred on this point of the map, in pixels, layers with parallax are drawn at their own positions. */
  readonly parallaxOrigin: readonly [x: number, y: number];
  /** @internal */
  readonly palette: Palette;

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

  /** Finds a tile by its class, or by its global id, which may include Tiled's flip flags. It throws if there is none. */
  tile(name: string | number, flips: TileFlips = {}): MapTile {
    const { palette } = this;
    checkOptions('map.tile', flips, { flipX: aBoolean, flipY: aBoolean, flipDiagonal: aBoolean });
    const isId = aWholeNumber(1, 0xffffffff).accepts(name);
    const tile = isId
      ? palette.find(codeOf(name as number))
      : name === ''
        ? undefined
        : palette.findByType(name as string);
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

  /** Lists, unflipped, every tile that has a class, properties, collision shapes or an animation. Others may be listed too. */
  annotatedTiles(): MapTile[] {
    return this.palette.tilesets.flatMap(({ firstId, annotated }) =>
      [...annotated.keys()].flatMap((index) => this.palette.find((firstId + index) << FLAG_BITS) ?? []),
    );
  }

  /** Finds the first layer of this name, in any group. It throws if there is none. */
  layer(name: string): MapLayer {
    return this.#findByName('layer', flattenLayers(this.layers), name);
  }

  /** Finds a level of an LDtk project or a Tiled world. Give its world too if two levels have the same name. It throws if there is none. */
  level(name: string, world?: string): TileMap {
    const levels = this.levels.filter((level) => world === undefined || level.world === world);
    if (levels.length > 0 || world === undefined) return this.#findByName('level', levels, name);
    const worlds = this.levels.map((level) => level.world);
    throw new RangeError(`${this.#title} has no world ${describe(world)}. ${listKnown('worlds', new Set(worlds))}`);
  }

  get #title(): string {
    return `the map ${describe(this.key)}`;
  }

  #findByName<Part extends { name: string }>(kind: string, parts: readonly Part[], name: string): Part {
    const found = parts.find((part) => part.name === name);
    if (found) return found;
    const names = parts.map((part) => part.name);
    throw new RangeError(`${this.#title} has no ${kind} ${describe(name)}. ${listKnown(`${kind}s`, names)}`);
  }
}
