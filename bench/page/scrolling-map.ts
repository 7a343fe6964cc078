// A tile map, and the path of a camera over it. The pattern repeats, so every size of map shows the same image.
import { createContext } from './bare-canvas.js';
import { copyPixels } from './verify.js';
import { HEIGHT, SIZE, WIDTH } from './workload.js';

export const PERIOD = 10;
const KINDS = 8;
/** The ground has a tile in every cell, and the layer over it in a third of them. */
export const LAYERS = [
  (column: number, row: number): number => 1 + (((column % PERIOD) * 3 + (row % PERIOD) * 5) % KINDS),
  (column: number, row: number): number => (((column % PERIOD) + (row % PERIOD)) % 3 ? 0 : KINDS + 1 + (row % 2)),
];

export function paintSheet(): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE * (KINDS + 2), height: SIZE });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  for (let tile = 0; tile < KINDS + 2; tile++) {
    const inset = tile < KINDS ? 0 : 4;
    pen.fillStyle = `hsl(${tile * 45} 60% ${inset ? 85 : 45}%)`;
    pen.fillRect(tile * SIZE + inset, inset, SIZE - 2 * inset, SIZE - 2 * inset);
  }
  return canvas;
}

export function writeMap(side: number, sheet: HTMLCanvasElement): string {
  const sizes = { tilewidth: SIZE, tileheight: SIZE };
  const layers = LAYERS.map((idAt) => ({
    type: 'tilelayer',
    data: Array.from({ length: side * side }, (_, at) => idAt(at % side, Math.floor(at / side))),
  }));
  const tilesets = [{ firstgid: 1, image: sheet.toDataURL(), ...sizes }];
  return URL.createObjectURL(new Blob([JSON.stringify({ width: side, height: side, ...sizes, layers, tilesets })]));
}

/** The camera's distance from its starting position. */
export const wandered = (steps: number, speed: number): number => speed * Math.abs((steps % 120) - 60);

export function drawPlainly(
  sheet: HTMLCanvasElement,
  middle: number,
  steps: number,
  { layers = LAYERS, width = WIDTH, height = HEIGHT } = {},
): Uint8ClampedArray {
  const context = createContext(width, height);
  const [left, top] = [middle + wandered(steps, 3) - width / 2, middle + wandered(steps, 2) - height / 2];
  for (const idAt of layers) {
    for (let row = Math.floor(top / SIZE); row * SIZE < top + height; row++) {
      for (let column = Math.floor(left / SIZE); column * SIZE < left + width; column++)
        context.drawImage(
          sheet,
          (idAt(column, row) - 1) * SIZE,
          0,
          SIZE,
          SIZE,
          column * SIZE - left,
          row * SIZE - top,
          SIZE,
          SIZE,
        );
    }
  }
  return copyPixels(context.canvas);
}
