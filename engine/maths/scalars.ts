/** Limits `value` to the range from `min` to `max`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** Linear interpolation. It returns exactly `from` when `amount` is 0, and exactly `to` when `amount` is 1. */
export function lerp(from: number, to: number, amount: number): number {
  return amount === 1 ? to : from + (to - from) * amount;
}

/** The length of a vector, the same in every JavaScript engine. It overflows if `x` or `y` is above 1e154. */
export function hypot(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}
