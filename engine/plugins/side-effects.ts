/** The one way by which sound, storage, announcements and plugins' effects leave a step. */
export class SideEffects {
  /** True while steps run again whose effects the host has already had. */
  resimulating = false;
  /** Above 0 while an effect runs. An effect is not part of the simulation, even inside a step. */
  depth = 0;

  run(effect: () => void): void {
    if (this.resimulating) return;
    this.depth++;
    try {
      effect();
    } finally {
      this.depth--;
    }
  }

  /** Drops the effects of the steps that `steps` runs. */
  resimulate(steps: () => void): void {
    const before = this.resimulating;
    this.resimulating = true;
    try {
      steps();
    } finally {
      this.resimulating = before;
    }
  }
}
