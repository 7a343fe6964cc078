import { Outline } from './outline.js';
import { syntaxErrorAt } from './svg-path.js';

export const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Receives the drawing commands of a decoded path. */
type Pen = Pick<Outline, 'moveTo' | 'lineTo' | 'quadraticCurveTo' | 'bezierCurveTo' | 'closePath'>;

const [MOVE, LINE, QUADRATIC, CUBIC, CLOSE] = [0, 1, 2, 3, 4];

/**
 * Decodes the compact path format that EaselJS and Adobe Animate use. Each base64 character holds six bits. A command
 * is one character: three bits for its kind, one bit that makes its numbers three characters long instead of two, and
 * two unused bits. A number is a sign bit followed by a distance in tenths of a pixel, relative to the previous x or y.
 * Only a move is relative to the origin. If `onError` does not throw, an invalid digit is read as 0.
 */
export function traceEncodedPath(
  text: string,
  pen: Pen,
  onError: (position: number, expected: 'a base64 digit' | 'a command') => void,
): void {
  const end = text.trimEnd().length;
  let [position, header, tenthsX, tenthsY] = [0, 0, 0, 0];
  const readDigit = (): number => {
    const digit = position < text.length ? BASE64_DIGITS.indexOf(text[position]) : -1;
    position++;
    if (digit >= 0) return digit;
    if (/\s/.test(text.charAt(position - 1))) return readDigit();
    onError(position - 1, 'a base64 digit');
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

  while (position < end) {
    header = readDigit();
    const kind = header >> 3;
    if (kind > CLOSE || header & 3) onError(position - 1, 'a command');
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
  traceEncodedPath(text, outline, (position, expected) => {
    throw syntaxErrorAt('path.encoded', text, position, expected);
  });
  return outline;
}
