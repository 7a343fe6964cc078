/** Where an offset lies in a text, as in "line 3, column 14". */
export function lineAndColumn(text: string, offset: number): string {
  let [line, start] = [1, 0];
  for (let at = 0; at < offset; at++) {
    const code = text.charCodeAt(at);
    if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) [line, start] = [line + 1, at + 1];
  }
  return `line ${line}, column ${offset - start + 1}`;
}

/** How deep the brackets of JSON and the elements of XML may go. */
export const MAX_NESTING = 256;

export function nestingError(text: string, offset: number): RangeError {
  return new RangeError(`${lineAndColumn(text, offset)}: it is nested deeper than the limit of ${MAX_NESTING} levels`);
}
