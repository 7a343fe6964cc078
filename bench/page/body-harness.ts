// The collision race: a gas of equal bodies that bounce off each other and four walls. Nothing is drawn.
import { type Position, type Stepper, StepTimer } from './step-timer.js';
import type { Comparison } from './verify.js';

/** The width of a box, and the diameter of a circle. */
export const BODY_SIZE = 8;
/** Each body starts in its own square cell of this width, so the density is the same for any number of bodies. */
const CELL_SIZE = 16;
/** The maximum speed on each axis, in pixels per second. */
const TOP_SPEED = 90;

export interface Gas {
  readonly shape: 'circle' | 'box';
  /** The walls enclose a square from the origin. */
  readonly side: number;
  readonly bodies: readonly (Position & { readonly speedX: number; readonly speedY: number })[];
}

function createGas(count: number, shape: Gas['shape']): Gas {
  let state = 1;
  const random = (): number => {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
  const columns = Math.ceil(Math.sqrt(count));
  const within = (cell: number): number => cell * CELL_SIZE + BODY_SIZE / 2 + random() * (CELL_SIZE - BODY_SIZE);
  const speed = (): number => TOP_SPEED * (2 * random() - 1);
  const bodies = Array.from({ length: count }, (_, index) => ({
    x: within(index % columns),
    y: within(Math.floor(index / columns)),
    speedX: speed(),
    speedY: speed(),
    turn: random(),
  }));
  // As in a real game, bodies that are created one after the other are not neighbours.
  return { shape, side: columns * CELL_SIZE, bodies: bodies.sort((one, other) => one.turn - other.turn) };
}

/** Counts, per hundred bodies, those outside the walls and the pairs that overlap by half their width. */
function countFaults(positions: Position[], { shape, side }: Gas): number {
  let faults = positions.filter(({ x, y }) => !(Math.min(x, y) > 0 && Math.max(x, y) < side)).length;
  positions.sort((one, other) => one.x - other.x);
  for (const [index, { x, y }] of positions.entries()) {
    for (let next = index + 1; positions[next]?.x < x + BODY_SIZE / 2; next++) {
      const [across, down] = [positions[next].x - x, Math.abs(positions[next].y - y)];
      if ((shape === 'box' ? down : Math.hypot(across, down)) < BODY_SIZE / 2) faults++;
    }
  }
  return (100 * faults) / positions.length;
}

class BodyHarness extends StepTimer {
  readonly #gas: Gas;

  constructor(stepper: Stepper, gas: Gas) {
    super(stepper);
    this.#gas = gas;
  }

  /**
   * Compares the fault count with a fifth of the count for bodies that pass through each other. Throws if the bodies
   * have stopped moving.
   */
  verify(): Comparison {
    const { bodies, side } = this.#gas;
    const read = (): Position[] =>
      bodies.map((_, index) => this.stepper.positionOf(index)).map(({ x, y }) => ({ x, y }));
    const before = read();
    this.run(1);
    const moves = read().map(({ x, y }, index) => 60 * Math.hypot(x - before[index].x, y - before[index].y));
    const speeds = bodies.map(({ speedX, speedY }) => Math.hypot(speedX, speedY));
    const kept = moves.reduce((sum, move) => sum + move) / speeds.reduce((sum, speed) => sum + speed);
    if (!(kept > 0.75 && kept < 1.25)) throw new Error(`the bodies move at ${kept.toFixed(2)} of their initial speed`);

    const fold = (from: number, speed: number): number =>
      side - Math.abs((Math.abs(from + (speed * this.steps) / 60) % (2 * side)) - side);
    const ghosts = bodies.map(({ x, y, speedX, speedY }) => ({ x: fold(x, speedX), y: fold(y, speedY) }));
    return { right: countFaults(read(), this.#gas), wrong: countFaults(ghosts, this.#gas) / 5 };
  }
}

/** Lets the runner start this engine, by calling `window.enter`. */
export function enterBodies(createContestant: (gas: Gas, variant: string) => Promise<Stepper>): void {
  const enter = async (variant: string, count: number, { shape }: Pick<Gas, 'shape'>): Promise<BodyHarness> => {
    const gas = createGas(count, shape);
    return new BodyHarness(await createContestant(gas, variant), gas);
  };
  Object.assign(window, { enter });
}
