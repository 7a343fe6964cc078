import type { Cells } from '../../assets/tile-maps/cells.js';
import type { LayerTiles } from '../../assets/tile-maps/map-layer.js';
import type { MapTile, TileDefinition } from '../../assets/tile-maps/map-tile.js';
import { Asset } from '../../engine/asset.js';
import { type Rectangle, UNIT_SQUARE } from '../../engine/geometry/box.js';
import type { SolidBox } from '../arcade/solid-grid.js';

/** What a layer, and the game, say of which tiles are solid. */
export interface SolidRules {
  /** For all its tiles. Undefined leaves it to each. */
  readonly all: 'solid' | 'oneWay' | 'none' | undefined;
  /** Tiles that go by these names are, too. */
  readonly solid: readonly string[];
  readonly oneWay: readonly string[];
}

type Boxes = readonly SolidBox[];

/** A tile's solid parts may lie no more than this many cells from its own. */
const FURTHEST = 32;
const SPAN = 2 * FURTHEST + 1;
const OWN_CELL = FURTHEST * SPAN + FURTHEST;

/** Whether it has this type, or a property of this name that is true. */
export function goesBy({ type, properties }: TileDefinition, name: string): boolean {
  return type === name || properties?.[name] === true;
}

/** Works out the solid boxes of one layer's cells. A tile's may reach into other cells, and are cut up between them. */
export class SolidTiles extends Asset {
  readonly tiles: LayerTiles;
  /** The cells, from a tile's own, into which any tile's boxes reach. */
  readonly reach = { left: 0, top: 0, right: 0, bottom: 0 };
  /** False if no tile of the map would be solid here. */
  readonly isUsed: boolean;
  /** False if none of those is in the layer until it is changed. */
  readonly isMet: boolean;
  readonly #rules: SolidRules;
  /** By a cell's value, and then by the cell that they lie in. */
  readonly #pieces = new Map<number, Map<number, Boxes>>();
  readonly #joined = new Map<Boxes, Map<Boxes, Boxes>>();

  constructor(tiles: LayerTiles, rules: SolidRules) {
    super(JSON.stringify(rules));
    this.tiles = tiles;
    this.#rules = rules;
    const { palette } = tiles.content;
    let isUsed = rules.all === 'solid' || rules.all === 'oneWay';
    for (const { firstId, annotated } of palette.tilesets) {
      for (const [index, definition] of annotated) {
        if (!this.#kindOf(definition)) continue;
        isUsed = true;
        // Each way round, so that the reach is known before any is met.
        for (let flags = 0; definition.shapes && flags < 16; flags += 2)
          this.#piecesOf(((firstId + index) << 4) | flags);
      }
    }
    this.isUsed = isUsed;
    this.isMet = isUsed && tiles.content.used.some((code) => this.#piecesOf(code).size > 0);
  }

  /** It allocates only when it first meets a tile, or a pair of them. */
  boxesAt(cells: Cells, column: number, row: number): Boxes | undefined {
    const { left, top, right, bottom } = this.reach;
    let found: Boxes | undefined;
    for (let down = top; down <= bottom; down++) {
      for (let across = left; across <= right; across++) {
        const code = cells.at(column - across, row - down);
        const boxes = code === 0 ? undefined : this.#piecesOf(code).get(OWN_CELL + down * SPAN + across);
        if (boxes) found = found ? this.#join(found, boxes) : boxes;
      }
    }
    return found;
  }

  #kindOf(definition: TileDefinition): 'solid' | 'oneWay' | undefined {
    const { all, solid, oneWay } = this.#rules;
    const says = definition.properties ?? {};
    if (all === 'none') return undefined;
    if (says.oneWay === true || oneWay.some((name) => goesBy(definition, name))) return 'oneWay';
    if (solid.some((name) => goesBy(definition, name))) return all ?? 'solid';
    if (says.solid === false) return undefined;
    return all ?? (says.solid === true || definition.shapes ? 'solid' : undefined);
  }

  #piecesOf(code: number): Map<number, Boxes> {
    return this.#pieces.get(code) ?? this.#cut(code);
  }

  #cut(code: number): Map<number, Boxes> {
    const pieces = new Map<number, Boxes>();
    this.#pieces.set(code, pieces);
    const tile = this.tiles.content.palette.find(code);
    const kind = tile && this.#kindOf(tile.definition);
    if (!kind) return pieces;
    const { shapes } = tile.definition;
    if (!shapes) this.#share(pieces, UNIT_SQUARE, kind === 'oneWay');
    for (const shape of shapes ?? []) {
      if (shape.properties.solid === false) continue;
      this.#share(pieces, this.#inCells(tile, shape), kind === 'oneWay' || shape.properties.oneWay === true);
    }
    return pieces;
  }

  /** A box of the tile's picture goes where the picture does. */
  #inCells({ quad, texture }: MapTile, { x, y, width, height }: Rectangle): Rectangle {
    const { cellWidth, cellHeight } = this.tiles.grid;
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
      const [across, down] = [quad[axis] / (texture?.width ?? 1), quad[axis + 2] / (texture?.height ?? 1)];
      const start = quad[axis + 4] + across * x + down * y;
      const ends = [start, start + across * width + down * height];
      return ends.map((end) => (axis ? 1 + end / cellHeight : end / cellWidth)).sort((one, other) => one - other);
    });
    return { x: left, y: top, width: right - left, height: bottom - top };
  }

  #share(pieces: Map<number, Boxes>, box: Rectangle, oneWay: boolean): void {
    const { reach } = this;
    const [right, bottom] = [Math.min(box.x + box.width, FURTHEST), Math.min(box.y + box.height, FURTHEST)];
    // Only the top of a one-way box stops anything, and a piece lower down would be a second top.
    const firstRow = Math.max(Math.floor(box.y), -FURTHEST);
    for (let row = firstRow; row < bottom && (row === firstRow || !oneWay); row++) {
      for (let column = Math.max(Math.floor(box.x), -FURTHEST); column < right; column++) {
        const [x, y] = [Math.max(box.x - column, 0), Math.max(box.y - row, 0)];
        const [width, height] = [Math.min(right - column, 1) - x, Math.min(bottom - row, 1) - y];
        if (width < 1e-9 || height < 1e-9) continue;
        const cell = OWN_CELL + row * SPAN + column;
        pieces.set(cell, [...(pieces.get(cell) ?? []), { x, y, width, height, oneWay }]);
        [reach.left, reach.right] = [Math.min(reach.left, column), Math.max(reach.right, column)];
        [reach.top, reach.bottom] = [Math.min(reach.top, row), Math.max(reach.bottom, row)];
      }
    }
  }

  #join(one: Boxes, other: Boxes): Boxes {
    const known = this.#joined.get(one) ?? new Map<Boxes, Boxes>();
    if (!known.has(other)) this.#joined.set(one, known.set(other, [...one, ...other]));
    return known.get(other) as Boxes;
  }
}
