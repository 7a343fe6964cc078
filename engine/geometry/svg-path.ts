import { describe } from '../describe.js';
import { Outline } from './outline.js';
import { addEndpointArc } from './primitives.js';

/** What follows each letter: an x, a y, another number, or a flag of one digit. */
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

/** An error that points at one character of a path's text. */
export function syntaxErrorAt(caller: string, text: string, at: number, wanted: string): SyntaxError {
  const found = at < text.length ? describe(text[at]) : 'the end';
  const before = at > 0 ? `, after ${describe(text.slice(Math.max(0, at - 16), at))}` : '';
  return new SyntaxError(`${caller}: expected ${wanted} but found ${found} at character ${at + 1}${before}`);
}

class Scanner {
  at = 0;
  readonly #patterns = { gap: /[\s,]*/y, number: /[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/iy, flag: /[01]/y };

  constructor(readonly text: string) {}

  /** Passes over any gap, and returns the next character, or '' at the end. */
  peek(): string {
    this.at += this.#match('gap').length;
    return this.text.charAt(this.at);
  }

  read(kind: 'number' | 'flag', letter: string): number {
    this.peek();
    const digits = this.#match(kind);
    if (digits === '' || !Number.isFinite(Number(digits))) {
      throw this.fault(`${kind === 'flag' ? 'a 0 or a 1' : 'a finite number'} for "${letter}"`);
    }
    this.at += digits.length;
    return Number(digits);
  }

  fault(wanted: string): SyntaxError {
    return syntaxErrorAt('path.svg', this.text, this.at, wanted);
  }

  #match(kind: 'gap' | 'number' | 'flag'): string {
    this.#patterns[kind].lastIndex = this.at;
    return this.#patterns[kind].exec(this.text)?.[0] ?? '';
  }
}

type Six = [number, number, number, number, number, number];

/** `mirrored` is where a smooth curve's first control point lies. Returns the numbers with that put in. */
function draw(outline: Outline, command: string, given: number[], mirrored: number[]): number[] {
  const numbers = 'st'.includes(command) ? [...mirrored, ...given] : given;
  if (command === 'm') outline.moveTo(numbers[0], numbers[1]);
  else if (command === 'l') outline.lineTo(numbers[0], numbers[1]);
  else if (command === 'h') outline.lineTo(numbers[0], outline.y);
  else if (command === 'v') outline.lineTo(outline.x, numbers[0]);
  else if ('cs'.includes(command)) outline.bezierCurveTo(...(numbers as Six));
  else if ('qt'.includes(command)) outline.quadraticCurveTo(numbers[0], numbers[1], numbers[2], numbers[3]);
  else if (command === 'a') addEndpointArc(outline, numbers);
  else outline.closePath();
  return numbers;
}

/** Reads the `d` attribute of an SVG path. */
export function readSvgPath(text: string): Outline {
  const outline = new Outline();
  const scanner = new Scanner(text);
  let letter = '';
  let last = { command: '', numbers: [0] };
  for (let next = scanner.peek(); next !== ''; next = scanner.peek()) {
    if (letter === '' && !/m/i.test(next)) throw scanner.fault('"M" or "m" to begin with');
    if (SIGNATURES[next.toLowerCase()] !== undefined) letter = text[scanner.at++];
    else if (/z/i.test(letter) || !/[\d.+-]/.test(next)) throw scanner.fault('one of the letters MLHVCSQTAZ');
    // More points after a move are lines.
    else if (/m/i.test(letter)) letter = letter === 'M' ? 'L' : 'l';

    const command = letter.toLowerCase();
    const origin: Record<string, number | undefined> = letter === command ? { x: outline.x, y: outline.y } : {};
    const given = [...(SIGNATURES[command] as string)].map(
      (part) => scanner.read(part === 'f' ? 'flag' : 'number', letter) + (origin[part] ?? 0),
    );
    const follows = /^([cs]s|[qt]t)$/.test(last.command + command);
    const [controlX, controlY] = follows ? last.numbers.slice(-4) : [outline.x, outline.y];
    last = { command, numbers: draw(outline, command, given, [2 * outline.x - controlX, 2 * outline.y - controlY]) };
  }
  return outline;
}
