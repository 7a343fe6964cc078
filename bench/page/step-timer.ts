import { nextFrame, type Sample } from './harness.js';

export interface Place {
  x: number;
  y: number;
}

/** A contestant that moves points and draws nothing. */
export interface Stepper {
  /** Moves time on by a sixtieth of a second. */
  step(): void;
  placeOf(index: number): Place;
}

/** Times one step in each frame. */
export class StepTimer {
  protected readonly stepper: Stepper;
  protected steps = 0;

  constructor(stepper: Stepper) {
    this.stepper = stepper;
  }

  async time(steps: number): Promise<Sample[]> {
    const samples: Sample[] = [];
    while (samples.length < steps) {
      await nextFrame();
      const start = performance.now();
      this.run(1);
      const time = performance.now() - start;
      samples.push({ main: time, done: time });
    }
    return samples;
  }

  run(steps: number): void {
    for (let step = 0; step < steps; step++) this.stepper.step();
    this.steps += steps;
  }
}
