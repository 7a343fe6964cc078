import { Asset } from '../../engine/asset.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import type { TileGrid } from './tile-grid.js';
import type { TileLayout } from './tile-layout.js';

/** A property's value. A colour is CSS text, a file is its URL relative to the loader's base, and a reference is an object's `id`. */
export type MapValue = string | number | boolean | null | readonly MapValue[] | MapProperties;
/** The custom properties of Tiled, or the fields of LDtk. */
export interface MapProperties {
  readonly [name: string]: MapValue | undefined;
}

/**
 * A cell holds a tile's code, which is its id followed by four flag bits. The flags are Tiled's top four bits. They are moved
 * to the bottom so that a code is a small integer, which JavaScript engines do not allocate. On a hexagonal map, the two
 * lowest flags rotate by 60 and 120 degrees.
 */
export const FLAG_BITS = 4;
export const FLIP_X = 8;
export const FLIP_Y = 4;
export const FLIP_DIAGONAL = 2;
const ROTATE_120 = 1;

/** Converts a global tile id, as Tiled writes it, to a code. */
export function codeOf(id: number): number {
  return id << FLAG_BITS === 0 ? 0 : (id << FLAG_BITS) | (id >>> 28);
}

/** The bounding box of a collision shape, in the pixels of the tile's image. */
export interface TileShape extends Rectangle {
  readonly properties: MapProperties;
}

/** The bounding box of one of a tile's collision shapes, in pixels from the bottom left corner of the tile's cell. */
export interface TileBox {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** The shape's custom properties. */
  readonly properties: MapProperties;
}

/** The data that a tileset has for one tile. */
export interface TileDefinition {
  readonly texture: Texture | null;
  readonly type?: string;
  readonly properties?: MapProperties;
  readonly layout?: TileLayout;
  readonly shapes?: readonly TileShape[];
  /** The animation. Each frame is shown until `end`, in milliseconds from the start. */
  readonly frames?: readonly { readonly texture: Texture; readonly end: number }[];
}

export interface Tileset {
  readonly name: string;
  /** The id in the map of the tileset's first tile. */
  readonly firstId: number;
  readonly properties?: MapProperties;
  /** The tiles that have data besides an image, by index. */
  readonly annotated: ReadonlyMap<number, TileDefinition>;
  /** The longest side of any tile, in pixels. */
  readonly maxTileSize: number;
  readonly offsetX?: number;
  readonly offsetY?: number;
  /** Set if tiles are drawn at the size of this grid's cells, and not at their own size. */
  readonly renderGrid?: TileGrid;
  readonly keepsAspectRatio?: boolean;
  readonly isHexagonal?: boolean;
  textureOf(index: number): Texture | undefined;
}

const SINE_OF_60 = 0.8660254037844386;
/** The cosine and sine of 0, 60, 120 and 180 degrees. */
const SIXTH_TURNS = [1, 0, 0.5, SINE_OF_60, -0.5, SINE_OF_60, -1, 0];

/** One of a map's tiles, with one combination of flips. Equal tiles are the same object, so compare them with `===`. */
export class MapTile extends Asset {
  /** The tile's global id in the map, without the flip flags. */
  readonly id: number;
  /** The tile's index in its tileset. In an LDtk int grid, it is the cell's value. */
  readonly index: number;
  readonly tileset: string;
  /** The tile's class in Tiled. In LDtk, it is the name of an int grid value, or the tile's first tag. */
  readonly type: string;
  readonly properties: MapProperties;
  /** Null in an LDtk int grid. */
  readonly texture: Texture | null;
  /** The diagonal flip, which swaps x and y, is applied before the other two. */
  readonly flipDiagonal: boolean;
  readonly flipX: boolean;
  readonly flipY: boolean;
  /**
   * Where the image is drawn: a, b, c, d, x, y, from the unit square to pixels from the bottom left corner of the cell.
   * It includes the flips, and the tileset's offset and render size. Do not change it.
   */
  readonly matrix: Readonly<Float64Array> = new Float64Array(6);
  /** The boxes around the tile's collision shapes, flipped and moved with its image. Null if it has no shapes. */
  readonly collisionBoxes: readonly TileBox[] | null;
  /** For the tile of an LDtk entity: how it fills a rectangle, for example by repeating. Null for any other tile. */
  readonly layout: TileLayout | null;
  /** @internal */
  readonly code: number;
  /** @internal */
  readonly definition: TileDefinition;
  /** @internal */
  readonly source: Tileset;

  /** @internal */
  constructor(mapKey: string, code: number, tileset: Tileset, definition: TileDefinition) {
    super(`${mapKey}#tile ${code}`);
    this.code = code;
    this.id = code >>> FLAG_BITS;
    this.index = this.id - tileset.firstId;
    this.source = tileset;
    this.tileset = tileset.name;
    this.definition = definition;
    this.type = definition.type ?? '';
    this.properties = definition.properties ?? {};
    this.texture = definition.texture;
    this.layout = definition.layout ?? null;
    this.flipDiagonal = (code & FLIP_DIAGONAL) !== 0;
    this.flipX = (code & FLIP_X) !== 0;
    this.flipY = (code & FLIP_Y) !== 0;
    if (this.texture) this.#alignToCell(this.texture);
    this.collisionBoxes = definition.shapes?.map((shape) => this.#boxOf(shape)) ?? null;
  }

  /** The frame that an animated tile shows after a number of steps, at `stepRate` steps a second. Other tiles give `texture`. */
  textureAt(ticks: number, stepRate: number): Texture | null {
    const { frames } = this.definition;
    if (!frames) return this.texture;
    const time = ((ticks * 1000) / stepRate) % frames[frames.length - 1].end;
    let frame = 0;
    while (frames[frame].end <= time) frame++;
    return frames[frame].texture;
  }

  /**
   * Writes into `out` the matrix that draws the tile at a size, flipped and centred on the origin, as for a tile object.
   * It maps from the unit square, as `matrix` does. The tileset may keep the aspect ratio within that size.
   */
  readCenteredMatrix(size: { readonly width: number; readonly height: number }, out: Float64Array): void {
    const { width, height } = size;
    const image = this.texture ?? size;
    const scale = Math.min(width / image.width, height / image.height);
    const across = this.source.keepsAspectRatio ? image.width * scale : width;
    const down = this.source.keepsAspectRatio ? image.height * scale : height;
    const signX = this.flipX ? -1 : 1;
    const signY = this.flipY ? -1 : 1;
    const isSwapped = this.flipDiagonal && !this.source.isHexagonal;
    const sixths = this.source.isHexagonal ? (this.flipDiagonal ? 1 : 0) + (this.code & ROTATE_120 ? 2 : 0) : 0;
    const cosine = SIXTH_TURNS[2 * sixths];
    const sine = SIXTH_TURNS[2 * sixths + 1];
    out[0] = isSwapped ? 0 : cosine * across * signX;
    out[1] = isSwapped ? across * signY : sine * across * signX;
    out[2] = isSwapped ? down * signX : -sine * down * signY;
    out[3] = isSwapped ? 0 : cosine * down * signY;
    out[4] = -(out[0] + out[2]) / 2;
    out[5] = -(out[1] + out[3]) / 2;
  }

  #alignToCell(texture: Texture): void {
    const { renderGrid, keepsAspectRatio, isHexagonal, offsetX = 0, offsetY = 0 } = this.source;
    const [width, height] = [renderGrid?.cellWidth ?? texture.width, renderGrid?.cellHeight ?? texture.height];
    const scales = [width / texture.width, height / texture.height];
    if (keepsAspectRatio) scales.fill(Math.min(...scales));
    const isSwapped = this.flipDiagonal && !isHexagonal;
    const matrix: Float64Array = this.matrix;
    this.readCenteredMatrix({ width, height }, matrix);
    matrix[4] += offsetX * scales[0] + (isSwapped ? height : width) / 2;
    matrix[5] += offsetY * scales[1] - (isSwapped ? width : height) / 2;
  }

  #boxOf({ x, y, width, height, properties }: TileShape): TileBox {
    const { matrix, texture } = this;
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
      const [across, down] = [matrix[axis] / (texture?.width ?? 1), matrix[axis + 2] / (texture?.height ?? 1)];
      const start = matrix[axis + 4] + across * x + down * y;
      return [start, start + across * width + down * height].sort((one, other) => one - other);
    });
    return { left, top, right, bottom, properties };
  }
}
