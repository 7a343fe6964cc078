// The tween race: points move to a goal and back for ever, each with its own duration. Nothing is drawn.
import { Field } from './field.js';
import { type Position, type Stepper, StepTimer } from './step-timer.js';
import type { Comparison } from './verify.js';

export interface Trip {
  readonly from: Position;
  readonly to: Position;
  /** The duration of one direction, with a quadratic ease in and out. */
  readonly seconds: number;
}

function positionAt({ from, to, seconds }: Trip, time: number): Position {
  const progress = 1 - Math.abs(((time / seconds) % 2) - 1);
  const amount = progress < 0.5 ? 2 * progress ** 2 : 1 - 2 * (1 - progress) ** 2;
  return { x: from.x + (to.x - from.x) * amount, y: from.y + (to.y - from.y) * amount };
}

class TweenHarness extends StepTimer {
  readonly #trips: readonly Trip[];

  constructor(stepper: Stepper, trips: readonly Trip[]) {
    super(stepper);
    this.#trips = trips;
  }

  /**
   * Returns the largest distance of a point from its calculated position, and the mean distance from the positions of
   * one step earlier.
   */
  verify(): Comparison {
    const distances = (steps: number): number[] =>
      this.#trips.map((trip, index) => {
        const [found, wanted] = [this.stepper.positionOf(index), positionAt(trip, steps / 60)];
        return Math.hypot(found.x - wanted.x, found.y - wanted.y);
      });
    return {
      right: distances(this.steps).reduce((max, distance) => Math.max(max, distance)),
      wrong: distances(this.steps - 1).reduce((sum, distance) => sum + distance) / this.#trips.length,
    };
  }
}

/** Lets the runner start this library, by calling `window.enter`. */
export function enterTweens(createContestant: (trips: readonly Trip[]) => Promise<Stepper>): void {
  const enter = async (_: string, count: number): Promise<TweenHarness> => {
    const trips = new Field(count).movers.map(({ x, y, speedX, speedY, rotation }) => ({
      from: { x, y },
      to: { x: x + 100 * speedX, y: y + 100 * speedY },
      seconds: Math.round(1000 + (2000 * rotation) / 6) / 1000,
    }));
    return new TweenHarness(await createContestant(trips), trips);
  };
  Object.assign(window, { enter });
}
