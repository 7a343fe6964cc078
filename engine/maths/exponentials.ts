// Built from exactly rounded operations alone, for the reason given in trigonometry.ts.
import { scratch } from './scratch.js';

// The logarithm of 2 in two parts. The first ends in 21 zero bits, so its multiples are exact.
const LOG_2_HIGH = 0.6931471803691238;
const LOG_2_LOW = 1.9082149292705877e-10;
const TWO_TO_THE_32 = 4294967296;

/** Multiplies the register's first number by a whole power of its second. */
function scaleByPower(exponent: number): void {
  let result = 1;
  let square = scratch[1];
  for (let bits = Math.abs(exponent); bits > 0; bits >>>= 1) {
    if (bits & 1) result *= square;
    square *= square;
  }
  scratch[0] *= exponent < 0 ? 1 / result : result;
}

function takeExponential(): void {
  const exponent = scratch[0];
  if (exponent > 710 || exponent < -746) {
    scratch[0] = exponent > 0 ? Infinity : 0;
    return;
  }
  const doublings = Math.round(exponent / Math.LN2) | 0;
  const rest = exponent - doublings * LOG_2_HIGH - doublings * LOG_2_LOW;
  let sum = 1 / 3628800 + rest * (1 / 39916800 + rest * (1 / 479001600 + rest * (1 / 6227020800)));
  sum = 1 / 720 + rest * (1 / 5040 + rest * (1 / 40320 + rest * (1 / 362880 + rest * sum)));
  sum = 1 / 2 + rest * (1 / 6 + rest * (1 / 24 + rest * (1 / 120 + rest * sum)));
  scratch[0] = 1 + rest * (1 + rest * sum);
  scratch[1] = 2;
  // In two halves, as the whole power of two may be out of range when the result is not.
  scaleByPower(doublings >> 1);
  scaleByPower(doublings - (doublings >> 1));
}

function takeLogarithm(): void {
  let rest = scratch[0];
  if (!(rest > 0 && rest < Infinity)) {
    scratch[0] = rest === 0 ? -Infinity : rest > 0 ? rest : Number.NaN;
    return;
  }
  let doublings = 0;
  for (; rest > TWO_TO_THE_32; doublings += 32) rest /= TWO_TO_THE_32;
  for (; rest < 1 / TWO_TO_THE_32; doublings -= 32) rest *= TWO_TO_THE_32;
  for (; rest > Math.SQRT2; doublings++) rest /= 2;
  for (; rest < Math.SQRT1_2; doublings--) rest *= 2;
  const ratio = (rest - 1) / (rest + 1);
  let sum = 0;
  for (let odd = 23; odd > 0; odd -= 2) sum = 1 / odd + ratio * ratio * sum;
  scratch[0] = doublings * LOG_2_HIGH + (2 * ratio * sum + doublings * LOG_2_LOW);
}

function takePower(): void {
  const base = scratch[1];
  const exponent = scratch[0];
  if (Number.isInteger(exponent) && Math.abs(exponent) <= 64) {
    scratch[0] = 1;
    scaleByPower(exponent | 0);
    return;
  }
  scratch[0] = Math.abs(base);
  takeLogarithm();
  scratch[0] *= exponent;
  takeExponential();
  if (base >= 0 || !Number.isFinite(exponent)) return;
  if (Number.isInteger(exponent)) scratch[0] *= exponent % 2 === 0 ? 1 : -1;
  else if (base !== -Infinity) scratch[0] = Number.NaN;
}

/** Like `Math.exp`, but the same in every JavaScript engine. */
export function exp(exponent: number): number {
  scratch[0] = exponent;
  takeExponential();
  return scratch[0];
}

/** Like `Math.log`, but the same in every JavaScript engine. */
export function log(value: number): number {
  scratch[0] = value;
  takeLogarithm();
  return scratch[0];
}

/** Like `Math.pow` and `**`, but the same in every JavaScript engine. */
export function pow(base: number, exponent: number): number {
  scratch[0] = exponent;
  scratch[1] = base;
  takePower();
  return scratch[0];
}
