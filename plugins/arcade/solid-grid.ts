// All that collision knows of tiles, so that a game with only one of the two bundles only that.
import type { Entity, Rectangle } from '../../core.js';

/** A solid part of a cell, in fractions of the cell, with the tile's flips worked in. */
export interface SolidBox extends Rectangle {
  /** It only stops what comes down on it. */
  readonly oneWay: boolean;
}

/** An upright grid of solid cells, as it lies in the world in this step. */
export interface SolidGrid {
  /** What a contact with it is a contact with. */
  readonly entity: Entity;
  /** The top left corner of cell (0, 0). */
  readonly x: number;
  readonly y: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** The cells that may hold something, with the last ones included. */
  readonly firstColumn: number;
  readonly firstRow: number;
  readonly lastColumn: number;
  readonly lastRow: number;
  /** Its collision layers, as bits. */
  readonly layers: number;
  /** Undefined for a cell with nothing solid. It allocates nothing. */
  boxesAt(column: number, row: number): readonly SolidBox[] | undefined;
}

export interface SolidGrids {
  /** The top scene's, in an order that a restore keeps. Tile maps provide it. The result is good until the next call. */
  list?(): readonly SolidGrid[];
}

/** Both sides reach one of these by `world.service(createSolidGrids)`. */
export const createSolidGrids = (): SolidGrids => ({});
