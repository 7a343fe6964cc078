// These types are all that collision knows about tiles.
import type { Entity, Rectangle } from '../../core.js';

/**
 * A solid rectangle within a cell. Its position and size are fractions of the cell, with the tile's flips already
 * applied.
 */
export interface SolidBox extends Rectangle {
  /** A one-way box stops only what comes down on it. */
  readonly oneWay: boolean;
}

/** An axis-aligned grid of solid cells, in world pixels, as it is in the current step. See `provideSolidGrids`. */
export interface SolidGrid {
  /** The entity that contacts and queries report for this grid. */
  readonly entity: Entity;
  /** The top left corner of cell (0, 0). */
  readonly x: number;
  readonly y: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** The range of cells that may be solid. The last column and the last row are included. */
  readonly firstColumn: number;
  readonly firstRow: number;
  readonly lastColumn: number;
  readonly lastRow: number;
  /** The grid's collision layers, as bit flags. */
  readonly layers: number;
  /** The solid boxes of a cell in that range, or undefined if it has none. It is called often, so it should not allocate. */
  boxesAt(column: number, row: number): readonly SolidBox[] | undefined;
}
