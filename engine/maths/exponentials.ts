// Deterministic exp, log and pow. They use only exactly rounded operations, for the reason given in trigonometry.ts.
import { scratch } from './scratch.js';

// ln 2 in two parts, for Cody-Waite argument reduction. The high part ends in 21 zero bits, so its multiples are exact.
const LOG_2_HIGH = 0.6931471803691238;
const LOG_2_LOW = 1.9082149292705877e-10;
const TWO_TO_THE_32 = 4294967296;

/** Multiplies `scratch[0]` by `scratch[1]` to an integer power, using exponentiation by squaring. */
function scaleByPower(exponent: number): void {
  let result = 1;
  let square = scratch[1];
  for (let bits = Math.abs(exponent); bits > 0; bits >>>= 1) {
    if (bits & 1) result *= square;
    square *= square;
  }
  scratch[0] *= exponent < 0 ? 1 / result : result;
}

function computeExp(): void {
  const exponent = scratch[0];
  if (exponent > 710 || exponent < -746) {
    scratch[0] = exponent > 0 ? Infinity : 0;
    return;
  }
  const binaryExponent = Math.round(exponent / Math.LN2) | 0;
  const remainder = exponent - binaryExponent * LOG_2_HIGH - binaryExponent * LOG_2_LOW;
  let sum = 1 / 3628800 + remainder * (1 / 39916800 + remainder * (1 / 479001600 + remainder * (1 / 6227020800)));
  sum = 1 / 720 + remainder * (1 / 5040 + remainder * (1 / 40320 + remainder * (1 / 362880 + remainder * sum)));
  sum = 1 / 2 + remainder * (1 / 6 + remainder * (1 / 24 + remainder * (1 / 120 + remainder * sum)));
  scratch[0] = 1 + remainder * (1 + remainder * sum);
  scratch[1] = 2;
  // Scale in two halves, because the full power of two may be out of range even when the result is not.
  scaleByPower(binaryExponent >> 1);
  scaleByPower(binaryExponent - (binaryExponent >> 1));
}

function computeLog(): void {
  let remainder = scratch[0];
  if (!(remainder > 0 && remainder < Infinity)) {
    scratch[0] = remainder === 0 ? -Infinity : remainder > 0 ? remainder : Number.NaN;
    return;
  }
  let binaryExponent = 0;
  for (; remainder > TWO_TO_THE_32; binaryExponent += 32) remainder /= TWO_TO_THE_32;
  for (; remainder < 1 / TWO_TO_THE_32; binaryExponent -= 32) remainder *= TWO_TO_THE_32;
  for (; remainder > Math.SQRT2; binaryExponent++) remainder /= 2;
  for (; remainder < Math.SQRT1_2; binaryExponent--) remainder *= 2;
  const ratio = (remainder - 1) / (remainder + 1);
  let sum = 0;
  for (let odd = 23; odd > 0; odd -= 2) sum = 1 / odd + ratio * ratio * sum;
  scratch[0] = binaryExponent * LOG_2_HIGH + (2 * ratio * sum + binaryExponent * LOG_2_LOW);
}

function computePow(): void {
  const base = scratch[1];
  const exponent = scratch[0];
  if (Number.isInteger(exponent) && Math.abs(exponent) <= 64) {
    scratch[0] = 1;
    scaleByPower(exponent | 0);
    return;
  }
  scratch[0] = Math.abs(base);
  computeLog();
  scratch[0] *= exponent;
  computeExp();
  if (base >= 0 || !Number.isFinite(exponent)) return;
  if (Number.isInteger(exponent)) scratch[0] *= exponent % 2 === 0 ? 1 : -1;
  else if (base !== -Infinity) scratch[0] = Number.NaN;
}

/** Like `Math.exp`, but the same in every JavaScript engine. */
export function exp(exponent: number): number {
  scratch[0] = exponent;
  computeExp();
  return scratch[0];
}

/** Like `Math.log`, but the same in every JavaScript engine. */
export function log(value: number): number {
  scratch[0] = value;
  computeLog();
  return scratch[0];
}

/** Like `Math.pow` and `**`, but the same in every JavaScript engine. */
export function pow(base: number, exponent: number): number {
  scratch[0] = exponent;
  scratch[1] = base;
  computePow();
  return scratch[0];
}
