import fc from 'fast-check';
import { acos, asin, atan, atan2, cos, exp, hypot, log, pow, sin, tan } from 'kinora';
import { expect, test } from 'vitest';
import { readColor } from '../../engine/maths/color.js';
import { Random } from '../../engine/maths/random.js';
import { runs } from '../support/properties.js';

const kinora = { acos, asin, atan, atan2, cos, exp, hypot, log, pow, sin, tan };
const between = (min, max) => fc.double({ min, max, noNaN: true });
const evenly = (min, max) => fc.integer({ min: 0, max: 1e9 }).map((at) => min + (max - min) * (at / 1e9));
const within = (min, max) => fc.oneof(between(min, max), evenly(min, max));
const ODD = [0, -0, 1, -1, 2, -2, 0.5, Infinity, -Infinity, Number.NaN];

test.each([
  ['sin', [within(-1e5, 1e5)]],
  ['cos', [within(-1e5, 1e5)]],
  ['tan', [within(-1.5, 1.5)]],
  ['asin', [within(-1, 1)]],
  ['acos', [within(-1, 1)]],
  ['atan', [within(-1e6, 1e6)]],
  ['atan2', [within(-9, 9), within(-9, 9)]],
  ['exp', [within(-700, 700)]],
  ['log', [within(1e-300, 1e300)]],
  ['pow', [within(1e-3, 100), within(-20, 20)]],
  ['hypot', [within(-1e6, 1e6), within(-1e6, 1e6)]],
])("%s agrees with Math's to 13 places", (name, inputs) => {
  const agrees = (...given) => {
    const wanted = Math[name](...given);
    return Math.abs(kinora[name](...given) - wanted) <= 1e-13 * Math.max(1, Math.abs(wanted));
  };
  fc.assert(fc.property(...inputs, agrees), runs(5000));
});

test.each(['sin', 'cos', 'asin', 'acos', 'atan', 'atan2', 'exp', 'log', 'pow'])(
  "%s agrees with Math's on zeros, infinities and NaN",
  (name) => {
    const table = (source) =>
      ODD.flatMap((one) => ODD.map((other) => `${one} ${other} ${source[name](one, other).toFixed(12)}`));
    expect(table(kinora)).toEqual(table(Math));
  },
);

test('random numbers fill their range evenly, and neighbouring seeds diverge immediately', () => {
  const source = new Random(1);
  const counts = new Array(10).fill(0);
  for (let draw = 0; draw < 100000; draw++) counts[Math.floor(source.next() * 10)]++;
  // Chi-squared with nine degrees of freedom passes 27.9 once in a thousand.
  expect(counts.reduce((sum, count) => sum + (count - 10000) ** 2 / 10000, 0)).toBeLessThan(27.9);
  const firsts = Array.from({ length: 200 }, (_, seed) => Math.floor(new Random(seed).next() * 10));
  expect(new Set(firsts).size).toBe(10);
});

test.each([
  [0x123456, 0x123456],
  ['#f80', 0xff8800],
  [' #FF880080 ', 0x7fff8800],
  ['RebeccaPurple', 0x663399],
  ['transparent', 0xff000000],
  ['rgb(1, 2, 3)', 0x010203],
  ['rgb(100% 0% 50% / 20%)', 0xccff0080],
  ['hsl(120deg 100% 25%)', 0x008000],
  ['hsla(-120, 100%, 50%, 1)', 0x0000ff],
  ['#12345', undefined],
  ['rgb(1, 2)', undefined],
  ['constructor', undefined],
  [-1, undefined],
])('the colour %j is stored as %j', (given, stored) => {
  expect(readColor(given)).toBe(stored);
});
