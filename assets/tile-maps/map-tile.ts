import { Asset } from '../../engine/asset.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import type { TileGrid } from './tile-grid.js';

/** A colour is CSS text, a file is its address from the loader's base, and a reference is an object's `id`. */
export type MapValue = string | number | boolean | null | readonly MapValue[] | MapProperties;
/** The custom properties of Tiled, or the fields of LDtk. */
export interface MapProperties {
  readonly [name: string]: MapValue | undefined;
}

/**
 * A cell holds a tile's id above four flags. These are Tiled's top four bits, moved down so that a cell's value is a small
 * integer, which JavaScript engines do not allocate. On hexagons the last two are turns of 60 and 120 degrees.
 */
export const FLAG_BITS = 4;
export const FLIP_X = 8;
export const FLIP_Y = 4;
export const FLIP_DIAGONAL = 2;
const THIRD_TURN = 1;

/** The cell's value for an id as Tiled writes it. */
export function codeOf(id: number): number {
  return id << FLAG_BITS === 0 ? 0 : (id << FLAG_BITS) | (id >>> 28);
}

/** A collision shape's box, in the tile's own pixels. */
export interface TileShape extends Rectangle {
  readonly properties: MapProperties;
}

/** What a tileset says of one tile. */
export interface TileDefinition {
  readonly texture: Texture | null;
  readonly type?: string;

  readonly properties?: MapProperties;
  readonly shapes?: readonly TileShape[];
  /** Each is shown until `end`, in milliseconds from the start. */
  readonly frames?: readonly { readonly texture: Texture; readonly end: number }[];
}

export interface Tileset {
  readonly name: string;
  /** The map's id for its tile 0. */
  readonly firstId: number;
  readonly properties?: MapProperties;
  /** The tiles that have more to them than a picture, by index. */
  readonly annotated: ReadonlyMap<number, TileDefinition>;
  /** The longest side of any tile. */
  readonly maxTileSize: number;
  readonly offsetX?: number;
  readonly offsetY?: number;
  /** Set if tiles are drawn at the size of this grid's cells, and not at their own. */
  readonly renderGrid?: TileGrid;
  readonly keepsAspectRatio?: boolean;
  readonly isHexagonal?: boolean;
  textureOf(index: number): Texture | undefined;
}

const SINE_OF_60 = 0.8660254037844386;
const SIXTHS = [1, 0, 0.5, SINE_OF_60, -0.5, SINE_OF_60, -1, 0];

/** One of a map's tiles, one way round. The same tile is always the same object. */
export class MapTile extends Asset {
  /** Its number in the map, without flips. */
  readonly id: number;
  /** Its number in its tileset. For an int grid, the value. */
  readonly index: number;
  readonly tileset: string;
  /** Its class in Tiled. In LDtk, the name of an int grid's value or a tile's first tag. */
  readonly type: string;
  readonly properties: MapProperties;
  /** Null in an int grid. */
  readonly texture: Texture | null;
  /** The diagonal flip, which swaps x and y, comes first. */
  readonly flipDiagonal: boolean;
  readonly flipX: boolean;
  readonly flipY: boolean;
  /** @internal */
  readonly code: number;
  /** @internal */
  readonly definition: TileDefinition;
  /** @internal */
  readonly source: Tileset;
  /** @internal From the unit square to pixels from the bottom left corner of a cell, which is what a tile hangs from. */
  readonly quad = new Float64Array(6);

  /** @internal */
  constructor(mapKey: string, code: number, set: Tileset, definition: TileDefinition) {
    super(`${mapKey}#tile ${code}`);
    this.code = code;
    this.id = code >>> FLAG_BITS;
    this.index = this.id - set.firstId;
    this.source = set;
    this.tileset = set.name;
    this.definition = definition;
    this.type = definition.type ?? '';
    this.properties = definition.properties ?? {};
    this.texture = definition.texture;
    this.flipDiagonal = (code & FLIP_DIAGONAL) !== 0;
    this.flipX = (code & FLIP_X) !== 0;
    this.flipY = (code & FLIP_Y) !== 0;
    if (this.texture) this.#hang(this.texture);
  }

  /** @internal What it shows after so many steps. */
  textureAt(ticks: number, stepRate: number): Texture | null {
    const { frames } = this.definition;
    if (!frames) return this.texture;
    const time = ((ticks * 1000) / stepRate) % frames[frames.length - 1].end;
    let frame = 0;
    while (frames[frame].end <= time) frame++;
    return frames[frame].texture;
  }

  /** @internal Takes a quad whose `a` and `d` are a size. Fits the picture to that, flips it, and centres it on the origin. */
  turn(quad: Float64Array): void {
    const width = quad[0];
    const height = quad[3];
    const own = this.texture as Texture;
    const share = Math.min(width / own.width, height / own.height);
    const across = this.source.keepsAspectRatio ? own.width * share : width;
    const down = this.source.keepsAspectRatio ? own.height * share : height;
    const signX = this.flipX ? -1 : 1;
    const signY = this.flipY ? -1 : 1;
    const isSwapped = this.flipDiagonal && !this.source.isHexagonal;
    const sixths = this.source.isHexagonal ? (this.flipDiagonal ? 1 : 0) + (this.code & THIRD_TURN ? 2 : 0) : 0;
    const cosine = SIXTHS[2 * sixths];
    const sine = SIXTHS[2 * sixths + 1];
    quad[0] = isSwapped ? 0 : cosine * across * signX;
    quad[1] = isSwapped ? across * signY : sine * across * signX;
    quad[2] = isSwapped ? down * signX : -sine * down * signY;
    quad[3] = isSwapped ? 0 : cosine * down * signY;
    quad[4] = -(quad[0] + quad[2]) / 2;
    quad[5] = -(quad[1] + quad[3]) / 2;
  }

  #hang(texture: Texture): void {
    const { renderGrid, keepsAspectRatio, isHexagonal, offsetX = 0, offsetY = 0 } = this.source;
    const [width, height] = [renderGrid?.cellWidth ?? texture.width, renderGrid?.cellHeight ?? texture.height];
    const scales = [width / texture.width, height / texture.height];
    if (keepsAspectRatio) scales.fill(Math.min(...scales));
    const isSwapped = this.flipDiagonal && !isHexagonal;
    this.quad.set([width, 0, 0, height]);
    this.turn(this.quad);
    this.quad[4] += offsetX * scales[0] + (isSwapped ? height : width) / 2;
    this.quad[5] += offsetY * scales[1] - (isSwapped ? width : height) / 2;
  }
}
