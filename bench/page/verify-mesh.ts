// Checks the mesh workload against a plain barycentric rasteriser, since a canvas cannot draw textured triangles.
import { createContext } from './bare-canvas.js';
import { type Comparison, compareWithFlaws, copyPixels } from './verify.js';
import type { WavingGrid } from './waving-grid.js';
import { BACKGROUND_STYLE, HEIGHT, WIDTH } from './workload.js';

interface MeshPicture {
  readonly vertices: Float32Array;
  readonly indices: Uint32Array;
  readonly isSmooth: boolean;
}

function drawTriangles({ image, uvs }: WavingGrid, { vertices, indices, isSmooth }: MeshPicture): Uint8ClampedArray {
  const context = Object.assign(createContext(), { fillStyle: BACKGROUND_STYLE });
  context.fillRect(0, 0, WIDTH, HEIGHT);
  const [pixels, texels, size] = [copyPixels(context.canvas), copyPixels(image), image.width];
  const snap = (fraction: number): number => {
    const position = Math.max(0, Math.min(size - 1, fraction * size - 0.5));
    return isSmooth ? position : Math.round(position);
  };
  const sample = (target: number, u: number, v: number): void => {
    const [x, y] = [snap(u), snap(v)];
    const [left, right, top, bottom] = [Math.floor(x), Math.ceil(x), Math.floor(y), Math.ceil(y)];
    for (let channel = 0; channel < 3; channel++) {
      const along = (row: number): number =>
        texels[4 * (row * size + left) + channel] * (1 - x + left) +
        texels[4 * (row * size + right) + channel] * (x - left);
      pixels[target + channel] = along(top) * (1 - y + top) + along(bottom) * (y - top);
    }
  };
  for (let first = 0; first < indices.length; first += 3) {
    const cornersOf = (pairs: Float32Array, axis: number): number[] =>
      [0, 1, 2].map((corner) => pairs[2 * indices[first + corner] + axis]);
    const [xs, ys, us, vs] = [cornersOf(vertices, 0), cornersOf(vertices, 1), cornersOf(uvs, 0), cornersOf(uvs, 1)];
    const area = (xs[1] - xs[0]) * (ys[2] - ys[0]) - (xs[2] - xs[0]) * (ys[1] - ys[0]);
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    for (let y = Math.floor(top); y < bottom; y++) {
      for (let x = Math.floor(left); x < right; x++) {
        const second = ((x + 0.5 - xs[0]) * (ys[2] - ys[0]) - (xs[2] - xs[0]) * (y + 0.5 - ys[0])) / area;
        const third = ((xs[1] - xs[0]) * (y + 0.5 - ys[0]) - (x + 0.5 - xs[0]) * (ys[1] - ys[0])) / area;
        if (second < 0 || third < 0 || second + third > 1) continue;
        const mix = ([one, two, three]: number[]): number => one + second * (two - one) + third * (three - one);
        sample(4 * (y * WIDTH + x), mix(us), mix(vs));
      }
    }
  }
  return pixels;
}

export function compareMesh(drawn: Uint8ClampedArray, grid: WavingGrid, steps: number): Comparison {
  const picture = { vertices: grid.pose(steps), indices: grid.indices, isSmooth: true };
  return compareWithFlaws<MeshPicture>(drawn, (change) => drawTriangles(grid, { ...picture, ...change }), {
    'a step behind': { vertices: grid.pose(steps - 1) },
    unsmoothed: { isSmooth: false },
    'without a tenth of its triangles': { indices: grid.indices.filter((_, at) => at % 30 >= 3) },
  });
}
