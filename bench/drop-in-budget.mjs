/** The size budget of dist/createjs.js, in bytes after gzip. A test and the benchmark both check it. */
export const MAX_DROP_IN_BYTES = 75_000;
