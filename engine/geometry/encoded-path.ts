import { Outline } from './outline.js';
import { syntaxErrorAt } from './svg-path.js';

export const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** What is told of each command of a path. */
type Pen = Pick<Outline, 'moveTo' | 'lineTo' | 'quadraticCurveTo' | 'bezierCurveTo' | 'closePath'>;

const [MOVE, LINE, QUADRATIC, CUBIC, CLOSE] = [0, 1, 2, 3, 4];

/**
 * Reads the compact paths that EaselJS and Adobe Animate use. Each character is six bits. A command is one character:
 * three bits of kind, one that makes its numbers three characters long instead of two, and two unused. A number is a
 * sign bit and then tenths of a pixel, counted from the last x or y. Only a move counts from the origin.
 * If `onFault` returns, a bad digit counts as 0.
 */
export function traceEncodedPath(
  text: string,
  pen: Pen,
  onFault: (at: number, expected: 'a base64 digit' | 'a command') => void,
): void {
  const end = text.trimEnd().length;
  let [at, header, tenthsX, tenthsY] = [0, 0, 0, 0];
  const readDigit = (): number => {
    const digit = at < text.length ? BASE64_DIGITS.indexOf(text[at]) : -1;
    at++;
    if (digit >= 0) return digit;
    if (/\s/.test(text.charAt(at - 1))) return readDigit();
    onFault(at - 1, 'a base64 digit');
    return 0;
  };
  const readTenths = (): number => {
    const first = readDigit();
    let tenths = (first & 31) * 64 + readDigit();
    if (header & 4) tenths = tenths * 64 + readDigit();
    return first & 32 ? -tenths : tenths;
  };
  const x = (): number => {
    tenthsX += readTenths();
    return tenthsX / 10;
  };
  const y = (): number => {
    tenthsY += readTenths();
    return tenthsY / 10;
  };

  while (at < end) {
    header = readDigit();
    const kind = header >> 3;
    if (kind > CLOSE || header & 3) onFault(at - 1, 'a command');
    if (kind === MOVE) {
      tenthsX = tenthsY = 0;
      pen.moveTo(x(), y());
    } else if (kind === LINE) pen.lineTo(x(), y());
    else if (kind === QUADRATIC) pen.quadraticCurveTo(x(), y(), x(), y());
    else if (kind === CUBIC) pen.bezierCurveTo(x(), y(), x(), y(), x(), y());
    else pen.closePath();
  }
}

export function readEncodedPath(text: string): Outline {
  const outline = new Outline();
  traceEncodedPath(text, outline, (at, expected) => {
    throw syntaxErrorAt('path.encoded', text, at, expected);
  });
  return outline;
}
