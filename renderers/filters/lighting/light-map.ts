import { EDGE_FLOATS, LIGHT_FLOATS, type LightScene } from '../../../engine/drawing/light-scene.js';
import type { RenderTarget } from '../../../engine/drawing/render-targets.js';
import type { PixelPlace } from '../../../engine/filters/filter.js';
import type { ProgramOperations } from '../filter-program.js';
import { ACCUMULATE_LIGHTS, BATCH_LIGHTS, HEADER_NUMBERS, LIGHT_NUMBERS } from './accumulate-lights.js';
import { ShadowMaps } from './shadow-maps.js';

/** The level of the light map that leaves a colour unchanged. */
const FULL_LIGHT = 128;
/** In texels. A smaller light would have a matrix that overflows when it is squared. */
const MIN_RADIUS = 1e-3;

/** Draws a scene's lights and shadows into a light map, in batches. */
export class LightMapPainter {
  readonly #shadows = new ShadowMaps(BATCH_LIGHTS);
  readonly #numbers = new Float32Array(HEADER_NUMBERS + BATCH_LIGHTS * LIGHT_NUMBERS);
  /** The scale along x and y, and then the offset, from local pixels to texels. */
  readonly #toTexels = new Float64Array(4);
  #edges = new Float32Array(0);

  /** `rows` is the height of one plane of `map`. */
  paint(operations: ProgramOperations, map: RenderTarget, rows: number, scene: LightScene, place: PixelPlace): boolean {
    const { lights, edges, texelSize } = scene;
    const numbers = this.#numbers;
    const toTexels = this.#toTexels;
    toTexels[0] = place.scaleX / texelSize;
    toTexels[1] = place.scaleY / texelSize;
    toTexels[2] = -place.x * toTexels[0] - 0.5 / texelSize;
    toTexels[3] = -place.y * toTexels[1] - 0.5 / texelSize;
    if (this.#edges.length < edges.length) this.#edges = new Float32Array(EDGE_FLOATS * edges.length);
    for (let at = 0; at < edges.length; at++) this.#edges[at] = edges[at] * toTexels[at & 1] + toTexels[2 + (at & 1)];
    this.#shadows.depth = scene.depth * Math.sqrt(toTexels[0] * toTexels[1]);

    const inputs = [map.texture, this.#shadows.texture];
    numbers[1] = rows;
    numbers[2] = 1;
    let from = 0;
    do {
      numbers[0] = 0;
      for (; from < lights.length && numbers[0] < BATCH_LIGHTS; from += LIGHT_FLOATS)
        if (this.#addLight(scene, from, numbers[0], map.width, rows)) numbers[0]++;
      if (!operations.run(ACCUMULATE_LIGHTS, map, inputs, numbers)) return false;
      numbers[2] = 0;
    } while (from < lights.length);
    return true;
  }

  /** Writes the numbers and the shadow map of one light. Returns false if it does not touch the light map. */
  #addLight({ lights, edges }: LightScene, from: number, slot: number, columns: number, rows: number): boolean {
    const numbers = this.#numbers;
    const toTexels = this.#toTexels;
    const at = HEADER_NUMBERS + slot * LIGHT_NUMBERS;
    const a = lights[from] * toTexels[0];
    const b = lights[from + 1] * toTexels[1];
    const c = lights[from + 2] * toTexels[0];
    const d = lights[from + 3] * toTexels[1];
    const x = lights[from + 4] * toTexels[0] + toTexels[2];
    const y = lights[from + 5] * toTexels[1] + toTexels[3];
    const determinant = a * d - b * c;
    const area = Math.abs(determinant);
    // The longer radius of the ellipse, which is the matrix's larger singular value.
    const halfSquares = (a * a + b * b + c * c + d * d) / 2;
    const radius = Math.sqrt(halfSquares + Math.sqrt(Math.max(0, halfSquares * halfSquares - area * area)));
    const touches = x + radius > 0 && x - radius < columns && y + radius > 0 && y - radius < rows;
    if (!(touches && area / radius > MIN_RADIUS)) return false;

    const halfAngle = lights[from + 10];
    const meanRadius = Math.sqrt(area);
    numbers[at] = x;
    numbers[at + 1] = y;
    numbers[at + 2] = d / determinant;
    numbers[at + 3] = -b / determinant;
    numbers[at + 4] = -c / determinant;
    numbers[at + 5] = a / determinant;
    for (let channel = 6; channel < 9; channel++) numbers[at + channel] = FULL_LIGHT * lights[from + channel];
    numbers[at + 9] = lights[from + 9];
    numbers[at + 10] = Math.sin(halfAngle);
    numbers[at + 11] = Math.cos(halfAngle);
    // The soft edge narrows again as the cone closes into a full circle.
    numbers[at + 12] = Math.sin(lights[from + 11] * Math.min(halfAngle, Math.abs(Math.PI - halfAngle)));
    numbers[at + 13] = 1 / meanRadius;
    numbers[at + 14] = Math.min(Math.max((lights[from + 12] * meanRadius) ** 2, MIN_RADIUS), 1e30);
    numbers[at + 15] = 0;
    if (!lights[from + 13] || edges.length === 0) return true;

    const shadows = this.#shadows;
    shadows.x = x;
    shadows.y = y;
    shadows.reach = Math.min(radius, Math.sqrt(Math.max(x, columns - x) ** 2 + Math.max(y, rows - y) ** 2));
    numbers[at + 15] = shadows.build(slot, this.#edges, edges.length);
    numbers[at + 16] = shadows.unit;
    numbers[at + 17] = shadows.clearance ** 2;
    return true;
  }
}
