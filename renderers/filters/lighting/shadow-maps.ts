// One-dimensional shadow maps. For each direction from a light, a map holds the distance at which the light ends.
// Directions are diamond angles, which go clockwise from 0 (up) to 4 and need no trigonometry.
import { EDGE_FLOATS } from '../../../engine/drawing/light-scene.js';
import { Texture } from '../../../engine/drawing/texture.js';

const MIN_BINS = 128;
const MAX_BINS = 2048;
/** A map has at least this many bins for each texel of its light's reach, so that a bin is narrower than a texel. */
const BINS_PER_TEXEL = 10;
const MAX_DISTANCE = 65535;
/** Each edge claims this much more of a bin at both ends, so that no ray slips between two edges that meet. */
const OVERLAP = 0.01;
/** Light ends this many texels before the far side of an occluder, so that smoothing does not carry it through. */
const FAR_MARGIN = 1.5;
/** A light that is within this many texels of an edge is outside its occluder. */
const CONTACT = 1e-3;
const FAR = 1e30;

function diamondAngle(x: number, y: number): number {
  const slope = y / (Math.abs(x) + Math.abs(y));
  return x >= 0 ? 1 + slope : 3 - slope;
}

/**
 * Builds the maps of a batch of lights, as the rows of a texture. A texel's red and green are the low and the high byte
 * of the distance. Its blue is the slope at which the light fades before that distance, in 255ths for each texel.
 */
export class ShadowMaps {
  readonly texture: Texture;
  /** The inputs of `build`, in texels of the light map. They are fields, because fractional arguments are allocated. */
  x = 0.5;
  y = 0.5;
  reach = 0.5;
  depth = 0.5;
  /** A result of `build`: the texels in one unit of a stored distance. */
  unit = 0.5;
  /** Another result: the distance within which nothing is in shadow. */
  clearance = 0.5;
  readonly #bytes: Uint8ClampedArray;
  readonly #words: Int32Array;
  readonly #directions = new Float32Array(2 * MAX_BINS);
  /** For each bin, the distances at which its ray first enters an occluder, and then leaves it. */
  readonly #entries = new Float32Array(MAX_BINS);
  readonly #exits = new Float32Array(MAX_BINS);

  constructor(rows: number) {
    this.#bytes = new Uint8ClampedArray(4 * MAX_BINS * rows).fill(255);
    this.#words = new Int32Array(this.#bytes.buffer);
    const source = { image: null, bytes: this.#bytes, width: MAX_BINS, height: rows, revision: 0 };
    this.texture = new Texture('shadow maps', source);
    for (let bin = 0; bin < MAX_BINS; bin++) {
      const angle = (4 * bin) / MAX_BINS;
      const y = angle <= 2 ? angle - 1 : 3 - angle;
      const x = angle <= 2 ? 1 - Math.abs(y) : Math.abs(y) - 1;
      this.#directions.set([x / Math.hypot(x, y), y / Math.hypot(x, y)], 2 * bin);
    }
  }

  /** Fills a row from the first `length` floats of `edges`. Returns its number of bins, or 0 if nothing casts a shadow. */
  build(row: number, edges: Float32Array, length: number): number {
    let bins = MIN_BINS;
    while (bins < MAX_BINS && bins < BINS_PER_TEXEL * this.reach) bins *= 2;
    const entries = this.#entries;
    const exits = this.#exits;
    for (let bin = 0; bin < bins; bin++) entries[bin] = exits[bin] = FAR;
    if (!this.#trace(edges, length, bins, true)) return 0;
    this.#trace(edges, length, bins, false);
    this.unit = (this.reach + 2) / MAX_DISTANCE;
    const perTexel = 1 / this.unit;
    const { depth } = this;
    const words = this.#words;
    let clearance = this.reach;
    for (let bin = 0, at = row * MAX_BINS; bin < bins; bin++, at++) {
      const entry = entries[bin];
      words[at] = -1;
      if (entry > FAR / 2) continue;
      const end = Math.min(entry + depth, exits[bin] - FAR_MARGIN);
      // A fade that ends beyond the reach is cut short there, where the light has faded anyway.
      const stored = Math.min(Math.max(end * perTexel, 0), MAX_DISTANCE);
      const fade = stored / perTexel - entry;
      const slope = fade > 1 ? Math.max(1, 255 / fade + 0.5) | 0 : 255;
      words[at] = 0xff000000 | (slope << 16) | stored;
      clearance = Math.min(clearance, (stored | 0) / perTexel - 255 / slope);
    }
    this.clearance = Math.max(0, clearance);
    (this.texture.source.revision as number)++;
    return bins;
  }

  /** Finds the nearest edges that face the light, or else those behind them that face away. Returns whether any is in reach. */
  #trace(edges: Float32Array, length: number, bins: number, isFront: boolean): boolean {
    const { x, y, reach } = this;
    const directions = this.#directions;
    const entries = this.#entries;
    const nearest = isFront ? entries : this.#exits;
    const stride = (2 * MAX_BINS) / bins;
    let isFound = false;
    for (let at = 0; at < length; at += EDGE_FLOATS) {
      const fromX = edges[at] - x;
      const toX = edges[at + 2] - x;
      if ((fromX > reach && toX > reach) || (fromX < -reach && toX < -reach)) continue;
      const fromY = edges[at + 1] - y;
      const toY = edges[at + 3] - y;
      if ((fromY > reach && toY > reach) || (fromY < -reach && toY < -reach)) continue;
      const alongX = toX - fromX;
      const alongY = toY - fromY;
      const squaredLength = alongX * alongX + alongY * alongY;
      const cross = fromX * toY - fromY * toX;
      if ((cross <= 0 || cross * cross < CONTACT * CONTACT * squaredLength) !== isFront) continue;
      const fraction = Math.min(Math.max(-(fromX * alongX + fromY * alongY) / squaredLength, 0), 1);
      const closest = Math.sqrt((fromX + fraction * alongX) ** 2 + (fromY + fraction * alongY) ** 2);
      const farthest = Math.sqrt(Math.max(fromX * fromX + fromY * fromY, toX * toX + toY * toY));
      const start = isFront ? diamondAngle(toX, toY) : diamondAngle(fromX, fromY);
      let end = isFront ? diamondAngle(fromX, fromY) : diamondAngle(toX, toY);
      if (end < start) end += 4;
      // An edge spans at most half a turn. More is a rounding error in an edge that points at the light.
      if (!(closest < reach && end - start < 3)) continue;
      isFound = true;
      const last = Math.floor((end * bins) / 4 + OVERLAP) | 0;
      for (let step = Math.ceil((start * bins) / 4 - OVERLAP) | 0; step <= last; step++) {
        const bin = step & (bins - 1);
        let distance = cross / (directions[bin * stride] * alongY - directions[bin * stride + 1] * alongX);
        if (!(distance > closest)) distance = closest;
        if (distance > farthest) distance = farthest;
        // A far side before the first near side belongs to an occluder that the light is in.
        if (distance < nearest[bin] && (isFront || distance > entries[bin] - CONTACT)) nearest[bin] = distance;
      }
    }
    return isFound;
  }
}
