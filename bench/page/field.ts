import { drawDisc } from './art.js';
import { PLAIN, type Workload } from './workload.js';

export interface Pose {
  x: number;
  y: number;
  rotation: number;
}

/**
 * Speeds are per step. All values are multiples of 1/256, so that 32-bit and 64-bit arithmetic give the same results.
 */
export interface Mover extends Pose {
  readonly index: number;
  /** An index into the field's `images`. */
  readonly image: number;
  /** Whether this is a child of the previous mover. If so, its pose is relative to that mover. */
  readonly isChild: boolean;
  readonly isMoving: boolean;
  speedX: number;
  speedY: number;
  spin: number;
}

const LINK_LENGTH = 12;

function createMovers(
  count: number,
  { width, height, textures, depth, movesOneIn, isCached, isPixelArt }: Workload,
): Mover[] {
  const grain = isPixelArt ? 1 : 256;
  let state = 1;
  const between = (min: number, max: number): number => {
    state = (state * 48271) % 0x7fffffff;
    return Math.round((min + ((max - min) * state) / 0x7fffffff) * grain) / grain;
  };
  return Array.from({ length: count }, (_, index) => {
    const mover = {
      index,
      image: index % textures,
      isChild: index % depth > 0,
      isMoving: isCached ? count - 1 - index < count / movesOneIn : (count - 1 - index) % movesOneIn === 0,
      x: between(0, width),
      y: between(0, height),
      rotation: between(0, 6),
      speedX: between(-2, 2),
      speedY: between(-2, 2),
      spin: between(0.01, 0.1),
    };
    if (isPixelArt) Object.assign(mover, { rotation: 0, spin: 0 });
    if (mover.isChild)
      Object.assign(mover, { x: LINK_LENGTH, y: 0, speedX: 0, speedY: 0, spin: (index % 2) / 64 - 1 / 128 });
    return mover;
  });
}

/**
 * The moving state of a workload. The peers and the bare canvas copy it. Kinora does the same arithmetic in a system.
 */
export class Field {
  readonly workload: Workload;
  readonly images: HTMLCanvasElement[];
  readonly movers: Mover[];
  /** How many movers are replaced in each step. */
  readonly renewals: number;
  /** The movers that the last step replaced. They moved from the back to the front. */
  renewed: readonly Mover[] = [];
  readonly #moving: readonly Mover[];
  readonly #starts: readonly Mover[];
  readonly #order: Mover[];

  constructor(count: number, workload = PLAIN, movers = createMovers(count, workload)) {
    this.workload = workload;
    this.images = Array.from({ length: workload.textures }, (_, texture) => drawDisc(workload, texture));
    this.movers = movers;
    this.renewals = Math.round(workload.turnover * count);
    this.#moving = movers.filter(({ isMoving }) => isMoving);
    this.#starts = this.renewals > 0 ? movers.map((mover) => ({ ...mover })) : [];
    this.#order = [...movers];
  }

  /** Advances by one step, and calls `show` with each mover that changed. */
  step(show?: (mover: Mover) => void): void {
    const { width, height } = this.workload;
    const moving = this.#moving;
    for (let at = 0; at < moving.length; at++) {
      const mover = moving[at];
      mover.x += mover.speedX;
      mover.y += mover.speedY;
      mover.rotation += mover.spin;
      if (mover.x < 0 || mover.x > width) mover.speedX = -mover.speedX;
      if (mover.y < 0 || mover.y > height) mover.speedY = -mover.speedY;
      show?.(mover);
    }
    if (this.renewals === 0) return;
    this.renewed = this.#order.splice(0, this.renewals);
    for (const mover of this.renewed) {
      const start = this.#starts[mover.index];
      mover.x = start.x;
      mover.y = start.y;
      mover.rotation = start.rotation;
      mover.speedX = start.speedX;
      mover.speedY = start.speedY;
      this.#order.push(mover);
      show?.(mover);
    }
  }

  /** Returns the movers back to front, for an engine that keeps no draw order of its own. */
  inOrder(): readonly Mover[] {
    return this.workload.isSorted ? this.#order.sort(byY) : this.#order;
  }
}

export const byY = (one: { y: number }, other: { y: number }): number => one.y - other.y;

/** Returns a `show` callback for engines whose objects have `x`, `y` and `rotation` properties. */
export function poseViews(views: readonly Pose[], unitsToRadian = 1): (mover: Mover) => void {
  return ({ index, x, y, rotation }) => {
    const view = views[index];
    view.x = x;
    view.y = y;
    view.rotation = rotation * unitsToRadian;
  };
}
