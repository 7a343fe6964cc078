const TWO_TO_THE_32 = 4294967296;

/** A seeded random number generator: sfc32 ("small fast chaotic"), with 128 bits of state. */
export class Random {
  readonly state = new Uint32Array(4);

  constructor(seed: number) {
    this.state.set([0x9e3779b9, seed, Math.floor(seed / TWO_TO_THE_32), 1]);
    // Similar seeds give similar first outputs, so those outputs are discarded.
    for (let round = 0; round < 16; round++) this.next();
  }

  /** Returns a number that is at least 0 and less than 1. */
  next(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) >>> 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result / TWO_TO_THE_32;
  }
}
