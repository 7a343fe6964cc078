import type { LightWriter, PluginContext } from '../../plugin.js';
import type { SolidBox, SolidGrid } from '../arcade/index.js';
import { solidGridOf, TileLayer } from '../tilemaps/index.js';

/** The most cells of one layer that are read for a frame. A camera that is zoomed far out may have millions in view. */
const MAX_CELLS = 1 << 18;

type Boxes = readonly SolidBox[] | undefined;

/** Whether a box of the cell above or below lies against the whole of `box`'s top or bottom. */
function coversSpan(neighbours: Boxes, box: SolidBox, isAbove: boolean): boolean {
  for (let index = 0; neighbours && index < neighbours.length; index++) {
    const { x, y, width, height, oneWay } = neighbours[index];
    if (!oneWay && (isAbove ? y + height >= 1 : y <= 0) && x <= box.x && x + width >= box.x + box.width) return true;
  }
  return false;
}

/** The same for the cell on the left or on the right. */
function coversSide(neighbours: Boxes, box: SolidBox, isLeft: boolean): boolean {
  for (let index = 0; neighbours && index < neighbours.length; index++) {
    const { x, y, width, height, oneWay } = neighbours[index];
    if (!oneWay && (isLeft ? x + width >= 1 : x <= 0) && y <= box.y && y + height >= box.y + box.height) return true;
  }
  return false;
}

/** Finds the outline of the solid tiles that can cast a shadow into view. An edge between two solid tiles is left out. */
export class TileEdges {
  readonly #context: PluginContext;
  readonly #area = { left: 0.5, top: 0.5, right: 0.5, bottom: 0.5 };
  readonly #edge = new Float64Array(4);
  /** The current box's left, top, right and bottom. */
  readonly #sides = new Float64Array(4);
  /** The boxes of three consecutive rows of cells, with one more cell at each end. */
  readonly #rows: Boxes[][] = [[], [], []];

  constructor(context: PluginContext) {
    this.#context = context;
  }

  add(writer: LightWriter, mask: number): void {
    const { world } = this.#context;
    const layers = world.query(TileLayer);
    for (let index = 0; index < layers.length; index++) {
      const grid = solidGridOf(world, layers[index]);
      // Maps often keep their walls in a hidden layer.
      if (grid && grid.layers & mask && writer.select(layers[index], true) && writer.readShadowArea(this.#area))
        this.#addGrid(writer, grid);
    }
  }

  #addGrid(writer: LightWriter, grid: SolidGrid): void {
    const { left, top, right, bottom } = this.#area;
    const firstColumn = Math.max(grid.firstColumn, Math.floor(left / grid.cellWidth));
    const lastColumn = Math.min(grid.lastColumn, Math.floor(right / grid.cellWidth));
    const firstRow = Math.max(grid.firstRow, Math.floor(top / grid.cellHeight));
    const lastRow = Math.min(grid.lastRow, Math.floor(bottom / grid.cellHeight));
    if (!(firstColumn <= lastColumn && firstRow <= lastRow)) return;
    if ((lastColumn - firstColumn + 1) * (lastRow - firstRow + 1) > MAX_CELLS) {
      this.#context.warn(`a tile layer casts no shadows while lights reach over ${MAX_CELLS} of its cells`);
      return;
    }
    const length = (lastColumn - firstColumn + 3) | 0;
    for (let row = (firstRow - 1) | 0, count = 0; row <= lastRow + 1; row++, count++) {
      const above = this.#rows[(count + 1) % 3];
      const middle = this.#rows[(count + 2) % 3];
      const below = this.#rows[count % 3];
      const isInside = row >= grid.firstRow && row <= grid.lastRow;
      for (let at = 0, column = (firstColumn - 1) | 0; at < length; at++, column++)
        below[at] =
          isInside && column >= grid.firstColumn && column <= grid.lastColumn ? grid.boxesAt(column, row) : undefined;
      for (let at = 1; count >= 2 && at < length - 1; at++) {
        const boxes = middle[at];
        for (let index = 0; boxes && index < boxes.length; index++) {
          const box = boxes[index];
          if (box.oneWay) continue;
          this.#placeBox(grid, box, (firstColumn + at - 1) | 0, row - 1);
          if (box.y > 0 || !coversSpan(above[at], box, true)) this.#addEdge(writer, 0, 1, 2, 1);
          if (box.x + box.width < 1 || !coversSide(middle[at + 1], box, false)) this.#addEdge(writer, 2, 1, 2, 3);
          if (box.y + box.height < 1 || !coversSpan(below[at], box, false)) this.#addEdge(writer, 2, 3, 0, 3);
          if (box.x > 0 || !coversSide(middle[at - 1], box, true)) this.#addEdge(writer, 0, 3, 0, 1);
        }
      }
    }
  }

  #placeBox({ cellWidth, cellHeight }: SolidGrid, box: SolidBox, column: number, row: number): void {
    const sides = this.#sides;
    sides[0] = (column + box.x) * cellWidth;
    sides[1] = (row + box.y) * cellHeight;
    sides[2] = (column + box.x + box.width) * cellWidth;
    sides[3] = (row + box.y + box.height) * cellHeight;
  }

  /** The arguments are indices into `#sides`. */
  #addEdge(writer: LightWriter, fromX: number, fromY: number, toX: number, toY: number): void {
    const sides = this.#sides;
    const edge = this.#edge;
    edge[0] = sides[fromX];
    edge[1] = sides[fromY];
    edge[2] = sides[toX];
    edge[3] = sides[toY];
    writer.addEdge(edge);
  }
}
