/**
 * Yields damaged copies of a file, the same on every run: bytes are changed, and pieces are removed, doubled or
 * truncated.
 */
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

/** Yields copies of a JSON value, each with one value replaced by a value of another type. */
export function* swapsOf(value) {
  yield* [
    undefined,
    null,
    -1,
    0,
    0.5,
    1e300,
    '',
    'x',
    '__proto__',
    true,
    [],
    [[]],
    [null],
    {},
    { toString: 1, valueOf: 1 },
  ];
  if (typeof value !== 'object' || !value) return;
  for (const [name, own] of Object.entries(value)) {
    for (const swap of swapsOf(own))
      yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [name]: swap });
  }
}

/** Matches an error message that comes from the JavaScript runtime or a library instead of from Kinora. */
export const RAW =
  /Cannot (read|convert|destructure|set)|is not (a function|iterable|defined)|Invalid (array|code|string|typed)|outside the bounds|call stack|\bNaN\b|\[object |in JSON at/;

/** Returns the variants of a text file that other programs and operating systems would save. */
export function savedForms(text, isJson) {
  const quoted = (_, value) => (typeof value === 'number' ? `${value}` : value);
  return [
    `\uFEFF${text.replaceAll('\n', '\r\n')}`,
    `\n\n${text.replaceAll('\n', ' \r')}\n\n`,
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
    isJson ? JSON.stringify(JSON.parse(text), quoted) : text.replace(/=(-?\d+)/g, '="$1"'),
  ];
}
