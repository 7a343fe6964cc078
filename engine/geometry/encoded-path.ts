import { Outline } from './outline.js';
import { faultAt } from './svg-path.js';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const COMMANDS = [
  ['moveTo', 2],
  ['lineTo', 2],
  ['quadraticCurveTo', 4],
  ['bezierCurveTo', 6],
  ['closePath', 0],
] as const;

/**
 * Reads the compact paths that EaselJS and Adobe Animate use. Each character is six bits. A command is one character:
 * three bits of kind, one that makes its numbers three characters long instead of two, and two unused. A number is a
 * sign bit and then tenths of a pixel, counted from the last x or y. Only a move counts from the origin.
 */
export function readEncodedPath(text: string): Outline {
  const outline = new Outline();
  const place = [0, 0];
  let at = 0;
  const passSpace = (): void => {
    while (/\s/.test(text.charAt(at))) at++;
  };
  const readDigit = (): number => {
    passSpace();
    const digit = at < text.length ? DIGITS.indexOf(text[at]) : -1;
    if (digit < 0) throw faultAt('path.encoded', text, at, 'a base64 digit');
    at++;
    return digit;
  };

  for (passSpace(); at < text.length; passSpace()) {
    const header = readDigit();
    if (header >> 3 >= COMMANDS.length || header & 3) throw faultAt('path.encoded', text, at - 1, 'a command');
    const [verb, count] = COMMANDS[header >> 3];
    if (verb === 'moveTo') place.fill(0);
    const numbers = Array.from({ length: count }, (_, index) => {
      const first = readDigit();
      let tenths = (first & 31) * 64 + readDigit();
      if (header & 4) tenths = tenths * 64 + readDigit();
      place[index % 2] += first & 32 ? -tenths : tenths;
      return place[index % 2] / 10;
    });
    (outline[verb] as (...given: number[]) => void).apply(outline, numbers);
  }
  return outline;
}
