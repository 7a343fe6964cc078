/**
 * Wraps a line at white space, and returns each piece with its width. The engine's line breaking also splits long words
 * and Chinese text, which would change the layout of existing pages.
 */
export function wrapLine(line: string, maxWidth: number, widthOf: (text: string) => number): [string, number][] {
  const whole = widthOf(line);
  if (!(whole > maxWidth)) return [[line, whole]];
  const [first, ...rest] = line.split(/(\s)/);
  let last: [string, number] = [first, widthOf(first)];
  const pieces = [last];
  for (let index = 0; index < rest.length; index += 2) {
    const [word, spaced] = [rest[index + 1], rest[index] + rest[index + 1]];
    const width = last[1] + widthOf(spaced);
    if (width > maxWidth) {
      last = [word, widthOf(word)];
      pieces.push(last);
    } else Object.assign(last, [last[0] + spaced, width]);
  }
  return pieces;
}
