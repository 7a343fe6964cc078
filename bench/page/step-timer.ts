import { type Sample, type Spell, sampleFrames } from './spell.js';

export interface Place {
  x: number;
  y: number;
}

/** A contestant that moves points and draws nothing. */
export interface Stepper {
  /** Advances time by a sixtieth of a second. */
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

  time(spell: Spell): Promise<Sample[]> {
    return sampleFrames(spell, () => {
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
