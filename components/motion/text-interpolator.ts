import { describe } from '../../engine/describe.js';
import type { NumberBox } from '../../engine/easing/curve.js';
import { readColor } from '../../engine/maths/color.js';
import { toCss } from '../../engine/maths/stored-color.js';
import { ColorInterpolator, type Interpolator, NumberInterpolator } from './interpolators.js';
import type { Accessor } from './tween-target.js';

/** A colour, a word, a number with its unit, or a sign. Spaces and commas lie between them. */
const TOKEN =
  /#[\da-f]+|\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)|([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z%]*)|[\w-]+|[^\s,]/gi;
/** The functions of `transform` and `filter` that do nothing at 1. The rest do nothing at 0. */
const IDLE_AT_ONE = /^(scale|opacity|brightness|contrast|saturate)/i;
const FLAT_MATRIX = [1, 0, 0, 1, 0, 0];

interface Token {
  readonly text: string;
  /** The spaces and commas before it. */
  readonly gap: string;
  readonly number?: number;
  readonly unit?: string;
  readonly color?: number;
}

function readTokens(value: string): Token[] {
  let end = 0;
  return [...value.matchAll(TOKEN)].map(({ 0: text, 1: digits, 2: unit, index }) => {
    const gap = value.slice(end, index);
    end = index + text.length;
    if (digits) return { text, gap, number: Number(digits), unit };
    // A word before a bracket names a function, as `tan` may.
    return { text, gap, color: value[end] === '(' ? undefined : readColor(text) };
  });
}

/** What `none` stands for beside these: the same functions, doing nothing. */
function idleForm(tokens: readonly Token[]): Token[] {
  let [name, place] = ['', 0];
  return tokens.map((token, index) => {
    if (token.text === '(') [name, place] = [tokens[index - 1]?.text ?? '', 0];
    if (token.number === undefined) return token;
    const idle = name === 'matrix' ? FLAT_MATRIX[place++] : Number(IDLE_AT_ONE.test(name));
    return { ...token, number: idle * (token.unit === '%' ? 100 : 1) };
  });
}

/** Undefined if the two have nothing between them. A bare number takes the other's unit. */
function join(from: Token, to: Token): ((dial: NumberBox) => string) | undefined {
  if (from.number !== undefined && to.number !== undefined) {
    if (from.unit && to.unit && from.unit !== to.unit && from.number !== 0 && to.number !== 0) return undefined;
    const span = new NumberInterpolator(from.number, to.number);
    const unit = to.number === 0 ? from.unit || to.unit : to.unit || from.unit;
    return (dial) => {
      span.interpolate(dial);
      return `${Number(dial.value.toFixed(6))}${unit}`;
    };
  }
  if (from.color !== undefined && to.color !== undefined) {
    const span = new ColorInterpolator(from.color, to.color);
    return (dial) => {
      if (dial.value === 0 || dial.value === 1) return dial.value ? to.text : from.text;
      span.interpolate(dial);
      return toCss(dial.value);
    };
  }
  return from.text.toLowerCase() === to.text.toLowerCase() ? () => to.text : undefined;
}

/** Moves the numbers and colours within text, as in `"translate(10px, 0)"` or `"2px solid red"`. */
export class TextInterpolator implements Interpolator {
  readonly #parts: readonly { readonly gap: string; write(dial: NumberBox): string }[];

  constructor(name: string, from: string, to: string) {
    let [start, end] = [readTokens(from), readTokens(to)];
    if (from === 'none') start = idleForm(end);
    else if (to === 'none') end = idleForm(start);
    const writers = start.length === end.length ? end.map((token, at) => join(start[at], token)) : [undefined];
    if (writers.includes(undefined)) {
      const advice = from
        ? 'They may differ only in their numbers and colours. Set a value of the same form first'
        : 'Give it a value first, or tween the element itself, which starts from its computed style';
      throw new TypeError(`"${name}" cannot be tweened from ${describe(from)} to ${describe(to)}. ${advice}`);
    }
    this.#parts = writers.map((write, at) => ({ gap: end[at].gap, write: write as (dial: NumberBox) => string }));
  }

  apply(slot: Accessor, dial: NumberBox): void {
    const amount = dial.value;
    let text = '';
    for (const { gap, write } of this.#parts) {
      dial.value = amount;
      text += gap + write(dial);
    }
    slot.write(text);
  }
}

/** Adds the first number in `amount` to each number in `text`, or one to one if they have as many. */
export function addToNumbersInText(text: string, amount: string): string {
  const amounts = readTokens(amount).filter(({ number }) => number !== undefined);
  let place = 0;
  const shifted = readTokens(text === 'none' ? amount : text);
  return (text === 'none' ? idleForm(shifted) : shifted)
    .map(({ text: word, gap, number, unit }) => {
      if (number === undefined) return gap + word;
      const by = amounts[place++] ?? amounts[0];
      return `${gap}${number + (by?.number ?? 0)}${by?.unit || unit}`;
    })
    .join('');
}
