import { type Sample, type SamplingPeriod, sampleFrames } from './sampling.js';

export interface Position {
  x: number;
  y: number;
}

/** A contestant that moves points and draws nothing. */
export interface Stepper {
  /** Advances time by a sixtieth of a second. */
  step(): void;
  positionOf(index: number): Position;
}

/** Times one step in each frame. */
export class StepTimer {
  protected readonly stepper: Stepper;
  protected steps = 0;

  constructor(stepper: Stepper) {
    this.stepper = stepper;
  }

  time(period: SamplingPeriod): Promise<Sample[]> {
    return sampleFrames(period, () => {
      const start = performance.now();
      this.run(1);
      const time = performance.now() - start;
      return { main: time, done: time };
    });
  }

  run(steps: number): void {
    for (let step = 0; step < steps; step++) this.stepper.step();
    this.steps += steps;
  }
}
