// Built from exactly rounded operations alone, for the reason given in trigonometry.ts.

// The logarithm of 2 in two parts. The first ends in 21 zero bits, so its multiples are exact.
const LOG_2_HIGH = 0.6931471803691238;
const LOG_2_LOW = 1.9082149292705877e-10;
const TWO_TO_THE_32 = 4294967296;

function wholePower(base: number, exponent: number): number {
  let result = 1;
  let square = base;
  for (let bits = Math.abs(exponent); bits > 0; bits >>>= 1) {
    if (bits & 1) result *= square;
    square *= square;
  }
  return exponent < 0 ? 1 / result : result;
}

/** Like `Math.exp`, but the same in every JavaScript engine. */
export function exp(exponent: number): number {
  if (exponent > 710) return Infinity;
  if (exponent < -746) return 0;
  const doublings = Math.round(exponent / Math.LN2);
  const rest = exponent - doublings * LOG_2_HIGH - doublings * LOG_2_LOW;
  let sum = 1;
  for (let term = 14; term > 0; term--) sum = 1 + (rest / term) * sum;
  // In two halves, as the whole power of two may be out of range when the result is not.
  const half = doublings >> 1;
  return sum * wholePower(2, half) * wholePower(2, doublings - half);
}

/** Like `Math.log`, but the same in every JavaScript engine. */
export function log(value: number): number {
  if (!(value > 0)) return value === 0 ? -Infinity : Number.NaN;
  if (value === Infinity) return value;
  let rest = value;
  let doublings = 0;
  for (; rest > TWO_TO_THE_32; doublings += 32) rest /= TWO_TO_THE_32;
  for (; rest < 1 / TWO_TO_THE_32; doublings -= 32) rest *= TWO_TO_THE_32;
  for (; rest > Math.SQRT2; doublings++) rest /= 2;
  for (; rest < Math.SQRT1_2; doublings--) rest *= 2;
  const ratio = (rest - 1) / (rest + 1);
  let sum = 0;
  for (let odd = 23; odd > 0; odd -= 2) sum = 1 / odd + ratio * ratio * sum;
  return doublings * LOG_2_HIGH + (2 * ratio * sum + doublings * LOG_2_LOW);
}

/** Like `Math.pow` and `**`, but the same in every JavaScript engine. */
export function pow(base: number, exponent: number): number {
  if (Number.isInteger(exponent) && Math.abs(exponent) <= 64) return wholePower(base, exponent);
  const size = exp(exponent * log(Math.abs(base)));
  if (base >= 0 || !Number.isFinite(exponent)) return size;
  if (!Number.isInteger(exponent)) return base === -Infinity ? size : Number.NaN;
  return exponent % 2 === 0 ? size : -size;
}
