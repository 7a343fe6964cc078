import { describe } from '../../engine/describe.js';
import type { NumberBox } from '../../engine/easing/curve.js';
import { readColor } from '../../engine/maths/color.js';
import { toCss } from '../../engine/maths/stored-color.js';
import { ColorInterpolator, type Interpolator, NumberInterpolator } from './interpolators.js';
import type { Accessor } from './tween-target.js';

/** Matches a colour, a word, a number with its unit, or a punctuation mark. Spaces and commas separate tokens. */
const TOKEN =
  /#[\da-f]+|\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)|([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z%]*)|[\w-]+|[^\s,]/gi;
/** The CSS `transform` and `filter` functions that have no effect at 1. The others have no effect at 0. */
const IDENTITY_AT_ONE = /^(scale|opacity|brightness|contrast|saturate)/i;
const IDENTITY_MATRIX = [1, 0, 0, 1, 0, 0];

interface Token {
  readonly text: string;
  /** The spaces and commas before the token. */
  readonly separator: string;
  readonly number?: number;
  readonly unit?: string;
  readonly color?: number;
}

function readTokens(value: string): Token[] {
  let end = 0;
  return [...value.matchAll(TOKEN)].map(({ 0: text, 1: digits, 2: unit, index }) => {
    const separator = value.slice(end, index);
    end = index + text.length;
    if (digits) return { text, separator, number: Number(digits), unit };
    // A word before a bracket is a function, not a colour. `tan` can be either.
    return { text, separator, color: value[end] === '(' ? undefined : readColor(text) };
  });
}

/** Returns the equivalent of `none` for these tokens: the same functions, with arguments that have no effect. */
function toIdentity(tokens: readonly Token[]): Token[] {
  let [name, position] = ['', 0];
  return tokens.map((token, index) => {
    if (token.text === '(') [name, position] = [tokens[index - 1]?.text ?? '', 0];
    if (token.number === undefined) return token;
    const identity = name === 'matrix' ? IDENTITY_MATRIX[position++] : Number(IDENTITY_AT_ONE.test(name));
    return { ...token, number: identity * (token.unit === '%' ? 100 : 1) };
  });
}

/** Returns undefined if the tokens cannot be interpolated. A number without a unit takes the other token's unit. */
function createTokenWriter(from: Token, to: Token): ((box: NumberBox) => string) | undefined {
  if (from.number !== undefined && to.number !== undefined) {
    if (from.unit && to.unit && from.unit !== to.unit && from.number !== 0 && to.number !== 0) return undefined;
    const interpolator = new NumberInterpolator(from.number, to.number);
    const unit = to.number === 0 ? from.unit || to.unit : to.unit || from.unit;
    return (box) => {
      interpolator.interpolate(box);
      return `${Number(box.value.toFixed(6))}${unit}`;
    };
  }
  if (from.color !== undefined && to.color !== undefined) {
    const interpolator = new ColorInterpolator(from.color, to.color);
    return (box) => {
      if (box.value === 0 || box.value === 1) return box.value ? to.text : from.text;
      interpolator.interpolate(box);
      return toCss(box.value);
    };
  }
  return from.text.toLowerCase() === to.text.toLowerCase() ? () => to.text : undefined;
}

/** Interpolates the numbers and colours in a string, such as `"translate(10px, 0)"` or `"2px solid red"`. */
export class TextInterpolator implements Interpolator {
  readonly #parts: readonly { readonly separator: string; write(box: NumberBox): string }[];

  constructor(name: string, from: string, to: string) {
    let [start, end] = [readTokens(from), readTokens(to)];
    if (from === 'none') start = toIdentity(end);
    else if (to === 'none') end = toIdentity(start);
    const writers =
      start.length === end.length ? end.map((token, index) => createTokenWriter(start[index], token)) : [undefined];
    if (writers.includes(undefined)) {
      const advice = from
        ? 'They may differ only in their numbers and colours. Set a value of the same form first'
        : 'Give it a value first, or tween the element itself, which starts from its computed style';
      throw new TypeError(`"${name}" cannot be tweened from ${describe(from)} to ${describe(to)}. ${advice}`);
    }
    this.#parts = writers.map((write, index) => ({
      separator: end[index].separator,
      write: write as (box: NumberBox) => string,
    }));
  }

  apply(accessor: Accessor, box: NumberBox): void {
    const amount = box.value;
    let text = '';
    for (const { separator, write } of this.#parts) {
      box.value = amount;
      text += separator + write(box);
    }
    accessor.write(text);
  }
}

/**
 * Adds each number in `amount` to the number at the same position in `text`. If `amount` has fewer numbers, its first
 * number is used for the rest.
 */
export function addToNumbersInText(text: string, amount: string): string {
  const amounts = readTokens(amount).filter(({ number }) => number !== undefined);
  let position = 0;
  const shifted = readTokens(text === 'none' ? amount : text);
  return (text === 'none' ? toIdentity(shifted) : shifted)
    .map(({ text: word, separator, number, unit }) => {
      if (number === undefined) return separator + word;
      const by = amounts[position++] ?? amounts[0];
      return `${separator}${number + (by?.number ?? 0)}${by?.unit || unit}`;
    })
    .join('');
}
