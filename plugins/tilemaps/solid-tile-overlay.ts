import type { InspectorOverlay, OverlayCanvas } from '../../plugin.js';
import type { SolidGrid } from '../arcade/index.js';

const COLOR = '#4fd8ff';
/** The most cells that are read for one layer. A camera that is zoomed far out may have millions in view. */
const MAX_CELLS = 100_000;

/** Returns false once the canvas takes no more outlines. */
function outlineGrid(canvas: OverlayCanvas, grid: SolidGrid): boolean {
  const { view } = canvas;
  const { x, y, cellWidth, cellHeight } = grid;
  const firstColumn = Math.max(grid.firstColumn, Math.floor((view.x - x) / cellWidth));
  const lastColumn = Math.min(grid.lastColumn, Math.floor((view.x + view.width - x) / cellWidth));
  const firstRow = Math.max(grid.firstRow, Math.floor((view.y - y) / cellHeight));
  const lastRow = Math.min(grid.lastRow, Math.floor((view.y + view.height - y) / cellHeight));
  for (let row = firstRow, count = 0; row <= lastRow && count < MAX_CELLS; row++) {
    for (let column = firstColumn; column <= lastColumn && count < MAX_CELLS; column++, count++) {
      const boxes = grid.boxesAt(column, row);
      for (let index = 0; boxes && index < boxes.length; index++) {
        const box = boxes[index];
        const left = x + (column + box.x) * cellWidth;
        const top = y + (row + box.y) * cellHeight;
        // Only the top edge of a one-way box is solid.
        const height = box.oneWay ? 0 : box.height * cellHeight;
        if (!canvas.rectangle(left, top, box.width * cellWidth, height, COLOR)) return false;
      }
    }
  }
  return true;
}

/** Outlines the top scene's solid tiles when the inspector shows colliders. */
export function createSolidTileOverlay(listGrids: () => readonly SolidGrid[]): InspectorOverlay {
  return {
    label: 'Colliders',
    draw(canvas) {
      for (const grid of listGrids()) if (canvas.includes(grid.entity) && !outlineGrid(canvas, grid)) return;
    },
  };
}
