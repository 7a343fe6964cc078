/** Damaged copies of a file, the same on every run: bytes changed, and pieces cut out, doubled or cut off. */
export function* mutantsOf(file, count, seed = 1) {
  const whole = Buffer.from(file);
  let state = seed;
  const below = (limit) => {
    state = (state * 48271) % 0x7fffffff;
    return state % limit;
  };
  for (let made = 0; made < count; made++) {
    let bytes = Buffer.from(whole);
    for (let faults = 1 + below(3); faults > 0 && bytes.length > 0; faults--) {
      const [at, length, way] = [below(bytes.length), 1 + below(16), below(8)];
      if (way < 5) bytes[at] = [0, 255, below(256), below(128), whole[below(whole.length)]][way];
      else if (way < 7)
        bytes = Buffer.concat([
          bytes.subarray(0, at),
          bytes.subarray(Math.max(0, way === 5 ? at + length : at - length)),
        ]);
      else bytes = bytes.subarray(0, at);
    }
    yield bytes;
  }
}
