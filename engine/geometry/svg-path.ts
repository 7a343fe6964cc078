import { describe } from '../describe.js';
import { Outline } from './outline.js';
import { addEndpointArc } from './primitives.js';

/** The arguments of each command: `x` and `y` are coordinates, `n` is another number and `f` is a one-digit flag. */
const SIGNATURES: Readonly<Record<string, string | undefined>> = {
  m: 'xy',
  l: 'xy',
  h: 'x',
  v: 'y',
  c: 'xyxyxy',
  s: 'xyxy',
  q: 'xyxy',
  t: 'xy',
  a: 'nnnffxy',
  z: '',
};

/** Creates an error that points at one character of a path string. */
export function syntaxErrorAt(caller: string, text: string, position: number, expected: string): SyntaxError {
  const found = position < text.length ? describe(text[position]) : 'the end';
  const before = position > 0 ? `, after ${describe(text.slice(Math.max(0, position - 16), position))}` : '';
  return new SyntaxError(`${caller}: expected ${expected} but found ${found} at character ${position + 1}${before}`);
}

class Scanner {
  position = 0;
  readonly #patterns = { gap: /[\s,]*/y, number: /[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/iy, flag: /[01]/y };

  constructor(readonly text: string) {}

  /** Skips whitespace and commas. Returns the next character, or '' at the end. */
  peek(): string {
    this.position += this.#match('gap').length;
    return this.text.charAt(this.position);
  }

  read(kind: 'number' | 'flag', letter: string): number {
    this.peek();
    const digits = this.#match(kind);
    if (digits === '' || !Number.isFinite(Number(digits))) {
      throw this.error(`${kind === 'flag' ? 'a 0 or a 1' : 'a finite number'} for "${letter}"`);
    }
    this.position += digits.length;
    return Number(digits);
  }

  error(expected: string): SyntaxError {
    return syntaxErrorAt('path.svg', this.text, this.position, expected);
  }

  #match(kind: 'gap' | 'number' | 'flag'): string {
    this.#patterns[kind].lastIndex = this.position;
    return this.#patterns[kind].exec(this.text)?.[0] ?? '';
  }
}

type CubicArguments = [number, number, number, number, number, number];

/**
 * Adds one command to the outline, and returns its full argument list. `reflected` is the implied first control point
 * of a smooth curve (`S` or `T`).
 */
function draw(outline: Outline, command: string, values: number[], reflected: number[]): number[] {
  const numbers = 'st'.includes(command) ? [...reflected, ...values] : values;
  if (command === 'm') outline.moveTo(numbers[0], numbers[1]);
  else if (command === 'l') outline.lineTo(numbers[0], numbers[1]);
  else if (command === 'h') outline.lineTo(numbers[0], outline.y);
  else if (command === 'v') outline.lineTo(outline.x, numbers[0]);
  else if ('cs'.includes(command)) outline.bezierCurveTo(...(numbers as CubicArguments));
  else if ('qt'.includes(command)) outline.quadraticCurveTo(numbers[0], numbers[1], numbers[2], numbers[3]);
  else if (command === 'a') addEndpointArc(outline, numbers);
  else outline.closePath();
  return numbers;
}

/** Parses the `d` attribute of an SVG path. */
export function readSvgPath(text: string): Outline {
  const outline = new Outline();
  const scanner = new Scanner(text);
  let letter = '';
  let last = { command: '', numbers: [0] };
  for (let next = scanner.peek(); next !== ''; next = scanner.peek()) {
    if (letter === '' && !/m/i.test(next)) throw scanner.error('"M" or "m" to begin with');
    if (SIGNATURES[next.toLowerCase()] !== undefined) letter = text[scanner.position++];
    else if (/z/i.test(letter) || !/[\d.+-]/.test(next)) throw scanner.error('one of the letters MLHVCSQTAZ');
    // Extra coordinate pairs after a move command are implicit line commands.
    else if (/m/i.test(letter)) letter = letter === 'M' ? 'L' : 'l';

    const command = letter.toLowerCase();
    const origin: Record<string, number | undefined> = letter === command ? { x: outline.x, y: outline.y } : {};
    const values = [...(SIGNATURES[command] as string)].map(
      (part) => scanner.read(part === 'f' ? 'flag' : 'number', letter) + (origin[part] ?? 0),
    );
    const isSmoothContinuation = /^([cs]s|[qt]t)$/.test(last.command + command);
    const [controlX, controlY] = isSmoothContinuation ? last.numbers.slice(-4) : [outline.x, outline.y];
    last = { command, numbers: draw(outline, command, values, [2 * outline.x - controlX, 2 * outline.y - controlY]) };
  }
  return outline;
}
