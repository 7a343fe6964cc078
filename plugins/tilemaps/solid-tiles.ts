import {
  Asset,
  type LayerTiles,
  type MapTile,
  type Rectangle,
  type TileBox,
  type TileCells,
  type TileMap,
} from '../../core.js';
import type { SolidBox } from '../arcade/index.js';

/** Which tiles of a layer are solid. Its JSON is an asset key, so its names and their order are in the world's hash. */
export interface SolidRules {
  /** The setting for the whole layer. If it is undefined, each tile decides. */
  readonly all: 'solid' | 'oneWay' | 'none' | undefined;
  /** The tiles that match these names are solid, or one-way, too. */
  readonly solid: readonly string[];
  readonly oneWay: readonly string[];
}

type Boxes = readonly SolidBox[];

/** A tile's boxes are cut off this many cells away from its own cell. */
const MAX_REACH = 32;
/** An offset from a tile's own cell has the key `OWN_CELL + rows * KEY_STRIDE + columns`. */
const KEY_STRIDE = 2 * MAX_REACH + 1;
const OWN_CELL = MAX_REACH * KEY_STRIDE + MAX_REACH;
const WHOLE_CELL: Rectangle = { x: 0, y: 0, width: 1, height: 1 };

/** Whether the tile or the object has this class, or a true property of this name. */
export function matchesName({ type, properties }: Pick<MapTile, 'type' | 'properties'>, name: string): boolean {
  return (type === name && name !== '') || properties[name] === true;
}

/** Computes the solid boxes in the cells of one layer. A box that extends into other cells is split into a piece for each. */
export class SolidTiles extends Asset {
  readonly tiles: LayerTiles;
  /** How far the boxes of any tile extend from the tile's own cell, in cells. */
  readonly reach = { left: 0, top: 0, right: 0, bottom: 0 };
  /** False if no tile of the map would be solid in this layer. */
  readonly canBeSolid: boolean;
  /** False if the layer has no solid tile until `setTile` adds one. */
  readonly hasSolidsInFile: boolean;
  readonly #rules: SolidRules;
  /** Each tile's pieces, by the key of the cell that they are in. */
  readonly #pieces = new Map<MapTile, Map<number, Boxes>>();
  readonly #concatenated = new Map<Boxes, Map<Boxes, Boxes>>();

  constructor(map: TileMap, tiles: LayerTiles, rules: SolidRules) {
    super(JSON.stringify(rules));
    this.tiles = tiles;
    this.#rules = rules;
    const solidTiles = map.annotatedTiles().filter((tile) => this.#solidityOf(tile));
    // All eight flips are split here, so that `reach` is final and does not depend on which cells are read later.
    for (const { id, collisionBoxes } of solidTiles) {
      for (let flips = 0; collisionBoxes && flips < 8; flips++)
        this.#piecesOf(map.tile(id, { flipX: flips >= 4, flipY: (flips & 2) > 0, flipDiagonal: (flips & 1) > 0 }));
    }
    this.canBeSolid = rules.all === 'solid' || rules.all === 'oneWay' || solidTiles.length > 0;
    this.hasSolidsInFile = this.canBeSolid && tiles.usedTiles().some((tile) => this.#piecesOf(tile).size > 0);
  }

  /** It allocates only the first time that it sees a tile, or a combination of tiles in one cell. */
  boxesAt(cells: TileCells, column: number, row: number): Boxes | undefined {
    const { left, top, right, bottom } = this.reach;
    let found: Boxes | undefined;
    for (let down = top; down <= bottom; down++) {
      for (let across = left; across <= right; across++) {
        const tile = cells.tileAt(column - across, row - down);
        const boxes = tile && this.#piecesOf(tile).get(OWN_CELL + down * KEY_STRIDE + across);
        if (boxes) found = found ? this.#concatenate(found, boxes) : boxes;
      }
    }
    return found;
  }

  #solidityOf(tile: MapTile): 'solid' | 'oneWay' | undefined {
    const { all, solid, oneWay } = this.#rules;
    const { properties } = tile;
    if (all === 'none') return undefined;
    if (properties.oneWay === true || oneWay.some((name) => matchesName(tile, name))) return 'oneWay';
    if (solid.some((name) => matchesName(tile, name))) return all ?? 'solid';
    if (properties.solid === false) return undefined;
    return all ?? (properties.solid === true || tile.collisionBoxes ? 'solid' : undefined);
  }

  #piecesOf(tile: MapTile): Map<number, Boxes> {
    return this.#pieces.get(tile) ?? this.#splitTile(tile);
  }

  #splitTile(tile: MapTile): Map<number, Boxes> {
    const pieces = new Map<number, Boxes>();
    this.#pieces.set(tile, pieces);
    const solidity = this.#solidityOf(tile);
    if (!solidity) return pieces;
    if (!tile.collisionBoxes) this.#splitBox(pieces, WHOLE_CELL, solidity === 'oneWay');
    for (const box of tile.collisionBoxes ?? []) {
      if (box.properties.solid === false) continue;
      this.#splitBox(pieces, this.#toCellUnits(box), solidity === 'oneWay' || box.properties.oneWay === true);
    }
    return pieces;
  }

  /** Converts from pixels, measured from the cell's bottom left corner, to cells, measured from its top left corner. */
  #toCellUnits(box: TileBox): Rectangle {
    const { cellWidth, cellHeight } = this.tiles.grid;
    const [x, y] = [box.left / cellWidth, 1 + box.top / cellHeight];
    return { x, y, width: box.right / cellWidth - x, height: 1 + box.bottom / cellHeight - y };
  }

  #splitBox(pieces: Map<number, Boxes>, box: Rectangle, oneWay: boolean): void {
    const { reach } = this;
    const [right, bottom] = [Math.min(box.x + box.width, MAX_REACH), Math.min(box.y + box.height, MAX_REACH)];
    // Only the top edge of a one-way box is solid. A piece in a lower row would add a second top edge.
    const firstRow = Math.max(Math.floor(box.y), -MAX_REACH);
    for (let row = firstRow; row < bottom && (row === firstRow || !oneWay); row++) {
      for (let column = Math.max(Math.floor(box.x), -MAX_REACH); column < right; column++) {
        const [x, y] = [Math.max(box.x - column, 0), Math.max(box.y - row, 0)];
        const [width, height] = [Math.min(right - column, 1) - x, Math.min(bottom - row, 1) - y];
        if (width < 1e-9 || height < 1e-9) continue;
        const key = OWN_CELL + row * KEY_STRIDE + column;
        pieces.set(key, [...(pieces.get(key) ?? []), { x, y, width, height, oneWay }]);
        [reach.left, reach.right] = [Math.min(reach.left, column), Math.max(reach.right, column)];
        [reach.top, reach.bottom] = [Math.min(reach.top, row), Math.max(reach.bottom, row)];
      }
    }
  }

  /** The result is memoised, so the same two lists always give the same array. */
  #concatenate(first: Boxes, second: Boxes): Boxes {
    const results = this.#concatenated.get(first) ?? new Map<Boxes, Boxes>();
    if (!results.has(second)) this.#concatenated.set(first, results.set(second, [...first, ...second]));
    return results.get(second) as Boxes;
  }
}
