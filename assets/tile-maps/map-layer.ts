// The layers and objects of a map, in one form for both Tiled and LDtk.
import { Asset } from '../../engine/asset.js';
import type { BlendMode } from '../../engine/drawing/blend.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import type { Cells } from './cells.js';
import type { MapProperties, MapTile, TileBox } from './map-tile.js';
import type { Palette } from './palette.js';
import { TileCells } from './tile-cells.js';
import type { TileGrid } from './tile-grid.js';
import type { TileWalker } from './tile-walker.js';

/** The text of a Tiled text object, and its style. */
export interface MapText {
  readonly text: string;
  /** These four are in the form that the `Text` component takes. */
  readonly font: string;
  readonly color: number;
  readonly align: 'left' | 'center' | 'right';
  readonly baseline: 'top' | 'middle' | 'bottom';
  readonly wraps: boolean;
}

/** A Tiled object or an LDtk entity. `x` and `y` are its top left corner, whatever its anchor is in the editor. */
export interface MapObject extends Rectangle {
  /** A number in Tiled, and the `iid` in LDtk. */
  readonly id: number | string;
  readonly name: string;
  /** The object's class, or its tile's class if it has none. In LDtk, it is the entity's identifier. */
  readonly type: string;
  readonly shape: 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'tile' | 'text';
  readonly centerX: number;
  readonly centerY: number;
  /** Where the object stands: the bottom centre of its tile's collision shapes, or else of its bounding box. Sort by `footY`. */
  readonly footX: number;
  readonly footY: number;
  /** The bounding boxes of its tile's collision shapes, scaled, flipped and rotated with the object. They are measured from its centre. */
  readonly collisionBoxes?: readonly TileBox[];
  /** Clockwise about `x`, `y`, in radians. */
  readonly rotation: number;
  readonly visible: boolean;
  readonly opacity: number;
  /** The vertices of a polygon, a polyline or, on an isometric map, a shape's box. They are relative to `x`, `y`, and not rotated. */
  readonly points?: readonly { readonly x: number; readonly y: number }[];
  readonly tile?: MapTile;
  readonly text?: MapText;
  /** The object's own properties, which override those of its template and its tile. */
  readonly properties: MapProperties;
}

/** The fields of every layer. The values are relative to the group that contains the layer. */
export interface LayerTraits {
  readonly name: string;
  /** The layer's class in Tiled. */
  readonly type: string;
  readonly x: number;
  readonly y: number;
  readonly visible: boolean;
  readonly opacity: number;
  readonly tint: number;
  readonly blend: BlendMode;
  readonly parallaxX: number;
  readonly parallaxY: number;
  readonly properties: MapProperties;
}

/** @internal An LDtk tile, which may be stacked on others, offset from its cell or translucent. */
export interface OffGridTile {
  readonly code: number;
  /** The tile's bottom left corner, in the layer's pixels. */
  readonly x: number;
  readonly y: number;
  readonly alpha: number;
  /** The number, from 1, of the tile below it in the same cell. It is 0 if there is none. */
  readonly below: number;
}

/** @internal */
export interface TileContent {
  readonly palette: Palette;
  readonly cells: Cells;
  /** The distinct tile codes in the layer. */
  readonly used: readonly number[];
  /** Tiles can be set only within this size. It is undefined for an infinite map. */
  readonly size: { readonly columns: number; readonly rows: number } | undefined;
  /** The order in which an orthogonal grid is drawn. */
  readonly rightToLeft?: boolean;
  readonly bottomToTop?: boolean;
  /** If present, these tiles are drawn in their order instead of the unchanged cells. `reach` is their largest offset, in pixels. */
  readonly offGrid?: { readonly tiles: readonly OffGridTile[]; readonly topmost: Cells; readonly reach: number };
}

/** The tiles of a layer, as they are in the file. `setTile` does not change them. */
export class LayerTiles extends Asset {
  readonly grid: TileGrid;
  readonly cells: TileCells;
  /** @internal */
  readonly content: TileContent;
  #idleWalker: TileWalker | undefined;

  /** @internal */
  constructor(key: string, grid: TileGrid, content: TileContent) {
    super(key);
    this.grid = grid;
    this.content = content;
    this.cells = new TileCells(this, content.cells);
  }

  /** @internal Kept between the calls of `forEachTile`, so that they allocate nothing. */
  get idleWalker(): TileWalker | undefined {
    return this.#idleWalker;
  }

  /** @internal */
  set idleWalker(walker: TileWalker | undefined) {
    this.#idleWalker = walker;
  }

  /** Lists each tile that the layer uses, once. It does not read the cells, so it is fast on a large map. */
  usedTiles(): MapTile[] {
    return this.content.used.flatMap((code) => this.content.palette.find(code) ?? []);
  }
}

/** A layer of a map. Check `kind` to find out which other fields it has. */
export type MapLayer = LayerTraits &
  (
    | { readonly kind: 'tiles'; readonly tiles: LayerTiles; readonly scale: number }
    | { readonly kind: 'objects'; readonly objects: readonly MapObject[] }
    | {
        readonly kind: 'group';
        readonly layers: readonly MapLayer[];
        /** If set, it replaces the map's `parallaxOrigin` for the layers in the group. It is relative to the group. */
        readonly parallaxOrigin?: readonly [x: number, y: number];
      }
    | {
        readonly kind: 'image';
        readonly texture: Texture | null;
        readonly repeatX: boolean;
        readonly repeatY: boolean;
        readonly scaleX: number;
        readonly scaleY: number;
      }
  );

/** Lists the layers, and every layer inside their groups, from back to front. */
export function flattenLayers(layers: readonly MapLayer[]): MapLayer[] {
  return layers.flatMap((layer) => (layer.kind === 'group' ? [layer, ...flattenLayers(layer.layers)] : [layer]));
}

export function translateObject(object: MapObject, x: number, y: number): MapObject {
  const foot = { footX: object.footX + x, footY: object.footY + y };
  return {
    ...object,
    x: object.x + x,
    y: object.y + y,
    centerX: object.centerX + x,
    centerY: object.centerY + y,
    ...foot,
  };
}
