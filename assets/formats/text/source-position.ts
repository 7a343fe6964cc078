/** Formats an offset in a text, as in "line 3, column 14". */
export function lineAndColumn(text: string, offset: number): string {
  let [line, start] = [1, 0];
  for (let index = 0; index < offset; index++) {
    const code = text.charCodeAt(index);
    if (code === 10 || (code === 13 && text.charCodeAt(index + 1) !== 10)) [line, start] = [line + 1, index + 1];
  }
  return `line ${line}, column ${offset - start + 1}`;
}

/** The maximum nesting depth of JSON and XML. */
export const MAX_NESTING = 256;

export function nestingError(text: string, offset: number): RangeError {
  return new RangeError(`${lineAndColumn(text, offset)}: it is nested deeper than the limit of ${MAX_NESTING} levels`);
}
