/** Returns a function that gives whole numbers below its argument. They are the same in every run. */
export function createDice(seed = 1): (sides: number) => number {
  let state = seed;
  return (sides) => {
    state = (state * 48271) % 0x7fffffff;
    return state % sides;
  };
}
