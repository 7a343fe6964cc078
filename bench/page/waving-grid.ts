// The mesh workload: one indexed mesh of textured triangles, all of whose vertices move in every step.
import { createCanvas } from './art.js';
import { HEIGHT, WIDTH } from './workload.js';

const TEXTURE_SIZE = 512;
/** How far a vertex moves from its place in the grid, in pixels. The grid has a margin as wide as that. */
const SWAY = 10;

/** Draws an opaque image with fine detail, so that a wrong position or the wrong sampling is visible. */
function drawCloth(): HTMLCanvasElement {
  const canvas = createCanvas(TEXTURE_SIZE, TEXTURE_SIZE);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  for (let y = 0; y < TEXTURE_SIZE; y += 8) {
    for (let x = 0; x < TEXTURE_SIZE; x += 8) {
      context.fillStyle = `hsl(${(x + 2 * y) / 4} 70% ${(x + y) % 16 ? 35 : 65}%)`;
      context.fillRect(x, y, 8, 8);
    }
  }
  return canvas;
}

export class WavingGrid {
  readonly image = drawCloth();
  /** Pairs of texture coordinates, from 0 to 1. */
  readonly uvs: Float32Array;
  readonly indices: Uint32Array;
  readonly #columns: number;
  readonly #rows: number;
  readonly #lifts: Float64Array;

  /** The number of triangles is rounded up to whole rows. */
  constructor(triangles: number) {
    const columns = Math.ceil(Math.sqrt(triangles));
    const rows = Math.ceil(triangles / columns / 2);
    const [uvs, indices]: number[][] = [[], []];
    for (let row = 0, corner = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++, corner++) {
        uvs.push(column / columns, row / rows);
        const below = corner + columns + 1;
        if (row < rows && column < columns) indices.push(corner, corner + 1, below, corner + 1, below + 1, below);
      }
    }
    [this.uvs, this.indices] = [Float32Array.from(uvs), Uint32Array.from(indices)];
    [this.#columns, this.#rows, this.#lifts] = [columns, rows, new Float64Array(columns + 1)];
  }

  /** Writes every vertex's x and y after a number of steps. */
  pose(steps: number, vertices: Float32Array = new Float32Array(this.uvs.length)): Float32Array {
    const [columns, rows, lifts] = [this.#columns, this.#rows, this.#lifts];
    for (let column = 0; column <= columns; column++) lifts[column] = Math.sin((14 * column) / columns + steps / 8);
    for (let row = 0, at = 0; row <= rows; row++) {
      const shift = Math.sin((11 * row) / rows + steps / 11);
      for (let column = 0; column <= columns; column++) {
        vertices[at++] = SWAY * (1 + shift) + ((WIDTH - 2 * SWAY) * column) / columns;
        vertices[at++] = SWAY * (1 + lifts[column]) + ((HEIGHT - 2 * SWAY) * row) / rows;
      }
    }
    return vertices;
  }
}
