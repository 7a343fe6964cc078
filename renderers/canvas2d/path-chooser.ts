import { QUAD_WORDS, type QuadList } from '../../engine/drawing/quad-list.js';
import { createScratch } from '../scratch-canvas.js';

export type CanvasPath = 'compositor' | 'drawImage';

/** Each method draws the current frame by one path, and returns the milliseconds until the pixels were complete. */
export interface Trials {
  compositor(): number;
  /** Clears the canvas, and draws an evenly spaced sample of about this many quads. */
  drawImage(quads: number): number;
}

/** The first frames also compile code and copy images, so they are not measured. Intervals are counted in frames. */
const FIRST_TRIAL_FRAME = 3;
const INITIAL_INTERVAL = 30;
const INTERVAL_GROWTH = 8;
const MIN_INTERVAL = 5;
const INITIAL_SAMPLE_QUADS = 32;
/** Browser clocks are coarse, so a sample must take at least this many milliseconds to be extrapolated. */
const MIN_MEASURABLE_TIME = 2;
/** A switch of path must save this fraction of the cost plus this many milliseconds, so that noise causes no switch. */
const MIN_SAVED_FRACTION = 0.2;
const MIN_SAVED_TIME = 0.2;

/** Roughly estimates the work of drawing a frame, as an equivalent number of small sprites. Only changes matter. */
export function estimateLoad({ count, triangles, floats, width, height }: QuadList): number {
  const stride = Math.ceil(count / 32);
  let area = width * height;
  for (let offset = 0; offset < count * QUAD_WORDS; offset += stride * QUAD_WORDS) {
    area +=
      stride *
      Math.min(width * height, Math.abs(floats[offset] * floats[offset + 3] - floats[offset + 1] * floats[offset + 2]));
  }
  return count + triangles / 4 + area / 4096;
}

/** Times `draw` in milliseconds. Browsers defer the real drawing, so this copies and reads a pixel to force it. */
export function timeUntilDone({ canvas }: CanvasRenderingContext2D, draw: () => void): number {
  const probe = createScratch(1, 1, false);
  const start = performance.now();
  draw();
  probe?.drawImage(canvas, 0, 0);
  try {
    probe?.getImageData(0, 0, 1, 1);
  } catch {
    // A tainted canvas cannot be read, but the copy has forced most of the work.
  }
  return performance.now() - start;
}

/**
 * Finds the faster Canvas2D path by timing both. Trials are rare under a steady load, and come soon after it changes.
 */
export class PathChooser {
  path: CanvasPath = 'compositor';
  /** The time that the chosen path took in the last trial, in milliseconds. */
  cost = 0;
  #framesSinceTrial = 0;
  #interval = FIRST_TRIAL_FRAME;
  #loadAtTrial = 0;

  /** Whether this frame should run a trial. Call it once for each frame. */
  isDue(load: number): boolean {
    const changed = this.#loadAtTrial > 0 && (load > 2 * this.#loadAtTrial || load < this.#loadAtTrial / 2);
    if (++this.#framesSinceTrial < (changed ? MIN_INTERVAL : this.#interval)) return false;
    this.#interval = changed || this.#loadAtTrial === 0 ? INITIAL_INTERVAL : this.#interval * INTERVAL_GROWTH;
    this.#framesSinceTrial = 0;
    this.#loadAtTrial = load;
    return true;
  }

  /** Runs a trial. The compositor is timed last, so its frame is the one that stays on the canvas. */
  choose(quads: number, trials: Trials): void {
    const drawImage = this.#estimateDrawImage(quads, trials);
    const costs = { drawImage, compositor: trials.compositor() };
    const other = this.path === 'compositor' ? 'drawImage' : 'compositor';
    if (costs[other] < costs[this.path] * (1 - MIN_SAVED_FRACTION) - MIN_SAVED_TIME) this.path = other;
    this.cost = costs[this.path];
  }

  /** Drawing every quad could take a tenth of a second, so this times growing samples and extrapolates. */
  #estimateDrawImage(quads: number, trials: Trials): number {
    // The first call also waits for the browser's pending work, so its time is ignored.
    trials.drawImage(0);
    const fixedCost = trials.drawImage(0);
    for (let sample = INITIAL_SAMPLE_QUADS; sample < quads; sample *= 4) {
      const time = trials.drawImage(sample) - fixedCost;
      // The sample is timed twice, because the first run may have spent its time on making padded copies.
      if (time >= MIN_MEASURABLE_TIME)
        return fixedCost + (Math.min(time, trials.drawImage(sample) - fixedCost) * quads) / sample;
    }
    return Math.min(trials.drawImage(quads), trials.drawImage(quads));
  }
}
