// What a map is made of, whichever editor made it.
import { Asset } from '../../engine/asset.js';
import type { BlendMode } from '../../engine/drawing/blend.js';
import type { Texture } from '../../engine/drawing/texture.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import type { Cells } from './cells.js';
import type { MapProperties, MapTile } from './map-tile.js';
import type { Palette } from './palette.js';
import type { TileGrid } from './tile-grid.js';

export interface MapText {
  readonly text: string;
  /** As `Text` takes them. */
  readonly font: string;
  readonly color: number;
  readonly align: 'left' | 'center' | 'right';
  readonly baseline: 'top' | 'middle' | 'bottom';
  readonly wraps: boolean;
}

/** An object of Tiled, or an entity of LDtk. Whatever it hangs from there, `x` and `y` are its top left corner. */
export interface MapObject extends Rectangle {
  /** A number in Tiled, and the `iid` in LDtk. */
  readonly id: number | string;
  readonly name: string;
  /** Its class, or else its tile's. In LDtk, its identifier. */
  readonly type: string;
  readonly shape: 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'tile' | 'text';
  readonly centerX: number;
  readonly centerY: number;
  /** Clockwise about `x`, `y`, in radians. */
  readonly rotation: number;
  readonly visible: boolean;
  readonly opacity: number;
  /** From `x`, `y`, before the rotation: the corners of a polygon, a polyline, or a shape's box on an isometric map. */
  readonly points?: readonly { readonly x: number; readonly y: number }[];
  readonly tile?: MapTile;
  readonly text?: MapText;
  /** Its own, over those of its template and its tile. */
  readonly properties: MapProperties;
}

/** What every layer has. Each is relative to the group that it is in. */
export interface LayerTraits {
  readonly name: string;
  /** Its class. */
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

/** @internal A tile that shares its cell, lies off it or is see-through, as LDtk's may. */
export interface OffGridTile {
  readonly code: number;
  /** The corner that it hangs from. */
  readonly x: number;
  readonly y: number;
  readonly alpha: number;
  /** The one below it in its cell, counted from 1. */
  readonly below: number;
}

/** @internal */
export interface TileContent {
  readonly palette: Palette;
  readonly cells: Cells;
  /** Each value that a cell has. */
  readonly used: readonly number[];
  /** The size to which changes are held. An infinite map has none. */
  readonly size: { readonly columns: number; readonly rows: number } | undefined;
  /** The order in which an orthogonal grid is drawn. */
  readonly rightToLeft?: boolean;
  readonly bottomToTop?: boolean;
  /** If it is there, these are drawn in their order, in place of each cell that has not been changed. */
  readonly offGrid?: { readonly tiles: readonly OffGridTile[]; readonly topmost: Cells; readonly reach: number };
}

/** A layer's tiles as its file has them. */
export class LayerTiles extends Asset {
  readonly grid: TileGrid;
  /** @internal */
  readonly content: TileContent;

  /** @internal */
  constructor(key: string, grid: TileGrid, content: TileContent) {
    super(key);
    this.grid = grid;
    this.content = content;
  }
}

/** A layer of a map, told apart by its `kind`. */
export type MapLayer = LayerTraits &
  (
    | { readonly kind: 'tiles'; readonly tiles: LayerTiles; readonly scale: number }
    | { readonly kind: 'objects'; readonly objects: readonly MapObject[] }
    | {
        readonly kind: 'group';
        readonly layers: readonly MapLayer[];
        /** @internal From its own origin, for the layers in it. */
        readonly parallaxOrigin?: readonly [number, number];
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

/** These layers and all in their groups, back to front. */
export function flattenLayers(layers: readonly MapLayer[]): MapLayer[] {
  return layers.flatMap((layer) => (layer.kind === 'group' ? [layer, ...flattenLayers(layer.layers)] : [layer]));
}

export function translateObject(object: MapObject, x: number, y: number): MapObject {
  return { ...object, x: object.x + x, y: object.y + y, centerX: object.centerX + x, centerY: object.centerY + y };
}
